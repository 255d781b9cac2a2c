#include "inspection/records/titles.hpp"
#include "inspection/spec/backlight_drive.hpp"
#include "inspection/spec/table_readers.hpp"

namespace lcdqc {
namespace {

constexpr Current least_led_current = milliamps(0.1);
constexpr Current most_led_current = milliamps(3000);
constexpr Voltage least_led_voltage = volts(0.5);
constexpr Voltage most_led_voltage = volts(30);

const Words backlight_keys{"drive",           "origin",          "voltage",
                           "current",         "absolute_max",    "derating_per_degree",
                           "voltage_ceiling", "reverse_voltage", "reverse_current"};

template <typename Q>
std::optional<Q> quantity_in(const Setting& table, std::string_view key, Q least, Q most) {
    const Setting* given = table.find(key);
    return given != nullptr ? std::optional(given->quantity(least, most)) : std::nullopt;
}

/// Reads one circuit of a backlight.
class BacklightReader {
public:
    BacklightReader(const Setting& table, BacklightSpec& light, ModuleSpec& spec)
        : table_(table), light_(light), spec_(spec) {}

    void read() {
        check_each(
            {[&] { read_drive(); }, [&] { read_range(light_.voltage, table_, "voltage", 30); },
             [&] { read_range(light_.current, table_, "current", 3000); },
             [&] { read_ratings(table_.section("absolute_max")); },
             [&] { read_derating(table_.section("derating_per_degree")); },
             [&] {
                 light_.voltage_ceiling =
                     quantity_in(table_, "voltage_ceiling", least_led_voltage, most_led_voltage)
                         .value_or(volts(5));
             },
             [&] { read_reverse(); }});
        light_.regulation == Regulation::voltage ? drive_by_voltage() : drive_by_current();
        check_drive();
    }

private:
    void read_drive() {
        const Setting& drive = table_["drive"];
        const std::string text = trimmed(drive.text());
        if (!text.ends_with('V') && !text.ends_with('A')) {
            drive.refuse(
                say("is \"{}\", which has the wrong unit. Give a voltage such as \"3.3 V\" or "
                    "a current such as \"20 mA\".",
                    text));
        }
        light_.drive_origin = origin_in(table_);
        light_.regulation = text.ends_with('V') ? Regulation::voltage : Regulation::current;
        drive_ = text.ends_with('V')
                     ? drive.quantity(least_led_voltage, most_led_voltage).millionths
                     : drive.quantity(least_led_current, most_led_current).millionths;
    }

    void read_ratings(const Setting& most) {
        check_each({[&] {
                        most.only({"current", "power", "origin"});
                    },
                    [&] { light_.max_origin = origin_in(most); },
                    [&] {
                        light_.max_current =
                            quantity_in(most, "current", least_led_current, most_led_current);
                    },
                    [&] {
                        light_.max_power =
                            quantity_in(most, "power", Power::of(1), Power::of(90'000));
                    }});
    }

    void read_derating(const Setting& derating) {
        check_each(
            {[&] {
                 derating.only({"current", "power"});
             },
             [&] {
                 light_.current_derating =
                     quantity_in(derating, "current", Current{}, milliamps(100))
                         .value_or(Current{});
             },
             [&] {
                 light_.power_derating =
                     quantity_in(derating, "power", Power{}, Power::of(1000)).value_or(Power{});
             }});
    }

    void read_reverse() {
        check_each({[&] {
                        light_.reverse_voltage =
                            quantity_in(table_, "reverse_voltage", volts(1), most_led_voltage);
                    },
                    [&] { read_range(light_.reverse_current, table_, "reverse_current", 100); }});
        if (!light_.tests_reverse()) {
            spec_.assumptions.push_back(
                say("{}: it takes a reverse voltage and a maximum current, so it is not tested",
                    with_colour(say("Backlight in reverse"), light_.colour)));
        }
    }

    /// The datasheet may give a range for what the source holds. Only the drive is used of it.
    template <typename Q>
    void hold(Range<Q>& range, const char* key) {
        if (!range.admits(drive_)) {
            table_["drive"].refuse(say("is {}, but backlight.{} is {}. Correct one of them.",
                                       Q{drive_}, key, range.range()));
        }
        range = {};
        range.typical = drive_;
    }

    /// With no absolute maximum, the most that the datasheet lets it draw is its rating.
    void rate_by(const std::optional<Bound>& most) {
        if (!light_.max_current && most) {
            light_.max_current = Current{most->value};
            light_.max_origin = light_.max_power ? light_.max_origin : most->origin;
            light_.states_max_current = false;
        }
    }

    void drive_by_voltage() {
        hold(light_.voltage, "voltage");
        Range<Current>& current = light_.current;
        if (!current.max && !current.typical && light_.max_current) {
            current.max = {light_.max_current->millionths, light_.max_origin};
        }
        if (!current.max && !current.typical) {
            table_.section("current").refuse(
                say("needs a typ or a max, so that the source can be limited."));
        }
        Current high =
            std::min(current.nominal() * 3 / 2, light_.max_current.value_or(most_led_current));
        high = light_.max_power ? std::min(high, *light_.max_power / light_.voltage.high()) : high;
        const Current low = current.typical ? current.nominal() * 6 / 10 : current.high() / 10;
        complete_limit(current, house_bound(std::max(low, least_led_current)), house_bound(high),
                       measurement_title(light_.judged_name()), spec_);
        rate_by(current.max);
    }

    void drive_by_current() {
        rate_by(light_.current.max);
        hold(light_.current, "current");
        Range<Voltage>& voltage = light_.voltage;
        // With no figure at all, the limits only tell an LED from a short and from an open circuit.
        const Voltage low = voltage.typical ? voltage.nominal() * 85 / 100
                            : voltage.max   ? voltage.high() * 7 / 10
                                            : volts(1.5);
        Voltage high = light_.voltage_ceiling - volts(0.2);
        high = voltage.typical ? std::min(high, voltage.nominal() * 115 / 100) : high;
        high = light_.max_power ? std::min(high, *light_.max_power / light_.current.high()) : high;
        complete_limit(voltage, house_bound(low), house_bound(high),
                       measurement_title(light_.judged_name()), spec_);
    }

    void check_drive() const {
        const Setting& drive = table_["drive"];
        const bool by_voltage = light_.regulation == Regulation::voltage;
        if (light_.current.low() < least_led_current || light_.voltage.low() < least_led_voltage) {
            table_.section(by_voltage ? "current" : "voltage")
                .refuse(say("has a minimum so low that a dead backlight would pass. Raise it."));
        }
        if (!by_voltage && light_.max_current && light_.current.high() > *light_.max_current) {
            drive.refuse(
                say("is {}, above the absolute maximum of {}. Lower it or correct the maximum.",
                    light_.current.high(), *light_.max_current));
        }
        if (light_.voltage.high() > light_.voltage_ceiling) {
            drive.refuse(
                say("needs up to {}, above the absolute maximum of {} that any backlight gets. "
                    "If this one is rated for it, raise backlight.voltage_ceiling.",
                    light_.voltage.high(), light_.voltage_ceiling));
        }
        drive.parsed([&](const auto&) { return backlight_drives(light_, rated_temperature); });
    }

    const Setting& table_;
    BacklightSpec& light_;
    ModuleSpec& spec_;
    std::int64_t drive_ = 0;
};

void read_colour(const Setting& shared, LightColour colour, ModuleSpec& spec) {
    BacklightSpec light{.colour = colour};
    (contains(spec.pins, "A") ? light.cathode : light.anode) = colour_signal(colour);
    Setting own = shared.section(name_of(colour));
    const bool has_own_drive = own.only(backlight_keys).find("drive") != nullptr;
    own.fill_from(shared);
    BacklightReader(own, light, spec).read();
    if (!has_own_drive && light.regulation == Regulation::current) {
        shared["drive"].refuse(say("could be for each colour, or for the three together. Give each "
                                   "its own, as backlight.red.drive."));
    }
    spec.backlights.push_back(light);
}

} // namespace

void read_backlights(const Setting& table, ModuleSpec& spec) {
    const bool has_colours = contains(spec.pins, "R");
    // Where the pins could not be read, the table alone says whether there is a backlight.
    const bool pins_known = !spec.pins.empty() && !contains(spec.pins, "?");
    if (table.entries().empty() && (!pins_known || spec.backlight_signals().empty())) {
        return;
    }
    if (table.entries().empty()) {
        table.section("drive").refuse(say("is missing. Add it, or if no backlight is fitted, write "
                                          "NC for its pins."));
    }
    if (pins_known && spec.backlight_signals().empty()) {
        table.refuse(say("has no pins in connector.pins. List A and K there, or remove it."));
    }
    Words keys = backlight_keys;
    MistakeList mistakes;
    if (has_colours || (!pins_known && table.find("red") != nullptr)) {
        for (const LightColour colour : rgb_colours) {
            keys.push_back(name_of(colour));
            mistakes.check([&] { read_colour(table, colour, spec); });
        }
        if (table.find("current") != nullptr || table.find("voltage") != nullptr) {
            spec.assumptions.push_back(
                say("The backlight's figures are taken to be for each colour alone"));
        }
    } else {
        mistakes.check(
            [&] { BacklightReader(table, spec.backlights.emplace_back(), spec).read(); });
    }
    mistakes.check([&] { table.only(keys); });
    mistakes.throw_if_any();
}

} // namespace lcdqc
