// The instruments that measure by themselves, a few times a second. Each answers with the oldest
// reading that it could still hold.

#include "tests/support/rig/stand_in_instrument.hpp"

#include <fmt/core.h>

#include <regex>

namespace lcdqc::test {
namespace {

constexpr Duration oldest_reading = milliseconds(500);

struct SupplyChannel {
    bool on = false;
    double voltage = 0;
    double current = 3;

    void feed(StandInWiring& wiring, double voltage_error) const {
        wiring.set_bench_supply(volts(on ? voltage + voltage_error : 0), milliamps(1000 * current));
    }
};

class Rigol final : public StandInScpi {
public:
    explicit Rigol(std::vector<StandInWiring*> sockets) : sockets_(std::move(sockets)) {}

private:
    std::optional<std::string> query(const std::string& header) override {
        const SupplyChannel& channel = channels_.at(selected_);
        const auto levels = selected_ < sockets_.size()
                                ? sockets_[selected_]->levels_before(oldest_reading)
                                : StandInWiring::Levels{};
        const std::map<std::string, double> figures{{"sour:volt", channel.voltage},
                                                    {"sour:curr", channel.current},
                                                    {"meas:volt", levels.vdd + 0.005},
                                                    {"meas:curr", levels.idd / 1000 + 0.004}};
        if (figures.contains(header)) {
            return fmt::format("{:.3f}", figures.at(header));
        }
        if (header == "outp") {
            return channel.on ? "ON" : "OFF";
        }
        return header == "*idn" ? std::optional("RIGOL TECHNOLOGIES,DP832,DP8C000000003,00.01.16")
                                : std::nullopt;
    }

    bool obey(const ScpiCommand& command) override {
        SupplyChannel& channel = channels_.at(selected_);
        if (command.header == "inst:nsel") {
            selected_ = parse_count(command.argument, 1, 3) - 1;
        } else if (command.header == "outp") {
            channel.on = command.on();
        } else if (command.header == "sour:volt" || command.header == "sour:curr") {
            (command.header == "sour:volt" ? channel.voltage : channel.current) = command.number();
        } else {
            return false;
        }
        for (std::size_t at = 0; at < sockets_.size(); ++at) {
            channels_.at(at).feed(*sockets_[at], -0.02);
        }
        return true;
    }

    std::vector<StandInWiring*> sockets_;
    std::array<SupplyChannel, 3> channels_;
    std::size_t selected_ = 0;
};

/// It ignores, in silence, whatever is not written exactly as it expects.
class Korad final : public StandInInstrument {
public:
    explicit Korad(StandInWiring& wiring) : wiring_(wiring) {}

    [[nodiscard]] std::optional<Duration> silence() const override { return milliseconds(80); }

    std::string execute(const std::string& command) override {
        static const std::regex voltage(R"(VSET1:\d\d\.\d\d)");
        static const std::regex current(R"(ISET1:\d\.\d\d\d)");
        if (std::regex_match(command, voltage)) {
            channel_.voltage = std::stod(command.substr(6));
        } else if (std::regex_match(command, current) && !ignores_limits) {
            channel_.current = std::stod(command.substr(6));
        } else if (command == "OUT0" || command == "OUT1") {
            channel_.on = command == "OUT1";
        }
        channel_.feed(wiring_, 0.04);
        const auto levels = wiring_.levels_before(oldest_reading);
        // The stray byte after ISET1? is left over from the identity. The status with the output
        // off happens to be a line feed.
        const std::map<std::string, std::string> replies{
            {"*IDN?", "KORADKA3005PV2.0"},
            {"VSET1?", fmt::format("{:05.2f}", channel_.voltage)},
            {"ISET1?", fmt::format("{:.3f}K", channel_.current)},
            {"VOUT1?", fmt::format("{:05.2f}", levels.vdd)},
            {"IOUT1?", fmt::format("{:.3f}", levels.idd / 1000)},
            {"STATUS?", channel_.on ? "\x51" : "\n"}};
        return replies.contains(command) ? replies.at(command) : "";
    }

private:
    StandInWiring& wiring_;
    SupplyChannel channel_;
};

/// It starts as someone left it, on ohms, and reports no error for anything.
class Owon final : public StandInInstrument {
public:
    explicit Owon(StandInWiring& wiring) : wiring_(wiring) {}

    std::string execute(const std::string& line) override {
        const ScpiCommand command(line);
        if (command.header.starts_with("conf:")) {
            function_ = command.header == "conf:volt"   ? "VOLT"
                        : command.header == "conf:curr" ? "CURR"
                                                        : "RES";
            range_ = command.argument.empty() ? 1000 : command.number();
            return "OK\n";
        }
        if (line == "MEAS1?") {
            const double across = wiring_.levels_before(oldest_reading).anode + 0.002;
            return function_ == "VOLT" && across <= range_ * 1.1 ? fmt::format("{:.4E}\r\n", across)
                   : function_ == "CURR"                         ? "0.0000E+00\r\n"
                                                                 : "1E+9\r\n";
        }
        return line == "FUNC1?"  ? '"' + function_ + "\"\r\n"
               : line == "*IDN?" ? "OWON,XDM1041,00000004,V4.3.0,3\r\n"
                                 : "";
    }

private:
    StandInWiring& wiring_;
    std::string function_ = "RES";
    double range_ = 0;
};

} // namespace

std::unique_ptr<StandInInstrument> rigol_dp832(const std::vector<StandInWiring*>& sockets) {
    return std::make_unique<Rigol>(sockets);
}

std::unique_ptr<StandInInstrument> korad_ka3005p(StandInWiring& wiring) {
    return std::make_unique<Korad>(wiring);
}

std::unique_ptr<StandInInstrument> owon_xdm1041(StandInWiring& wiring) {
    return std::make_unique<Owon>(wiring);
}

} // namespace lcdqc::test
