#include "inspection/spec/backlight_drive.hpp"
#include "inspection/spec/spec_reader.hpp"
#include "inspection/text/setting.hpp"

namespace lcdqc {
namespace {

constexpr Current least_led_current = milliamps(0.1);
constexpr Current most_led_current = milliamps(3000);
constexpr Voltage least_led_voltage = volts(0.5);
constexpr Voltage most_led_voltage = volts(30);

void read_drive(const Setting& table, BacklightSpec& spec) {
    const Setting& drive = table["drive"];
    const std::string text = trimmed(drive.text());
    if (!text.ends_with('V') && !text.ends_with('A')) {
        drive.refuse(say("is \"{}\", which has the wrong unit. Give a voltage such as \"3.3 V\" or "
                         "a current such as \"20 mA\".",
                         text));
    }
    spec.drive_origin = table["origin"].text();
    spec.regulation = text.ends_with('V') ? Regulation::voltage : Regulation::current;
    const bool by_voltage = spec.regulation == Regulation::voltage;
    const std::string judged = by_voltage ? "current" : "voltage";
    if (table.find(by_voltage ? "voltage" : "current") != nullptr) {
        drive.refuse(say("is {}, so the backlight is judged on its {}. Give backlight.{1} alone.",
                         text, judged));
    }
    if (by_voltage) {
        spec.voltage.typical = drive.quantity(least_led_voltage, most_led_voltage).millionths;
        spec.current = read_range<Current>(table[judged], 3000);
        require_both_bounds(table[judged], spec.current);
    } else {
        spec.current.typical = drive.quantity(least_led_current, most_led_current).millionths;
        spec.voltage = read_range<Voltage>(table[judged], 30);
        require_both_bounds(table[judged], spec.voltage);
    }
    if (spec.current.low() < least_led_current || spec.voltage.low() < least_led_voltage) {
        table[judged].refuse(say("has a minimum so low that a dead backlight would pass."));
    }
}

void read_ratings(const Setting& table, BacklightSpec& spec) {
    if (const Setting* most = table.find("absolute_max")) {
        most->only({"current", "power", "origin"});
        spec.max_origin = (*most)["origin"].text();
        spec.max_current = (*most)["current"].quantity(least_led_current, most_led_current);
        if (const Setting* power = most->find("power")) {
            spec.max_power = power->quantity(Power::of(1), Power::of(90'000));
        }
    } else if (spec.regulation == Regulation::voltage) {
        table.refuse(
            say("is driven by a voltage, so it needs absolute_max for the current limit."));
    }
    if (const Setting* derating = table.find("derating_per_degree")) {
        derating->only({"current", "power"});
        spec.current_derating = (*derating)["current"].quantity(Current{}, milliamps(100));
        spec.power_derating = (*derating)["power"].quantity(Power{}, Power::of(1000));
    }
    const Setting* ceiling = table.find("voltage_ceiling");
    spec.voltage_ceiling =
        ceiling != nullptr ? ceiling->quantity(least_led_voltage, most_led_voltage) : volts(5);
}

} // namespace

BacklightSpec read_backlight(const Setting& table) {
    table.only({"drive", "origin", "voltage", "current", "absolute_max", "derating_per_degree",
                "voltage_ceiling", "reverse_voltage", "reverse_current"});
    BacklightSpec spec;
    read_drive(table, spec);
    read_ratings(table, spec);
    if (table.find("reverse_current") != nullptr || table.find("reverse_voltage") != nullptr) {
        spec.reverse_current = read_range<Current>(table["reverse_current"], 100);
        spec.reverse_voltage = table["reverse_voltage"].quantity(volts(1), most_led_voltage);
        if (!spec.reverse_current.max) {
            table["reverse_current"].refuse(say("needs a max."));
        }
    }

    const Setting& drive = table["drive"];
    if (spec.regulation == Regulation::current && spec.max_current &&
        spec.current.high() > *spec.max_current) {
        drive.refuse(
            say("is {}, above the absolute maximum of {}. Lower it or correct the maximum.",
                spec.current.high(), *spec.max_current));
    }
    if (spec.voltage.high() > spec.voltage_ceiling) {
        drive.refuse(
            say("needs up to {}, above the absolute maximum of {} that any backlight gets. "
                "If this one is rated for it, raise backlight.voltage_ceiling.",
                spec.voltage.high(), spec.voltage_ceiling));
    }
    drive.parsed([&](const auto&) { return backlight_drives(spec, rated_temperature); });
    return spec;
}

} // namespace lcdqc
