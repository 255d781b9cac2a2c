#pragma once

#include "inspection/spec/backlight_drive.hpp"

#include <deque>
#include <functional>

namespace lcdqc::test {

/// An instrument's command interpreter. It takes long and short forms and optional nodes, queues
/// an error for anything else, and starts in the instrument's own default state.
class StandInInstrument {
public:
    enum class Model { keithley_2400, keithley_2450, rigol_dp832 };

    explicit StandInInstrument(Model model) : model_(model) {}

    /// The reply, without its terminator, if the command has one.
    std::optional<std::string> execute(const std::string& line);
    void queue_error(const std::string& error) { errors_.push_back(error); }

    std::function<void(const std::optional<Drive>&)> output_changed; ///< Of channel 1.
    std::function<std::pair<Voltage, Current>()> terminals;
    std::string language = "SCPI";
    bool ignores_limits = false;

private:
    struct Channel {
        bool on = false;
        bool by_current = false;
        std::map<std::string, double> settings;
    };

    std::optional<std::string> query(const std::string& header);
    void command(const std::string& header, const std::string& argument);
    std::optional<std::string> setting_named(const std::string& header) const;
    double setting(const std::string& name) const;
    std::string number(double value) const;
    void update();

    Model model_;
    std::array<Channel, 3> channels_;
    std::size_t selected_ = 0;
    bool measures_voltage_ = false;
    Words elements_{"VOLT", "CURR", "RES", "TIME", "STAT"};
    std::deque<std::string> errors_;
};

} // namespace lcdqc::test
