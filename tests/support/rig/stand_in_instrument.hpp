#pragma once

#include "tests/support/rig/stand_in_wiring.hpp"

#include <memory>

namespace lcdqc::test {

/// An instrument's command interpreter, which starts in the instrument's own default state.
class StandInInstrument {
public:
    virtual ~StandInInstrument() = default;
    /// The bytes that it answers with, which may be none.
    virtual std::string execute(const std::string& command) = 0;
    /// Commands end with a line's end. If not, they end with a silence of this long.
    [[nodiscard]] virtual std::optional<Duration> silence() const { return {}; }
    void queue_error(const std::string& error) { errors_.push_back(error); }

    std::string language = "SCPI";
    bool ignores_limits = false;

protected:
    std::deque<std::string> errors_;
};

/// On the backlight, through four wires from the front or the rear terminals.
std::unique_ptr<StandInInstrument> keithley(int model, SourceMeterLoad& wiring, bool on_rear);
/// Its channels are on these sockets' VDD, from channel 1 on.
std::unique_ptr<StandInInstrument> rigol_dp832(const std::vector<StandInWiring*>& sockets);
std::unique_ptr<StandInInstrument> korad_ka3005p(StandInWiring& wiring);
/// Across the backlight.
std::unique_ptr<StandInInstrument> owon_xdm1041(StandInWiring& wiring);

/// A SCPI command. It takes long and short forms, and optional nodes.
struct ScpiCommand {
    explicit ScpiCommand(const std::string& line);

    std::string header; ///< As "sour:volt", with no question mark.
    std::string argument;
    bool is_query;

    [[nodiscard]] double number() const { return Plain{parse_decimal(argument)}.units(); }
    [[nodiscard]] bool on() const { return argument == "on" || argument == "1"; }
};

/// It keeps an error queue, and queues one for whatever it does not know.
class StandInScpi : public StandInInstrument {
public:
    std::string execute(const std::string& line) final;

protected:
    /// Nothing or false if the header is unknown.
    virtual std::optional<std::string> query(const std::string& header) = 0;
    virtual bool obey(const ScpiCommand& command) = 0;

    std::string no_error_ = "0,\"No error\"";
};

} // namespace lcdqc::test
