#pragma once

#include "fixtures/sim/simulated_module.hpp"
#include "tests/support/rig/stand_in_board.hpp"
#include "tests/support/rig/stand_in_chip.hpp"
#include "tests/support/rig/stand_in_i2c.hpp"

#include <deque>

namespace lcdqc::test {

/// What perfect meters would show, in V and mA.
struct TrueLevels {
    double vdd = 0;
    double idd = 0; ///< Into the socket.
    double v0 = 0;
    double anode = 0;
    double cathode = 0;
    double backlight = 0; ///< Into A.
};

/// What a source meter's leads are connected to.
class SourceMeterLoad {
public:
    virtual ~SourceMeterLoad() = default;
    virtual void set_source_meter(const std::optional<Drive>& output, Resistance leads) = 0;
    virtual TrueLevels levels() = 0;
};

/// Everything between the Pi's header and the module, as the docs wire it: buffers, switches,
/// supplies that take time, and the currents that the jig itself draws.
class StandInWiring final : public SourceMeterLoad {
public:
    struct Build {
        bool board = false;            ///< The reference jig. The others have a level shifter.
        bool pot_behind_shunt = false; ///< As release 1.0 drew it.
        bool discharges = true;        ///< A switched VDD has a resistor across it.
        double corner = 0.5; ///< How far the parts are toward the end of their tolerances.
    };
    struct Controls {
        bool lid_closed = true;
        bool start_down = false;
        int adapter_id = 0;
        unsigned stuck_low = 0; ///< Masks of the host's own pins.
        unsigned bridged = 0;
        std::optional<double> ohms_on_vdd; ///< Across an empty socket.
        std::optional<double> ohms_on_backlight;
    };
    using Levels = TrueLevels;

    StandInWiring(const ModuleSpec& spec, const Build& build);

    void seat(const Specimen& specimen);
    /// Brings everything up to this time. Every other call acts at the last time given.
    void advance_to(Duration now);
    /// A bench supply's output on VDD, or 0 V.
    void set_bench_supply(Voltage output, Current limit);
    /// A source meter's output on the backlight.
    void set_source_meter(const std::optional<Drive>& output, Resistance leads) override;

    Levels levels() override;
    /// As they were after the last change of a supply that is at least this old.
    [[nodiscard]] Levels levels_before(Duration age) const;
    [[nodiscard]] const SimulatedModule& module() const { return *module_; }
    SimulatedModule& module() { return *module_; }
    [[nodiscard]] Words violations() const;
    [[nodiscard]] bool ever_powered() const { return ever_powered_; }
    /// The level that the host's side puts on a pin. Resistors hold an undriven one safe.
    [[nodiscard]] bool high(unsigned offset) const;

    Controls controls;
    StandInChip chip;
    StandInI2c i2c;

private:
    void connect_monitors();
    bool level_at(unsigned offset);
    void pins_changed();
    void switch_colours();
    void drive_lines();
    [[nodiscard]] bool reading() const;
    void apply_supplies();
    void feed(Supply supply, const std::optional<Drive>& output, Resistance leads = {});
    [[nodiscard]] double rail() const { return build_.board ? board_.rail.value : rail_.value; }

    const ModuleSpec& spec_;
    Build build_;
    std::optional<SimulatedModule> module_;
    StandInBoard board_;
    Lag rail_;
    Current rail_limit_ = milliamps(100);
    std::array<bool, 2> switches_{};
    std::optional<Drive> backlight_;
    Resistance leads_;
    std::map<Supply, std::optional<Drive>> fed_;
    std::deque<std::pair<Duration, Levels>> history_;
    Duration now_;
    Words own_faults_;
    bool ever_powered_ = false;
};

} // namespace lcdqc::test
