#include "tests/support/rig/stand_in_instrument.hpp"

#include <fmt/core.h>

namespace lcdqc::test {
namespace {

/// The two leads and their pins, which only four-wire sensing leaves out.
constexpr double lead_ohms = 0.4;

/// The least of the decades from 1 µA to 1 A that holds a current.
double range_for(double amps) {
    double range = 1e-6;
    while (range < 1 && std::abs(amps) > range * 1.05) {
        range *= 10;
    }
    return range;
}

class Keithley final : public StandInScpi {
public:
    Keithley(int model, SourceMeterLoad& wiring, bool on_rear)
        : is_2400_(model == 2400), wiring_(wiring), wired_to_rear_(on_rear) {
        no_error_ = is_2400_ ? no_error_ : "0,\"No error;0;0 0\"";
    }

private:
    struct State {
        bool on = false;
        bool by_current = false;
        bool rear = false;
        bool measures_voltage = false;
        bool autorange = true;
        std::array<bool, 2> four_wire{}; ///< For voltage, and for current.
        std::size_t function = 1;
        double range = 1e-4;
        double voltage = 0;
        double current = 0;
        double current_limit = 105e-6;
        double voltage_limit = 21;
        Words elements{"volt", "curr", "res", "time", "stat"};
    };

    double* setting(const std::string& header) {
        return header == "sour:volt"                                        ? &state_.voltage
               : header == "sour:curr"                                      ? &state_.current
               : header == (is_2400_ ? "sens:curr:prot" : "sour:volt:ilim") ? &state_.current_limit
               : header == (is_2400_ ? "sens:volt:prot" : "sour:curr:vlim") ? &state_.voltage_limit
                                                                            : nullptr;
    }

    [[nodiscard]] bool connected() const { return state_.on && state_.rear == wired_to_rear_; }
    [[nodiscard]] double ohms_unsensed() const {
        return state_.four_wire.at(state_.function) ? 0 : lead_ohms;
    }

    void update() {
        // Until a reading moves it, the range caps the current.
        const Drive drive =
            state_.by_current
                ? Drive{Regulation::current, volts(state_.voltage_limit),
                        milliamps(1000 * state_.current)}
                : Drive{Regulation::voltage, volts(state_.voltage),
                        milliamps(1000 * std::min(state_.current_limit, state_.range * 1.05))};
        wiring_.set_source_meter(connected() ? std::optional(drive) : std::nullopt,
                                 Resistance::of(ohms_unsensed()));
    }

    /// In V and A, with the offsets that its datasheet allows. Autorange follows the reading.
    std::pair<double, double> measure() {
        update();
        const auto levels = wiring_.levels();
        const double amps = connected() ? levels.backlight / 1000 : 0;
        const double across = connected()         ? levels.anode + amps * ohms_unsensed()
                              : !state_.on        ? 0
                              : state_.by_current ? state_.voltage_limit
                                                  : state_.voltage;
        if (state_.autorange) {
            const bool capped = std::abs(amps) >= state_.range * 1.04;
            state_.range = range_for(state_.by_current ? state_.current
                                     : capped          ? state_.current_limit
                                                       : amps * 2);
            update();
        }
        return {across + 0.0005, amps + 2e-9};
    }

    static std::string number(double value) { return fmt::format("{:+.6E}", value); }

    std::optional<std::string> query(const std::string& header) override {
        if (header == "*idn") {
            return is_2400_ ? "KEITHLEY INSTRUMENTS INC.,MODEL 2400,0000001,C32"
                            : "KEITHLEY INSTRUMENTS,MODEL 2450,00000002,1.7.12b";
        }
        if (header == "outp" || (header == "*lang" && !is_2400_)) {
            return header == "*lang" ? language : state_.on ? "1" : "0";
        }
        if (header == "read" && is_2400_ && state_.on) {
            const auto [across, amps] = measure();
            Words fields;
            for (const auto& element : state_.elements) {
                fields.push_back(number(element == "curr"                              ? amps
                                        : element == "volt" && state_.measures_voltage ? across
                                                                                       : 9.91e37));
            }
            return join(fields, ",");
        }
        if ((header == "meas:volt" || header == "meas:curr") && !is_2400_) {
            state_.function = header == "meas:volt" ? 0 : 1;
            const auto [across, amps] = measure();
            return number(state_.function == 0 ? across : amps);
        }
        const double* value = setting(header);
        return value != nullptr ? std::optional(number(*value)) : std::nullopt;
    }

    void set_figure(double& figure, double value) {
        const bool is_limit = &figure == &state_.current_limit || &figure == &state_.voltage_limit;
        if (is_limit && value < 0) {
            queue_error("-222,\"Data out of range\"");
        } else if (is_2400_ && &figure == &state_.current_limit && value < state_.range / 1000) {
            queue_error("+822,\"Too small for sense range\"");
        } else if (!is_limit || !ignores_limits) {
            figure = value;
        }
    }

    bool obey_as_2400(const ScpiCommand& command) {
        const auto& [header, argument, is_query] = command;
        if (header == "sens:func") {
            state_.measures_voltage |= argument.find("volt") != std::string::npos;
        } else if (header == "form:elem") {
            std::erase_if(state_.elements, [&](const auto& each) {
                return command.argument.find(each) == std::string::npos;
            });
        } else if (header == "syst:rsen") {
            state_.four_wire.fill(command.on());
        } else if (header == "sens:curr:rang:auto") {
            state_.autorange = command.on();
        } else if (header == "sens:curr:rang" && state_.by_current) {
            queue_error("+823,\"Invalid with source read-back on\"");
        } else if (header == "sens:curr:rang" &&
                   range_for(command.number()) > range_for(state_.current_limit)) {
            queue_error("+824,\"Cannot exceed compliance range\"");
        } else if (header == "sens:curr:rang") {
            state_.range = range_for(command.number());
            state_.autorange = false;
        } else {
            return header == "sens:func:conc";
        }
        return true;
    }

    bool obey(const ScpiCommand& command) override {
        const std::string& header = command.header;
        if (header == "*rst") {
            state_ = {};
        } else if (header == "outp") {
            state_.on = command.on();
        } else if (header == "rout:term") {
            state_.rear = command.argument == "rear";
            state_.on = false;
        } else if (header == "sour:func") {
            state_.by_current = command.argument.starts_with("curr");
        } else if (double* figure = setting(header)) {
            set_figure(*figure, command.number());
        } else if (!is_2400_ && (header == "sens:volt:rsen" || header == "sens:curr:rsen")) {
            state_.four_wire.at(header == "sens:volt:rsen" ? 0 : 1) = command.on();
        } else if (!is_2400_ || !obey_as_2400(command)) {
            return false;
        }
        update();
        return true;
    }

    bool is_2400_;
    SourceMeterLoad& wiring_;
    bool wired_to_rear_;
    State state_;
};

} // namespace

std::unique_ptr<StandInInstrument> keithley(int model, SourceMeterLoad& wiring, bool on_rear) {
    return std::make_unique<Keithley>(model, wiring, on_rear);
}

} // namespace lcdqc::test
