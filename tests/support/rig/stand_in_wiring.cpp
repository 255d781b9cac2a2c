#include "tests/support/rig/stand_in_wiring.hpp"

#include <utility>

namespace lcdqc::test {
namespace {

namespace pin {
constexpr unsigned lid = 4;
constexpr unsigned start = 5;
constexpr unsigned shifter_off = 6; // On the reference jig, the buffer from the module.
constexpr unsigned heartbeat = 7;
constexpr unsigned reverse = 11;
constexpr unsigned backlight_switch = 12;
constexpr unsigned toward_module = 13; // On the reference jig, low turns on the buffer toward it.
constexpr unsigned first_id = 14;
constexpr unsigned logic_switch = 16;
constexpr unsigned rs = 17;
constexpr unsigned rw = 18;
constexpr unsigned e = 19;
constexpr unsigned db0 = 20;
constexpr std::array colours{0U, 1U, 8U};
} // namespace pin

constexpr Duration time_step = microseconds(250);

} // namespace

StandInWiring::StandInWiring(const ModuleSpec& spec, const Build& build)
    : spec_(spec), build_(build), board_(build.corner),
      // The module's 10 µF, across 1 kΩ or else across its own bias ladder.
      rail_{microseconds(500), milliseconds(build.discharges ? 10 : 110)} {
    chip.level_at = [this](unsigned offset) { return level_at(offset); };
    chip.changed = [this] { pins_changed(); };
    i2c.converters.corner = build.corner;
    connect_monitors();
}

void StandInWiring::connect_monitors() {
    using Pins = StandInI2c::MonitorPins;
    i2c.monitors[0x40] = [this] {
        const Levels now = levels();
        const double through = now.idd + StandInBoard::stray_current(now.vdd) +
                               (build_.pot_behind_shunt ? now.vdd / 10 : 0);
        return Pins{through / 1000 *
                        (build_.board ? StandInBoard::idd_shunt * (1 + 0.01 * build_.corner) : 10),
                    now.vdd};
    };
    if (build_.board) {
        i2c.monitors[0x41] = [this] {
            const Levels now = levels();
            return Pins{std::max(now.backlight, 0.0) / 1000 * 0.1 * (1 - 0.01 * build_.corner),
                        now.anode};
        };
        i2c.monitors[0x44] = [this] { return Pins{0, levels().cathode}; };
        i2c.monitors[0x45] = [this] { return Pins{0, levels().v0}; };
        i2c.dac_changed = [this](int channel, double output) { board_.dac.at(channel) = output; };
    }
}

void StandInWiring::seat(const Specimen& specimen) {
    module_.emplace(spec_, specimen);
    fed_.clear();
    ever_powered_ = false;
    // Changing a module takes longer than any supply takes to fall.
    rail_.value = rail_.target;
}

void StandInWiring::advance_to(Duration now) {
    while (now_ < now) {
        const bool settled =
            build_.board ? board_.settled(now) && board_.settled(now_) : rail_.settled();
        const Duration span = settled ? now - now_ : std::min(now - now_, time_step);
        now_ = now_ + span;
        if (!settled) {
            rail_.follow(span);
            board_.follow(span, now_);
            apply_supplies();
        }
    }
    module_->advance_to(now_);
}

void StandInWiring::set_bench_supply(Voltage output, Current limit) {
    rail_ = {milliseconds(20), milliseconds(150), output.units(), rail_.value};
    rail_limit_ = limit;
}

void StandInWiring::set_source_meter(const std::optional<Drive>& output, Resistance leads) {
    backlight_ = output;
    leads_ = leads;
    apply_supplies();
}

void StandInWiring::feed(Supply supply, const std::optional<Drive>& output, Resistance leads) {
    if (output != std::exchange(fed_[supply], output)) {
        ever_powered_ |= output.has_value();
        module_->set_supply(supply, output, now_, leads);
    }
}

void StandInWiring::apply_supplies() {
    const auto source = [](double level, Current limit) {
        return std::optional(Drive{Regulation::voltage, volts(level), limit});
    };
    const bool contrast = build_.board && board_.v0.value > 0.05 && rail() > 1;
    if (!contrast) {
        feed(Supply::contrast, {});
    }
    drive_lines();
    const double drop = build_.board ? levels().idd / 1000 * StandInBoard::idd_shunt : 0;
    feed(Supply::logic,
         rail() > 0.5 ? source(rail() - drop,
                               build_.board ? milliamps(StandInBoard::vdd_limit) : rail_limit_)
                      : std::nullopt);
    if (contrast) {
        feed(Supply::contrast, source(board_.v0.value, milliamps(20)));
    }
    if (build_.board) {
        // With the sink shut, only the meter on K draws anything.
        backlight_ = board_.light.value < 0.1 ? std::nullopt
                     : board_.reverse
                         ? source(-board_.light.value, milliamps(300))
                         : source(board_.light.value, milliamps(board_.limit.value + 0.003));
        leads_ = Resistance::of(board_.reverse ? StandInBoard::leak_resistance
                                               : StandInBoard::sink_resistance);
    }
    feed(Supply::backlight, backlight_, leads_);
    history_.emplace_back(now_, levels());
    while (history_.size() > 1 && history_[1].first < now_ - milliseconds(1000)) {
        history_.pop_front();
    }
}

StandInWiring::Levels StandInWiring::levels() {
    const auto of_module = [&](Probe probe) { return Plain{module_->reading(probe)}.units(); };
    Levels now{of_module(Probe::vdd), of_module(Probe::idd), board_.v0.value};
    if (const auto ohms = controls.ohms_on_vdd) {
        now.idd = 1000 * rail() / (*ohms + StandInBoard::idd_shunt);
        now.vdd = now.idd / 1000 * *ohms;
    }
    double across = of_module(Probe::backlight_voltage);
    now.backlight = of_module(Probe::backlight_current);
    const double given = backlight_ ? backlight_->voltage.units() : 0;
    if (const auto ohms = controls.ohms_on_backlight; ohms && backlight_) {
        now.backlight =
            std::min(1000 * given / (*ohms + leads_.units()), backlight_->current.units());
        across = now.backlight / 1000 * *ohms;
    }
    now.anode = !build_.board ? across
                : given < 0   ? across - given
                              : given - now.backlight / 1000 * 0.3;
    now.cathode = now.anode - across;
    return now;
}

StandInWiring::Levels StandInWiring::levels_before(Duration age) const {
    Levels found;
    for (const auto& [time, then] : history_) {
        found = time <= now_ - age ? then : found;
    }
    return found;
}

Words StandInWiring::violations() const {
    Words all = module_->violations();
    all.insert(all.end(), own_faults_.begin(), own_faults_.end());
    return all;
}

bool StandInWiring::high(unsigned offset) const {
    const auto driven = [&](unsigned at) {
        const auto& each = chip.pins.at(at);
        const bool pulled_up = at == pin::shifter_off || at == pin::heartbeat ||
                               (build_.board && at == pin::toward_module);
        return (each.output ? each.level : pulled_up) && ((controls.stuck_low >> at) & 1) == 0;
    };
    bool level = driven(offset);
    for (unsigned other = 0; other < 32 && ((controls.bridged >> offset) & 1) != 0; ++other) {
        level &= ((controls.bridged >> other) & 1) == 0 || driven(other);
    }
    return level;
}

bool StandInWiring::reading() const {
    return !high(pin::shifter_off) && (build_.board || !high(pin::toward_module));
}

bool StandInWiring::level_at(unsigned offset) {
    if (offset >= pin::db0 && offset < pin::db0 + 8 && !chip.pins[offset].output && reading()) {
        return ((module_->sample(now_) >> (offset - pin::db0)) & 1) != 0;
    }
    if (offset == pin::first_id || offset == pin::first_id + 1) {
        return ((controls.adapter_id >> (offset - pin::first_id)) & 1) != 0;
    }
    return offset == pin::lid     ? !controls.lid_closed
           : offset == pin::start ? !controls.start_down
                                  : high(offset);
}

void StandInWiring::drive_lines() {
    const bool writing = build_.board ? !high(pin::toward_module)
                                      : !high(pin::shifter_off) && high(pin::toward_module);
    HostLines host{control_levels(high(pin::rs), high(pin::rw)) | (high(pin::e) ? e_line : 0),
                   rs_line | rw_line | e_line | (writing ? data_lines : 0)};
    for (unsigned bit = 0; bit < 8; ++bit) {
        host.levels |= writing && high(pin::db0 + bit) ? 1 << bit : 0;
        if (reading() && (writing || chip.pins[pin::db0 + bit].output)) {
            own_faults_ = {"a buffer and the host both drive the host's pins"};
        }
    }
    // The buffers run from the rail, so they go down with it when the watchdog cuts it.
    host.levels = build_.board && board_.dropped(now_) && rail() < 4 ? 0 : host.levels;
    module_->set_lines(host, now_);
}

void StandInWiring::switch_colours() {
    LightColour connected = LightColour::single;
    for (std::size_t at = 0; at < pin::colours.size(); ++at) {
        if (high(pin::colours.at(at)) &&
            std::exchange(connected, rgb_colours.at(at)) != LightColour::single) {
            own_faults_ = {"two colours are connected at once"};
        }
    }
    module_->connect_colour(connected, now_);
}

void StandInWiring::pins_changed() {
    if (spec_.backlights.size() > 1) {
        switch_colours();
    }
    const std::array on{high(pin::logic_switch), high(pin::backlight_switch)};
    if (build_.board) {
        if (board_.reverse != high(pin::reverse) && board_.light.value > 0.1) {
            own_faults_ = {"the relay moves under power"};
        }
        board_.reverse = high(pin::reverse);
        board_.set_lines(on[0], on[1], high(pin::heartbeat), now_);
    }
    drive_lines();
    const auto before = std::exchange(switches_, on);
    if (!build_.board && on[0] != before[0]) {
        rail_.target = on[0] ? 4.95 : 0;
    }
    if (!build_.board && on[1] != before[1]) {
        set_source_meter(on[1] ? std::optional(Drive{Regulation::current, volts(5), milliamps(170)})
                               : std::nullopt,
                         {});
    }
}

} // namespace lcdqc::test
