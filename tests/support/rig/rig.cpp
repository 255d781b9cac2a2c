#include "tests/support/rig/rig.hpp"

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <utility>

namespace lcdqc::test {
namespace {

constexpr unsigned pass_lamp_pin = 9;
const std::string sensor_folder = "sys/bus/iio/devices/iio:device3/";

template <typename Address>
int listening(int family, int type, Address& address) {
    const int descriptor = ::socket(family, type | SOCK_CLOEXEC, 0);
    socklen_t size = sizeof address;
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    if (::bind(descriptor, generic, size) != 0 || ::listen(descriptor, 32) != 0 ||
        ::getsockname(descriptor, generic, &size) != 0) {
        throw std::runtime_error("the rig cannot listen");
    }
    return descriptor;
}

void send_text(int descriptor, const std::string& text) {
    if (::send(descriptor, text.data(), text.size(), MSG_NOSIGNAL) < 0 && errno == ENOTSOCK &&
        ::write(descriptor, text.data(), text.size()) < 0) {
        throw std::runtime_error("the rig cannot write to its terminal");
    }
}

} // namespace

Rig::Rig(const std::string& file, const std::string& model, const Words& faults, double corner)
    : text(contents_of(source_path(
          (file.starts_with("format-1/") ? "tests/end_to_end/" : "docs/jigs/") + file + ".toml"))),
      spec(spec_of(model)), wiring_(spec, {file == "reference", file == "format-1/reference",
                                           !file.starts_with("format-1/"), corner}),
      pair_(file == "two-socket" ? std::make_unique<StandInPair>(spec, wiring_) : nullptr),
      meter_(file == "korad-owon" ? owon_xdm1041(wiring_)
             : pair_              ? keithley(2450, *pair_, true)
                                  : keithley(file.ends_with("bench") ? 2400 : 2450, wiring_,
                                file == "source-meter")),
      supply_(file == "korad-owon" ? korad_ka3005p(wiring_)
              : pair_              ? rigol_dp832({&wiring_, &pair_->right})
                                   : rigol_dp832({&wiring_})) {
    home.write("sys/bus/gpio/devices/gpiochip63/dev", "1:3\n");
    home.write(sensor_folder + "name", "ina226\n");
    for (const auto& [channel, scale] :
         {std::pair("in_voltage0", "0.002500000\n"), std::pair("in_voltage1", "1.250000000\n")}) {
        home.write(sensor_folder + channel + "_scale", scale);
        home.write(sensor_folder + channel + "_raw", "0\n");
    }
    seat(faults);
    if (pair_) {
        seat({}, 1);
    }
    wiring_.controls.adapter_id = spec.pinout == "A15-K16" ? 1 : spec.pinout == "K15-A16" ? 2 : 3;

    sockaddr_un chip_address{AF_UNIX};
    home.path("chip").copy(chip_address.sun_path, sizeof chip_address.sun_path - 1);
    connections_.push_back({listening(AF_UNIX, SOCK_SEQPACKET, chip_address), nullptr, true});
    for (const auto& [blank, filled] : std::map<std::string, std::string>{
             {"pinctrl-bcm2711", "stand-in"},
             {"/dev/i2c-1", stand_in_bus},
             {"2000-01-01", "2199-01-01"},
             {"/dev/serial/by-id/your-adapter", open_terminal(*meter_)},
             {"/dev/serial/by-id/your-supply", open_terminal(*supply_)},
             {"smu.invalid:5025", listen_on_loopback(*meter_)},
             {"supply.invalid:5555", listen_on_loopback(*supply_)}}) {
        text = join(split(text, blank), filled);
    }
    server_ = std::thread([this] { serve(); });
}

Rig::~Rig() {
    stopping_ = true;
    server_.join();
    for (const auto& connection : connections_) {
        ::close(connection.descriptor);
    }
    std::ranges::for_each(terminals_, ::close);
}

std::string Rig::listen_on_loopback(StandInInstrument& instrument) {
    sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
    connections_.push_back({listening(AF_INET, SOCK_STREAM, address), &instrument, true});
    return "127.0.0.1:" + std::to_string(ntohs(address.sin_port));
}

std::string Rig::open_terminal(StandInInstrument& instrument) {
    const int master = ::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    ::unlockpt(master);
    std::string port = ::ptsname(master);
    terminals_.push_back(
        ::open(port.c_str(), O_RDWR | O_NOCTTY | O_CLOEXEC)); // Keeps it from hanging up.
    connections_.push_back({master, &instrument});
    return port;
}

Launch Rig::launch(const std::string& input, bool stays_open) const {
    return {{"LD_PRELOAD=" LCDQC_PRELOAD, "LCDQC_RIG=" + home.path()}, input, stays_open};
}

void Rig::advance() {
    const Duration now = clock_.now();
    wiring_.advance_to(now);
    if (pair_) {
        pair_->advance_to(now);
    }
}

void Rig::change(const std::function<void(const Parts&)>& how) {
    const std::lock_guard lock(mutex_);
    advance();
    how({wiring_, *meter_, *supply_, mischief_, video_, pair_.get()});
}

void Rig::seat(const Words& faults, int socket) {
    Specimen specimen = typical_specimen(spec);
    for (const auto& fault : faults) {
        inject(specimen, spec, fault);
    }
    seat_specimen(specimen, socket);
}

void Rig::seat_specimen(const Specimen& specimen, int socket) {
    const std::lock_guard lock(mutex_);
    StandInWiring& wiring = socket == 0 ? wiring_ : pair_->right;
    wiring.seat(specimen);
    if (video_) {
        video_->look_at(spec, wiring.module(), socket);
    }
}

void Rig::add_camera(const std::string& keys) {
    const std::lock_guard lock(mutex_);
    video_.emplace(home.path("frames"), clock_).look_at(spec, wiring_.module());
    if (pair_) {
        video_->look_at(spec, pair_->right.module(), 1);
    }
    text += "\n[camera]\ndevice = \"" + std::string(stand_in_video) +
            "\"\nwidth = " + std::to_string(StandInVideo::width) +
            "\nheight = " + std::to_string(video_->frame_height()) + "\n" + keys;
}

Rig::State Rig::state() {
    const std::lock_guard lock(mutex_);
    advance();
    Words violations = wiring_.violations();
    for (const Words& more :
         pair_ ? std::vector{pair_->right.violations(), pair_->violations} : std::vector<Words>{}) {
        violations.insert(violations.end(), more.begin(), more.end());
    }
    return {violations,
            wiring_.module().at_rest() && (!pair_ || pair_->right.module().at_rest()),
            wiring_.ever_powered(),
            wiring_.high(pass_lamp_pin),
            wiring_.module().glass(),
            wiring_.levels()};
}

void Rig::serve() {
    std::vector<pollfd> watched;
    while (!stopping_) {
        watched.clear();
        for (const auto& connection : connections_) {
            watched.push_back({connection.descriptor, POLLIN, 0});
        }
        const Duration before = clock_.now();
        ::poll(watched.data(), watched.size(), 5);
        const std::lock_guard lock(mutex_);
        if (video_) {
            video_->advance_to(clock_.now());
        }
        for (std::size_t at = 0; at < watched.size(); ++at) {
            advance();
            if (watched[at].revents == 0) {
                connections_[at].last_quiet = before;
            } else if (!serve_one(connections_[at])) {
                chip().closed(connections_[at].descriptor);
                ::close(std::exchange(connections_[at].descriptor, -1));
            }
        }
        std::erase_if(connections_, [](const Connection& each) { return each.descriptor < 0; });
    }
}

bool Rig::serve_one(Connection& connection) {
    if (connection.listens) {
        connections_.push_back({::accept4(connection.descriptor, nullptr, nullptr, SOCK_CLOEXEC),
                                connection.instrument});
        const int on = 1;
        ::setsockopt(connections_.back().descriptor, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
        return true;
    }
    IoctlMessage message;
    const auto count = ::read(connection.descriptor, &message, sizeof message);
    if (count <= 0) {
        return false;
    }
    if (connection.instrument == nullptr) {
        message.error = answer_ioctl(connection.descriptor, message);
        return ::send(connection.descriptor, &message, sizeof message, MSG_NOSIGNAL) > 0;
    }
    connection.unread.append(reinterpret_cast<const char*>(&message), count);
    return take_commands(connection);
}

int Rig::answer_ioctl(int descriptor, IoctlMessage& message) {
    if (_IOC_TYPE(message.request) == 'V') {
        return video_ ? video_->ioctl(message) : ENODEV;
    }
    if (message.request == iio_read) {
        const auto pins = wiring_.i2c.monitors.at(0x40)();
        const Converters& converters = wiring_.i2c.converters;
        home.write(sensor_folder + "in_voltage0_raw",
                   std::to_string(converters.shunt_count(pins.shunt)) + "\n");
        home.write(sensor_folder + "in_voltage1_raw",
                   std::to_string(converters.bus_count(pins.bus)) + "\n");
        return 0;
    }
    return message.request == I2C_SLAVE || message.request == I2C_RDWR ||
                   message.request == I2C_SMBUS
               ? wiring_.i2c.ioctl(descriptor, message, clock_.now())
               : chip().ioctl(descriptor, message);
}

bool Rig::take_commands(Connection& connection) {
    if (const auto silence = connection.instrument->silence()) {
        // A busy machine delivers one command late, and so shortens the next gap. Two gaps together
        // are short only if the sender's were.
        auto& [older, newer] = connection.last_commands;
        const bool too_soon =
            clock_.now() - std::exchange(older, std::exchange(newer, connection.last_quiet)) <
            *silence * 2;
        const std::string command = std::exchange(connection.unread, "");
        return too_soon || answer(connection, command);
    }
    for (auto end = connection.unread.find_first_of("\r\n"); end != std::string::npos;
         end = connection.unread.find_first_of("\r\n")) {
        const std::string line = connection.unread.substr(0, end);
        connection.unread.erase(0, end + 1);
        if (!answer(connection, line)) {
            return false;
        }
    }
    return true;
}

bool Rig::answer(Connection& connection, const std::string& command) {
    using enum Mischief::Kind;
    // A late reply comes out just before the answer to whatever is asked next.
    send_text(connection.descriptor, std::exchange(connection.withheld, ""));
    std::string bytes = connection.instrument->execute(command);
    const bool strikes = mischief_.kind != none &&
                         command.find(mischief_.on) != std::string::npos && mischief_.skips-- == 0;
    switch (strikes ? mischief_.kind : none) {
    case split:
        send_text(connection.descriptor, bytes.substr(0, 2));
        ::usleep(80'000);
        bytes.erase(0, 2);
        break;
    case late: connection.withheld = bytes; [[fallthrough]];
    case silent: return true;
    case overflow: bytes = "+9.900000E+37" + bytes.substr(bytes.find_first_of(",\n")); break;
    case garbled: bytes.insert(3, "\xFF"); break;
    case queued_error: connection.instrument->queue_error("-363,\"Input buffer overrun\""); break;
    case dropped: return false;
    case none: break;
    }
    send_text(connection.descriptor, bytes);
    return true;
}

} // namespace lcdqc::test
