#include "inspection/receiving/label.hpp"

#include "inspection/receiving/amounts.hpp"
#include "inspection/receiving/data_identifiers.hpp"
#include "inspection/receiving/gs1.hpp"
#include "inspection/receiving/keyboard_layout.hpp"
#include "inspection/sampling/plan.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/number.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

struct Separator {
    char control;
    std::string_view name;
    std::string_view sign;      ///< Unicode's picture of it.
    std::string_view code_page; ///< What Windows shows when a scanner types it by its number.
};
constexpr std::array separators{Separator{group_separator, "GS", "␝", "↔"},
                                Separator{'\x1E', "RS", "␞", "▲"},
                                Separator{'\x04', "EOT", "␄", "♦"}};

/// Scanners and terminals have several ways to show what cannot be printed.
std::string with_true_separators(std::string text) {
    for (const auto& [control, name, sign, code_page] : separators) {
        const std::string plain(name);
        for (const std::string& shown :
             {std::string(sign), std::string(code_page), "<" + plain + ">", "{" + plain + "}",
              "[" + plain + "]", "\\x" + hex(control), "\\x" + folded(hex(control)),
              std::string{'^', static_cast<char>(control + '@')}}) {
            text = substituted(text, shown, {&control, 1});
        }
    }
    return text;
}

std::vector<LabelItem> separated_items(std::string_view data) {
    std::vector<LabelItem> items;
    for (const auto& field : split(data, {&group_separator, 1})) {
        // 3Q is the unit of the quantity, and 7Q a quantity with its unit.
        if (field.starts_with("3Q") && counting_unit(field.substr(2)) != CountingUnit{}) {
            throw InputError(say("This label counts in {}, and not in pieces. Enter it by hand.",
                                 shortened(field.substr(2), 10)));
        }
        if (field.starts_with("7Q") && (field.ends_with("PC") || field.ends_with("EA"))) {
            items.emplace_back(LabelField::quantity, field.substr(2));
        }
        // The maker's number is the one to show if none is known.
        if (const auto item = identified_item(field)) {
            items.insert(field.starts_with("1P") ? items.begin() : items.end(), *item);
        }
    }
    return items;
}

/// What follows "[)>": envelopes of format 06, with data identifiers, or 05, with GS1's.
std::vector<LabelItem> enveloped_items(std::string_view message, const ModuleNames& modules) {
    std::vector<LabelItem> items;
    for (const auto& envelope : split(message.substr(0, message.find('\x04')), "\x1E")) {
        const std::string data = envelope.substr(std::min<std::size_t>(2, envelope.size()));
        const bool separated = data.find(group_separator) != std::string::npos;
        if (!envelope.empty() && !envelope.starts_with("05") && !envelope.starts_with("06")) {
            throw InputError(say("This label is of ISO 15434's format {}. Only 05 and 06 are read.",
                                 envelope.substr(0, 2)));
        }
        const auto more = envelope.empty()             ? std::vector<LabelItem>{}
                          : envelope.starts_with("05") ? gs1_items(data).items
                          : separated                  ? separated_items(data)
                                                       : run_together_items(data, modules);
        items.insert(items.end(), more.begin(), more.end());
    }
    return items;
}

/// Such as {pbn:PICK1,on:WM1,pc:C900001,pm:LT-1602I-201,qty:165}. Its `on` is LCSC's number for the
/// order, and not the buyer's.
std::vector<LabelItem> lcsc_items(std::string_view text) {
    if (!text.ends_with('}')) {
        throw InputError(say("This label is cut short. Scan it again."));
    }
    std::map<std::string, std::string> values;
    std::string key;
    for (const auto& part : split(substituted(text.substr(1, text.size() - 2), "\"", ""), ",")) {
        const auto colon = part.find(':');
        key = colon == std::string::npos ? key : keyword(part.substr(0, colon));
        // A value may itself have a comma.
        values[key] += colon == std::string::npos ? "," + part : part.substr(colon + 1);
    }
    std::vector<LabelItem> items;
    for (const std::string name : {"pm", "mc", "pc", "qty"}) {
        if (const std::string value = trimmed(values[name]); !value.empty() && value != "null") {
            items.emplace_back(name == "qty" ? LabelField::quantity : LabelField::part, value);
        }
    }
    return items;
}

/// A code is taken for one with an identifier only if its value is of that kind.
std::vector<LabelItem> single_items(const std::string& text, const ModuleNames& modules) {
    const auto item = identified_item(text);
    if (!item) {
        return {};
    }
    const auto& [field, value] = *item;
    const bool fits = field == LabelField::quantity    ? is_digits(value) && value.size() <= 8
                      : field == LabelField::date_code ? is_digits(value) && value.size() >= 4
                      : field == LabelField::part
                          ? text[0] != 'P' || !modules.named(value).empty()
                          : std::ranges::any_of(value, is_digit) || is_digit(text[0]);
    // The S of SN0002 is the serial's own.
    const bool is_whole = text.starts_with("SN");
    return fits ? std::vector{is_whole ? LabelItem{field, text} : *item} : std::vector<LabelItem>{};
}

/// One in ten long numeric serials has a right check digit by chance.
bool is_bare_gs1(const std::string& text, const ModuleNames& modules) {
    const bool could_be_serial = is_digits(text) && text.size() <= 20;
    return looks_like_gs1(text) && (!could_be_serial || !modules.named(text.substr(2, 14)).empty());
}

std::string checked_value(LabelField field, const std::string& value) {
    if (field != LabelField::quantity) {
        return checked_text(value, title_of(field), 100);
    }
    std::string number = folded(value);
    for (const std::string_view unit : {"pcs", "pc", "ea"}) {
        number.resize(number.size() - (number.ends_with(unit) ? unit.size() : 0));
    }
    return at_place(title_of(field),
                    [&] { return std::to_string(parse_count(number, 1, LotSize::most)); });
}

void fill(Label& label, const std::vector<LabelItem>& items, const ModuleNames& modules) {
    const auto is_known = [&](const LabelItem& item) {
        return !modules.named(item.second).empty();
    };
    label.module_known = std::ranges::any_of(items, [&](const LabelItem& item) {
        return item.first == LabelField::part && is_known(item);
    });
    for (const auto& item : items) {
        const auto& [field, printed] = item;
        const bool is_part = field == LabelField::part;
        if (is_part && label.module_known && !is_known(item)) {
            continue;
        }
        const std::string value =
            is_part && is_known(item) ? modules.named(printed) : checked_value(field, printed);
        const auto first = label.fields.emplace(field, value).first;
        // 9D and 10D may write one date in two ways.
        if (first->second != value &&
            (is_part ? label.module_known : field != LabelField::date_code)) {
            throw InputError(
                say("The label gives two values for {}: \"{}\" and \"{}\". Enter it by hand.",
                    title_of(field), first->second, value));
        }
    }
    if (const auto part = label[LabelField::part]; part && !label.module_known) {
        label.doubt = joined({say("\"{}\" is not a known module. If it is one of yours, have QA "
                                  "add it as a part number.",
                                  *part),
                              label.doubt},
                             " ");
    }
}

/// ISO/IEC 15424: a bracket, a letter for the symbology and a digit for its mode.
bool has_symbology_prefix(std::string_view text) {
    return text.size() > 3 && text[0] == ']' && is_letter(text[1]) &&
           (is_digit(text[2]) || is_letter(text[2]));
}

} // namespace

Phrase title_of(LabelField field) {
    return std::array{say("Module"),         say("Quantity"),  say("Supplier's lot"),
                      say("Purchase order"), say("Date code"), say("Serial")}
        .at(static_cast<std::size_t>(field));
}

std::optional<std::string> Label::operator[](LabelField field) const {
    const auto found = fields.find(field);
    return found == fields.end() ? std::nullopt : std::optional(found->second);
}

bool is_meant_as_label(const Label& label, bool in_text_field, bool after_single_code) {
    if (label.kind != Label::Kind::single) {
        // A part number of digits alone could as well be a quantity or an order.
        return label.is_compound() || (label.module_known && !is_digits(label.text));
    }
    return !label[LabelField::serial] &&
           (!in_text_field || label.prefixed || after_single_code || is_digit(label.text[0]));
}

std::string separator_sign(char typed_with_ctrl) {
    const auto* found = std::ranges::find(separators, static_cast<char>(typed_with_ctrl - '@'),
                                          &Separator::control);
    return found == separators.end() ? "" : std::string(found->sign);
}

Label read_label(std::string_view scan, const ModuleNames& modules) {
    if (scan.size() > most_scan_bytes) {
        throw InputError(say("{} is longer than {} characters.", say("The scan"), most_scan_bytes));
    }
    require_right_layout(scan);
    std::string text = with_true_separators(trimmed(scan));
    const bool prefixed = has_symbology_prefix(text);
    const bool is_gs1 =
        prefixed && contains({"]C1", "]d2", "]Q3", "]e0", "]J1"}, text.substr(0, 3));
    text.erase(0, prefixed ? 3 : 0);
    Label label{.text = text, .prefixed = prefixed};
    std::vector<LabelItem> items;
    // Mouser's labels have a stray ">" before the header.
    if (const auto header = text.find("[)>"); header <= 1) {
        label.kind = Label::Kind::iso_15434;
        items = enveloped_items(std::string_view(text).substr(header + 3), modules);
    } else if (!modules.named(text).empty()) {
        items = {{LabelField::part, text}};
    } else if (is_gs1 || text.starts_with(group_separator) || is_bare_gs1(text, modules)) {
        label.kind = Label::Kind::gs1;
        const Gs1Items read = gs1_items(text);
        items = read.items;
        label.doubt = read.doubt;
    } else if (text.starts_with('{') && text.find(':') != std::string::npos) {
        label.kind = Label::Kind::lcsc;
        items = lcsc_items(text);
    } else {
        items = single_items(checked_text(text, say("The scan"), most_scan_bytes), modules);
        label.kind = items.empty() || items.front().second == text ? Label::Kind::plain
                                                                   : Label::Kind::single;
    }
    fill(label, items, modules);
    return label;
}

std::string scanned_text(std::string_view scan) {
    const std::string text = trimmed(scan);
    return has_symbology_prefix(text) ? text.substr(3) : text;
}

} // namespace lcdqc
