#include "inspection/spec/table_readers.hpp"
#include "inspection/text/settings_draft.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Pins 1 to 14 of most modules.
const Words usual_pins{"VSS", "VDD", "V0",  "RS",  "RW",  "E",   "DB0",
                       "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7"};

/// The form in which two spellings are compared. A sign at the end counts, and no other mark.
std::string pin_spelling(std::string_view name) {
    const std::string bare = trimmed(substituted(name, ")", ""));
    const bool minus = bare.ends_with('-') || bare.ends_with("−") || bare.ends_with("–");
    return keyword(substituted(substituted(bare, "−", ""), "–", "")) + (bare.ends_with('+') ? "+"
                                                                        : minus             ? "-"
                                                                                            : "");
}

/// Each signal by its name here, and by those that datasheets give it.
const std::map<std::string, std::string>& signals_by_spelling() {
    static const auto all = [] {
        std::map<std::string, std::string> signals;
        const auto add = [&](const std::string& signal, const Words& others) {
            signals[keyword(signal)] = signal;
            for (const auto& other : others) {
                signals[other] = signal;
            }
        };
        add("VSS", {"gnd", "ground"});
        add("VDD", {"vcc"});
        add("V0", {"vo", "vl", "vlc", "vlcd", "contrast"});
        add("VEE", {"vout"});
        add("RS", {"di"});
        add("RW", {"rnw"});
        add("E", {"en", "enable"});
        add("A",
            {"a+", "anode", "led+", "leda", "leda+", "aled", "bl+", "bla", "l+", "vled", "vled+"});
        add("K", {"k-", "cathode", "led-", "ledk", "ledk-", "kled", "bl-", "blk", "l-", "vled-"});
        add("NC", {"-", "none", "notconnected", "noconnect", "noconnection"});
        for (int bit = 0; bit < 8; ++bit) {
            add("DB" + std::to_string(bit), {"d" + std::to_string(bit)});
        }
        for (const LightColour colour : rgb_colours) {
            const std::string signal = colour_signal(colour);
            for (const std::string& word : {keyword(signal), name_of(colour)}) {
                add(signal, {word, word + "-", word + "+", "led" + word, "led" + word + "-",
                             "led" + word + "+", word + "led", "k" + word, word + "k", "a" + word,
                             word + "a", "ledk" + word, "leda" + word});
            }
        }
        return signals;
    }();
    return all;
}

/// It also takes two names for one signal, as in "A (LED+)".
std::string parse_signal(const std::string& name) {
    const auto& known = signals_by_spelling();
    for (const std::string& spelling : {pin_spelling(name), keyword(name)}) {
        if (known.contains(spelling)) {
            return known.at(spelling);
        }
    }
    Words meant;
    for (const auto& part : split(substituted(name, "(", "/"), "/")) {
        const auto found = known.find(pin_spelling(part));
        if (found == known.end()) {
            Words signals = usual_pins;
            signals.insert(signals.end(), {"A", "K", "R", "G", "B", "VEE", "NC"});
            return signals[choose(name, signals, say("signal"))];
        }
        if (!contains(meant, found->second)) {
            meant.push_back(found->second);
        }
    }
    if (meant.size() != 1) {
        throw InputError(say("\"{}\" is one of {}, as the module was built. Write the one that "
                             "yours has.",
                             name, join(meant)));
    }
    return meant.front();
}

void require_whole_set(const Setting& list, const Words& pins) {
    const auto count = [&](const std::string& signal) { return std::ranges::count(pins, signal); };
    MistakeList mistakes;
    for (const auto& signal : usual_pins) {
        // A supply may have several pins.
        if (count(signal) == 0 || (count(signal) > 1 && signal != "VSS" && signal != "VDD")) {
            mistakes.add(list.mistake(
                say("lists {} {} times. It must be there once.", signal, count(signal))));
        }
    }
    const bool any_colour = count("R") + count("G") + count("B") > 0;
    const bool all_colours = count("R") * count("G") * count("B") > 0;
    const bool has_anode = count("A") > 0;
    const bool has_cathode = count("K") > 0;
    if (any_colour ? !all_colours || has_anode == has_cathode : has_anode != has_cathode) {
        mistakes.add(list.mistake(say("has only a part of a backlight. List A and K; or R, G and B "
                                      "with the A or the K that they share; or none of them.")));
    }
    mistakes.throw_if_any();
}

/// Such as "A15-K16". The usual pins go without saying if they are in the usual order.
std::string pinout_name(const Words& pins) {
    const auto first =
        std::search(pins.begin(), pins.end(), usual_pins.begin(), usual_pins.end()) - pins.begin();
    const bool usual = first < std::ssize(pins);
    Words others;
    for (int at = 0; at < std::ssize(pins); ++at) {
        if (pins[at] != "NC" && !(usual && at >= first && at < first + std::ssize(usual_pins))) {
            others.push_back(usual ? pins[at] + std::to_string(at + 1) : pins[at]);
        }
    }
    const bool moved =
        usual && first > 0 && std::ranges::count(pins.begin(), pins.begin() + first, "NC") > 0;
    others.insert(others.end(), moved ? 1 : 0, "VSS" + std::to_string(first + 1));
    return !usual ? join(pins, "-") : others.empty() ? "14-pin" : join(others, "-");
}

void read_pins(const Setting& list, ModuleSpec& spec) {
    constexpr std::size_t most_pins = 64;
    if (list.items().size() > most_pins) {
        list.refuse(say("lists more than {} pins.", most_pins));
    }
    MistakeList mistakes;
    for (const auto& pin : list.items()) {
        if (!contains({"db0db7", "d0d7", "db07", "d07"}, keyword(SettingsDraft::literal(pin)))) {
            spec.pins.emplace_back("?");
            mistakes.check([&] { spec.pins.back() = pin.parsed(parse_signal); });
        } else {
            spec.pins.insert(spec.pins.end(), usual_pins.end() - 8, usual_pins.end());
        }
    }
    mistakes.throw_if_any();
    if (!contains(spec.pins, "V0") && contains(spec.pins, "VEE")) {
        *std::ranges::find(spec.pins, "VEE") = "V0";
        spec.assumptions.push_back(say(
            "No pin is V0, so VEE on pin {} is taken for the contrast input", spec.pin_of("V0")));
    }
    require_whole_set(list, spec.pins);
}

} // namespace

std::string colour_signal(LightColour colour) {
    return std::array{"", "R", "G", "B"}.at(static_cast<std::size_t>(colour));
}

void read_connector(const Setting& table, ModuleSpec& spec) {
    check_each({[&] {
                    table.only({"pinout", "pins"});
                },
                [&] { spec.pinout = table.text_or("pinout"); },
                [&] { read_pins(table["pins"], spec); }});
    spec.pinout = spec.pinout.empty() ? pinout_name(spec.pins) : spec.pinout;
}

void require_true_pinout(const Setting& connector, const ModuleSpec& spec) {
    for (const auto& [name, before, after] : {std::tuple("A15-K16", Words{}, Words{"A", "K"}),
                                              {"K15-A16", {}, {"K", "A"}},
                                              {"K1-A2", {"K", "A"}, {}},
                                              {"14-pin", {}, {}}}) {
        Words wired = before;
        wired.insert(wired.end(), usual_pins.begin(), usual_pins.end());
        wired.insert(wired.end(), after.begin(), after.end());
        for (std::size_t at = 0; at < std::min(wired.size(), spec.pins.size()); ++at) {
            if (keyword(spec.pinout) == keyword(name) && spec.pins[at] != wired[at] &&
                spec.pins[at] != "NC") {
                connector["pinout"].refuse(
                    say("is {}, whose adapter has {} on pin {}, where this module has {}. Remove "
                        "the name, or correct the pins.",
                        name, wired[at], at + 1, spec.pins[at]));
            }
        }
    }
}

} // namespace lcdqc
