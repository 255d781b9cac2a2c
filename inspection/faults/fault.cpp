#include "inspection/faults/fault.hpp"

#include "inspection/text/errors.hpp"
#include "inspection/text/number.hpp"

#include <algorithm>
#include <charconv>

namespace lcdqc {
namespace {

/// A notation. Braces stand for a member of the fault, and brackets hold an optional ending.
struct FaultForm {
    FaultKind kind;
    std::string_view pattern;
    std::string_view example; ///< Empty for a form that only a diagnosis uses.
};

// These are a stored format. Where two could match the same text, the narrower comes first.
const std::vector<FaultForm>& fault_forms() {
    using enum FaultKind;
    static const std::vector<FaultForm> forms{
        {line_stuck, "stuck:{line}={level}", "stuck:DB3=0"},
        {vdd_open, "open:VDD", "open:VDD"},
        {v0_open, "open:V0", "open:V0"},
        {line_open, "open:{line}", "open:RS"},
        {bridge, "bridge:{line}+{other-line}", "bridge:DB2+DB3"},
        {bridge_or, "bridge-or:{line}+{other-line}", "bridge-or:DB2+DB3"},
        {power_intermittent, "intermittent:VDD", ""},
        {line_intermittent, "intermittent:{line}[={amount}]", "intermittent:DB5"},
        {bit_stuck, "{memory}:{address}.{bit}={level}", "ddram:45.3=1"},
        {cell, "{memory}:{address}", ""},
        {transition, "transition:{memory}:{address}.{bit}={level}", "transition:ddram:45.3=1"},
        {coupling_flips, "coupling:{memory}:{other}.{other-bit}:{edge}:{address}.{bit}=flip",
         "coupling:cgram:12.0:fall:13.3=flip"},
        {coupling, "coupling:{memory}:{other}.{other-bit}:{edge}:{address}.{bit}={level}",
         "coupling:ddram:12.0:rise:45.3=1"},
        {decoder_none, "decoder:{memory}:{address}=none", "decoder:ddram:12=none"},
        {decoder_other, "decoder:{memory}:{address}={other}", "decoder:ddram:12=13"},
        {decoder_both, "decoder:{memory}:{address}+{other}", "decoder:ddram:12+13"},
        {forgets, "forgets:{memory}:{address}.{bit}={level}[:{amount}]", "forgets:ddram:45.3=0"},
        {read_upset, "upset:{memory}:{address}.{bit}={level}", "upset:ddram:45.3=0"},
        {clear_crosstalk, "crosstalk:clear", "crosstalk:clear"},
        {cell_crosstalk, "crosstalk:{memory}:{address}", "crosstalk:cgram:12"},
        {crosstalk, "crosstalk:{memory}", "crosstalk:cgram"},
        {dead, "dead:{instruction}", "dead:clear"},
        {ignored, "ignored:{option}={level}", "ignored:entry-mode.s=0"},
        {busy_stuck, "busy:{level}", "busy:1"},
        {four_bit, "four-bit:broken", "four-bit:broken"},
        {oscillator, "fosc[:{amount}]", "fosc:140"},
        {slow_ordinary, "slow:ordinary[={amount}]", "slow:ordinary=200"},
        {slow, "slow:{instruction}[={amount}]", "slow:write=200"},
        {reset_by_light, "reset:backlight", "reset:backlight"},
        {rom, "rom[:{rom}]", "rom:A02"},
        {glyph, "glyph:{code}", "glyph:B1"},
        {dot, "dot:{column}.{row}={state}", "dot:7.3=off"},
        {row_open, "row:{row}=open", "row:3=open"},
        {row_short, "row:{row}=short", "row:3=short"},
        {column_open, "column:{column}=open", "column:7=open"},
        {column_short, "column:{column}=short", "column:7=short"},
        {weak_dot, "weak:{column}.{row}[={amount}]", "weak:7.3=50"},
        {ghosting, "ghost[:{amount}]", "ghost:40"},
        {uneven_contrast, "fade[:{amount}]", "fade:60"},
        {black_spot, "spot:black:{column}.{row}={amount}", "spot:black:7.3=0.8"},
        {white_spot, "spot:white:{column}.{row}={amount}", "spot:white:7.3=0.8"},
        {fibre, "fibre:{column}.{row}={amount}", "fibre:7.3=4"},
        {camera_covered, "camera:covered[={amount}]", "camera:covered"},
        {camera_blurred, "camera:blurred", "camera:blurred"},
        {camera_clipped, "camera:clipped", "camera:clipped"},
        {camera_overexposed, "camera:overexposed", "camera:overexposed"},
        {camera_glare, "camera:glare", "camera:glare"},
        {camera_speck, "camera:speck", "camera:speck"},
        {camera_frozen, "camera:frozen[={amount}]", "camera:frozen=4000"},
        {camera_unplugged, "camera:unplugged[={amount}]", "camera:unplugged"},
        {backlight_open, "backlight:open", "backlight:open"},
        {backlight_short, "backlight:short", "backlight:short"},
        {backlight_reversed, "backlight:reversed", "backlight:reversed"},
        {backlight_resistance, "backlight:resistance[={amount}]", "backlight:resistance=200"},
        {backlight_flicker, "backlight:flicker[={amount}]", "backlight:flicker"},
        {backlight_dies, "backlight:dies[={amount}]", "backlight:dies=2000"},
        {backlight_dark, "backlight:dark", "backlight:dark"},
        {backlight_miscoloured, "backlight:miscoloured", "red:backlight:miscoloured"},
        {backlight_contact, "backlight:contact", ""},
        {led, "led[:{amount}]", "led:6"},
        {forward_voltage, "vf[:{amount}]", "vf:4.41"},
        {forward_current, "if[:{amount}]", "if:15.1"},
        {reverse_current, "ir[:{amount}]", "ir:0.2"},
        {logic_current, "idd[:{amount}]", "idd:9"},
        {running_current, "idd-running[:{amount}]", "idd-running:20"},
        {vdd_min, "vdd-min[:{amount}]", "vdd-min:4.9"},
        {vdd_max, "vdd-max[:{amount}]", "vdd-max:5.1"},
        {no_power_on_reset, "power-on:unreset", "power-on:unreset"},
        {absent, "module:absent", "module:absent"}};
    return forms;
}

int hex_byte(const std::string& text) {
    int value = -1;
    const char* end = text.data() + text.size();
    if (std::from_chars(text.data(), end, value, 16).ptr != end || value < 0 || value > 0xFF) {
        throw InputError(say("\"{}\" is not two hexadecimal digits.", text));
    }
    return value;
}

/// Gives `visit` a placeholder's member of the fault, and how that is written: a number's base, or
/// the words for false and true.
template <typename F, typename Visit>
void visit_member(F& fault, std::string_view name, Visit visit) {
    const auto offer = [&](std::string_view wanted, auto& member, auto... manner) {
        if (name == wanted) {
            visit(member, manner...);
        }
    };
    offer("line", fault.line);
    offer("other-line", fault.other_line);
    offer("memory", fault.memory);
    offer("instruction", fault.instruction);
    offer("option", fault.option);
    offer("rom", fault.rom);
    offer("amount", fault.amount);
    offer("address", fault.at.address, 16);
    offer("other", fault.other.address, 16);
    offer("code", fault.code, 16);
    offer("bit", fault.at.bit, 10);
    offer("other-bit", fault.other.bit, 10);
    offer("column", fault.dot.column, 10);
    offer("row", fault.dot.row, 10);
    offer("level", fault.level, "0", "1");
    offer("state", fault.level, "off", "on");
    offer("edge", fault.on_rise, "fall", "rise");
}

struct MemberWriter {
    std::string& text;

    void operator()(Memory memory) const { text += folded(name_of(memory)); }
    void operator()(const auto& named) const { text += name_of(named); }
    void operator()(const std::optional<Rom>& rom) const { text += name_of(rom.value_or(Rom{})); }
    void operator()(const std::optional<std::int64_t>& amount) const {
        text += decimal_text(amount.value_or(0));
    }
    void operator()(int number, int base) const {
        text += base == 16 ? hex(number) : std::to_string(number);
    }
    void operator()(bool flag, const char* no, const char* yes) const { text += flag ? yes : no; }
};

struct MemberReader {
    const std::string& text;

    void operator()(Line& line) const { line = parse_name<Line>(text, say("signal")); }
    void operator()(Memory& memory) const { memory = parse_name<Memory>(text, "RAM"); }
    void operator()(Option& option) const { option = parse_name<Option>(text, say("option")); }
    void operator()(Instruction& instruction) const {
        instruction = parse_name<Instruction>(text, say("instruction"));
    }
    void operator()(std::optional<Rom>& rom) const { rom = parse_name<Rom>(text, "ROM"); }
    void operator()(std::optional<std::int64_t>& amount) const { amount = parse_decimal(text); }
    void operator()(int& number, int base) const {
        number = base == 16 ? hex_byte(text) : parse_count(text, 0, 999);
    }
    void operator()(bool& flag, const char* no, const char* yes) const {
        flag = choose(text, {no, yes}, say("state")) == 1;
    }
};

std::string spelt_out(std::string_view pattern, bool with_ending) {
    std::string text(with_ending ? pattern : pattern.substr(0, pattern.find('[')));
    std::erase_if(text, [](char c) { return c == '[' || c == ']'; });
    return text;
}

using Placeholders = std::vector<std::pair<std::string, std::string>>;

/// The text that stands for each placeholder, if `text` has the pattern's shape.
std::optional<Placeholders> matched(const std::string& pattern, std::string_view text) {
    Placeholders found;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        if (pattern[at] != '{') {
            if (text.empty() || std::tolower(static_cast<unsigned char>(pattern[at])) != text[0]) {
                return std::nullopt;
            }
            text.remove_prefix(1);
            continue;
        }
        const auto close = pattern.find('}', at);
        const auto length =
            close + 1 < pattern.size() ? text.find(pattern[close + 1]) : text.size();
        if (length == 0 || length == std::string_view::npos) {
            return std::nullopt;
        }
        found.emplace_back(pattern.substr(at + 1, close - at - 1), text.substr(0, length));
        text.remove_prefix(length);
        at = close;
    }
    return text.empty() ? std::optional(found) : std::nullopt;
}

/// The words with which a form can begin.
Words heads_of(const FaultForm& form) {
    return form.pattern.starts_with("{memory}")
               ? Words{"ddram", "cgram"}
               : Words{std::string(form.pattern.substr(0, form.pattern.find_first_of(":[")))};
}

Words all_heads() {
    Words heads;
    for (const auto& form : fault_forms()) {
        std::ranges::copy_if(heads_of(form), std::back_inserter(heads),
                             [&](const auto& head) { return !contains(heads, head); });
    }
    return heads;
}

} // namespace

bool Fault::like_poor_contact() const {
    using enum FaultKind;
    constexpr std::array kinds{vdd_open,           v0_open,           line_open,
                               power_intermittent, line_intermittent, backlight_open,
                               backlight_contact};
    return std::ranges::count(kinds, kind) > 0;
}

std::string notation_of(const Fault& fault) {
    const std::string pattern =
        spelt_out(std::ranges::find(fault_forms(), fault.kind, &FaultForm::kind)->pattern,
                  fault.amount || fault.rom);
    std::string text = fault.colour == LightColour::single ? "" : name_of(fault.colour) + ":";
    for (const auto& piece : split(pattern, "}")) {
        const auto open = std::min(piece.find('{'), piece.size());
        text += piece.substr(0, open);
        visit_member(fault, piece.substr(std::min(open + 1, piece.size())), MemberWriter{text});
    }
    return text;
}

Words notations_of(const Faults& faults) {
    Words all;
    std::ranges::transform(faults, std::back_inserter(all), notation_of);
    return all;
}

Fault parse_fault(std::string_view notation) {
    static const Words heads = all_heads();
    std::string text = folded(notation);
    std::erase(text, ' ');
    for (const LightColour colour : rgb_colours) {
        const std::string prefix = name_of(colour) + ":";
        if (text.starts_with(prefix) && std::ranges::count(text, ':') < 4) {
            Fault fault = parse_fault(text.substr(prefix.size()));
            if (!fault.of_backlight()) {
                throw InputError(say("only a fault of the backlight has a colour."));
            }
            fault.colour = colour;
            return fault;
        }
    }
    const auto colon = std::min(text.find(':'), text.size());
    const std::string& head = heads[choose(text.substr(0, colon), heads, say("kind"))];
    text.replace(0, colon, head);
    Words examples;
    for (const auto& form : fault_forms()) {
        if (!contains(heads_of(form), head)) {
            continue;
        }
        for (const bool with_ending : {true, false}) {
            if (const auto found = matched(spelt_out(form.pattern, with_ending), text)) {
                Fault fault{form.kind};
                for (const auto& [name, value] : *found) {
                    visit_member(fault, name, MemberReader{value});
                }
                return fault;
            }
        }
        examples.insert(examples.end(), form.example.empty() ? 0 : 1, std::string(form.example));
    }
    throw InputError(say("write it like {}.", join(examples)));
}

Words example_faults() {
    Words examples;
    for (const auto& form : fault_forms()) {
        if (!form.example.empty()) {
            examples.emplace_back(form.example);
        }
    }
    return examples;
}

} // namespace lcdqc
