#include "inspection/spec/table_readers.hpp"

namespace lcdqc {
namespace {

Range<Duration> read_execution(const Setting& setting) {
    Range<Duration> time(read_limit(setting, Dimension::time, 10));
    if (time.min) {
        setting.refuse(say("takes a maximum and no minimum."));
    }
    return time;
}

/// With a typical time alone, the limit is the longest that any datasheet known to us allows.
void read_longest(Range<Duration>& time, const Setting* given, Duration house) {
    time = given != nullptr ? read_execution(*given) : time;
    time.max = time.max.value_or(house_bound(std::max(house, time.nominal() * 3 / 2)));
}

void read_timing(const Setting& table, BusTiming& bus) {
    const std::vector<std::tuple<std::string, Duration*, Duration>> figures{
        {"enable_cycle", &bus.enable_cycle, microseconds(100)},
        {"enable_pulse", &bus.enable_pulse, microseconds(100)},
        {"address_setup", &bus.address_setup, microseconds(100)},
        {"address_hold", &bus.address_hold, microseconds(100)},
        {"data_setup", &bus.data_setup, microseconds(100)},
        {"data_hold", &bus.data_hold, microseconds(100)},
        {"read_delay", &bus.read_delay, microseconds(100)},
        {"power_up", &bus.power_up, milliseconds(1000)},
        {"busy_read_delay", &bus.busy_read_delay, milliseconds(1)}};
    MistakeList mistakes;
    Words keys{"origin"};
    for (const auto& figure : figures) {
        keys.push_back(std::get<std::string>(figure));
        mistakes.check([&] {
            const auto& [key, time, most] = figure;
            *time = table[key].quantity(Duration{}, most);
            bus.origins[key] =
                table[key].is_borrowed() ? std::string(house_origin) : origin_in(table);
        });
    }
    mistakes.check([&] { table.only(keys); });
    mistakes.throw_if_any();
}

} // namespace

void read_controller(const Setting& table, ModuleSpec& spec) {
    ControllerSpec& controller = spec.controller;
    check_each(
        {[&] {
             table.only({"name", "timing", "execution", "ordinary_execution"});
         },
         [&] { controller.name = table.text_or("name", "HD44780-class"); },
         [&] { read_timing(table["timing"], controller.timing); },
         [&] { read_longest(controller.execution, table.find("execution"), milliseconds(2.16)); },
         [&] {
             read_longest(controller.ordinary_execution, table.find("ordinary_execution"),
                          microseconds(100));
         }});
    Words borrowed;
    for (const auto& entry : table["timing"].entries()) {
        if (entry.is_borrowed() && entry.key() != "origin") {
            borrowed.push_back(entry.key());
        }
    }
    if (!borrowed.empty()) {
        spec.assumptions.push_back(borrowed.size() == controller.timing.origins.size()
                                       ? say("The bus timing is in-house")
                                       : say("These bus times are in-house: {}", join(borrowed)));
    }
}

void require_possible_timing(const Setting& timing, const BusTiming& bus) {
    if (bus.enable_pulse > bus.enable_cycle && !timing["enable_cycle"].is_borrowed()) {
        timing["enable_cycle"].refuse(say(
            "is shorter than the pulse of {} within it. Correct one of them.", bus.enable_pulse));
    }
}

} // namespace lcdqc
