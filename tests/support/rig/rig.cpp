#include "tests/support/rig/rig.hpp"

#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <utility>

namespace lcdqc::test {
namespace {

namespace pin {
constexpr unsigned lid = 4;
constexpr unsigned start = 5;
constexpr unsigned shifter_off = 6;
constexpr unsigned pass_lamp = 9;
constexpr unsigned backlight_switch = 12;
constexpr unsigned toward_module = 13;
constexpr unsigned first_id = 14;
constexpr unsigned logic_switch = 16;
constexpr unsigned rs = 17;
constexpr unsigned rw = 18;
constexpr unsigned e = 19;
constexpr unsigned db0 = 20;
} // namespace pin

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

Rig::Rig(const std::string& file, const std::string& model, const Words& faults)
    : text(contents_of(source_path("docs/jigs/" + file + ".toml"))), spec_(spec_of(model)),
      smu_(file == "bench" ? StandInInstrument::Model::keithley_2400
                           : StandInInstrument::Model::keithley_2450) {
    home.write("sys/bus/gpio/devices/gpiochip63/dev", "1:3\n");
    home.write(sensor_folder + "name", "ina226\n");
    home.write(sensor_folder + "in_voltage0_scale", "0.002500000\n");
    home.write(sensor_folder + "in_voltage1_scale", "1.250000000\n");
    seat(faults);
    controls_.adapter_id = spec_.pinout == "A15-K16" ? 1 : spec_.pinout == "K15-A16" ? 2 : 3;
    chip_.level_at = [this](unsigned offset) { return level_at(offset); };
    chip_.changed = [this] { pins_changed(); };
    for (const auto& [instrument, which] :
         {std::pair(&smu_, Supply::backlight), std::pair(&bench_supply_, Supply::logic)}) {
        const bool logic = which == Supply::logic;
        instrument->output_changed = [this, fed = which](const auto& output) {
            supply(fed, output);
        };
        instrument->terminals = [this, logic] {
            return std::pair(
                Voltage{module_->reading(logic ? Probe::vdd : Probe::backlight_voltage)},
                Current{module_->reading(logic ? Probe::idd : Probe::backlight_current)});
        };
    }

    sockaddr_un chip_address{AF_UNIX};
    home.path("chip").copy(chip_address.sun_path, sizeof chip_address.sun_path - 1);
    connections_.push_back({listening(AF_UNIX, SOCK_SEQPACKET, chip_address), nullptr, true});
    const int master = ::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    ::unlockpt(master);
    const std::string port = ::ptsname(master);
    terminal_ = ::open(port.c_str(), O_RDWR | O_NOCTTY | O_CLOEXEC); // Keeps it from hanging up.
    connections_.push_back({master, &smu_});
    for (const auto& [blank, filled] : std::map<std::string, std::string>{
             {"pinctrl-bcm2711", "stand-in"},
             {"2000-01-01", "2199-01-01"},
             {"/dev/serial/by-id/your-adapter", port},
             {"smu.invalid:5025", "127.0.0.1:" + std::to_string(listen_on_loopback(smu_))},
             {"supply.invalid:5555",
              "127.0.0.1:" + std::to_string(listen_on_loopback(bench_supply_))}}) {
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
    ::close(terminal_);
}

int Rig::listen_on_loopback(StandInInstrument& instrument) {
    sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
    connections_.push_back({listening(AF_INET, SOCK_STREAM, address), &instrument, true});
    return ntohs(address.sin_port);
}

Launch Rig::launch(const std::string& input, bool stays_open) const {
    return {{"LD_PRELOAD=" LCDQC_PRELOAD, "LCDQC_RIG=" + home.path()}, input, stays_open};
}

void Rig::change(const std::function<void(Controls&, StandInChip&, StandInInstrument&)>& how) {
    const std::lock_guard lock(mutex_);
    how(controls_, chip_, smu_);
}

void Rig::seat(const Words& faults) {
    const std::lock_guard lock(mutex_);
    Specimen specimen = typical_specimen(spec_);
    for (const auto& fault : faults) {
        inject(specimen, spec_, fault);
    }
    module_.emplace(spec_, specimen);
    update_sensor();
}

Rig::State Rig::state() {
    const std::lock_guard lock(mutex_);
    Words violations = module_->violations();
    violations.insert(violations.end(), shifter_faults_.begin(), shifter_faults_.end());
    return {violations, module_->at_rest(), ever_powered_, module_->glass().lit,
            high(pin::pass_lamp)};
}

void Rig::serve() {
    std::vector<pollfd> watched;
    while (!stopping_) {
        watched.clear();
        for (const auto& connection : connections_) {
            watched.push_back({connection.descriptor, POLLIN, 0});
        }
        ::poll(watched.data(), watched.size(), 20);
        const std::lock_guard lock(mutex_);
        for (std::size_t at = 0; at < watched.size(); ++at) {
            if (watched[at].revents != 0 && !serve_one(connections_[at])) {
                chip_.closed(connections_[at].descriptor);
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
        message.error = chip_.ioctl(connection.descriptor, message);
        return ::send(connection.descriptor, &message, sizeof message, MSG_NOSIGNAL) > 0;
    }
    connection.unread.append(reinterpret_cast<const char*>(&message), count);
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

bool Rig::answer(Connection& connection, const std::string& line) {
    // A late reply comes out just before the answer to whatever is asked next.
    send_text(connection.descriptor, std::exchange(connection.withheld, ""));
    const auto reply = connection.instrument->execute(line);
    const bool strikes = controls_.mischief != Mischief::none &&
                         line.find(controls_.mischief_on) != std::string::npos &&
                         controls_.mischief_skips-- == 0;
    std::string bytes = reply ? *reply + "\n" : "";
    switch (strikes ? controls_.mischief : Mischief::none) {
    case Mischief::split:
        send_text(connection.descriptor, bytes.substr(0, 2));
        ::usleep(30'000);
        bytes.erase(0, 2);
        break;
    case Mischief::late: connection.withheld = bytes; [[fallthrough]];
    case Mischief::silent: return true;
    case Mischief::overflow:
        bytes = "+9.900000E+37" + bytes.substr(bytes.find_first_of(",\n"));
        break;
    case Mischief::garbled: bytes.insert(3, "\xFF"); break;
    case Mischief::queued_error:
        connection.instrument->queue_error("-363,\"Input buffer overrun\"");
        break;
    case Mischief::dropped: return false;
    case Mischief::none: break;
    }
    send_text(connection.descriptor, bytes);
    return true;
}

/// The level that the host's side puts on a pin. Resistors hold an undriven one safe.
bool Rig::high(unsigned offset) const {
    const auto driven = [&](unsigned at) {
        const auto& each = chip_.pins.at(at);
        return (each.output ? each.level : at == pin::shifter_off) &&
               ((controls_.stuck_low >> at) & 1) == 0;
    };
    bool level = driven(offset);
    for (unsigned other = 0; other < 32 && ((controls_.bridged >> offset) & 1) != 0; ++other) {
        level &= ((controls_.bridged >> other) & 1) == 0 || driven(other);
    }
    return level;
}

bool Rig::level_at(unsigned offset) {
    if (offset >= pin::db0 && offset < pin::db0 + 8 && !chip_.pins[offset].output &&
        !high(pin::shifter_off)) {
        return ((module_->sample(clock_.now()) >> (offset - pin::db0)) & 1) != 0;
    }
    if (offset == pin::first_id || offset == pin::first_id + 1) {
        return ((controls_.adapter_id >> (offset - pin::first_id)) & 1) != 0;
    }
    return offset == pin::lid     ? !controls_.lid_closed
           : offset == pin::start ? !controls_.start_down
                                  : high(offset);
}

void Rig::pins_changed() {
    HostLines host{control_levels(high(pin::rs), high(pin::rw)) | (high(pin::e) ? e_line : 0),
                   rs_line | rw_line | e_line};
    for (unsigned bit = 0; bit < 8 && !high(pin::shifter_off); ++bit) {
        if (high(pin::toward_module)) {
            host.driven |= 1 << bit;
            host.levels |= high(pin::db0 + bit) ? 1 << bit : 0;
        } else if (chip_.pins[pin::db0 + bit].output) {
            shifter_faults_ = {"the shifter and the host both drive the host's pins"};
        }
    }
    module_->set_lines(host, clock_.now());
    if (const bool on = high(pin::logic_switch); on != std::exchange(switches_[0], on)) {
        supply(Supply::logic,
               on ? std::optional(Drive{Regulation::voltage, volts(4.95), milliamps(100)})
                  : std::nullopt);
    }
    if (const bool on = high(pin::backlight_switch); on != std::exchange(switches_[1], on)) {
        supply(Supply::backlight,
               on ? std::optional(Drive{Regulation::current, volts(5), milliamps(170)})
                  : std::nullopt);
    }
}

void Rig::supply(Supply which, const std::optional<Drive>& output) {
    if (output != std::exchange(outputs_[which], output)) {
        ever_powered_ |= output.has_value();
        module_->set_supply(which, output, clock_.now());
        update_sensor();
    }
}

void Rig::update_sensor() {
    // 2.5 µV a count across 10 Ω, and 1.25 mV a count on the bus.
    home.write(sensor_folder + "in_voltage0_raw",
               std::to_string(std::min<std::int64_t>(module_->reading(Probe::idd) / 250, 32767)) +
                   "\n");
    home.write(sensor_folder + "in_voltage1_raw",
               std::to_string(module_->reading(Probe::vdd) / 1250) + "\n");
}

} // namespace lcdqc::test
