#pragma once

#include "inspection/receiving/module_names.hpp"

#include <optional>

namespace lcdqc {

enum class LabelField { part, quantity, lot, purchase_order, date_code, serial };
Phrase title_of(LabelField field);

/// One item of a label. A label can give a part several numbers.
using LabelItem = std::pair<LabelField, std::string>;

/// What one scan says.
struct Label {
    enum class Kind {
        plain,  ///< Text with no identifier.
        single, ///< One item behind its data identifier, such as Q165.
        iso_15434,
        gs1,
        lcsc
    };

    Kind kind = Kind::plain;
    std::string text;      ///< The scan without its symbology prefix.
    bool prefixed = false; ///< It had one, so it came from a scanner and not from a keyboard.
    /// The part is the known model that it names, or else its number as printed.
    std::map<LabelField, std::string> fields;
    bool module_known = false;
    Phrase doubt; ///< What a person should check.

    [[nodiscard]] std::optional<std::string> operator[](LabelField field) const;
    /// Whether it is a label of several items, as a carton's is.
    [[nodiscard]] bool is_compound() const { return kind != Kind::plain && kind != Kind::single; }
};
template <>
struct Named<Label::Kind> {
    static constexpr std::array names{"plain", "single", "iso-15434", "gs1", "lcsc"};
};

constexpr std::size_t most_scan_bytes = 1000;

/// Reads ISO/IEC 15434 with ECIA's data identifiers, GS1, LCSC's QR code, or a single code. Throws
/// InputError for a damaged label, one with two readings, or the text of a wrong keyboard layout.
Label read_label(std::string_view scan, const ModuleNames& modules);

/// A scan without what its scanner put before it, to compare with a text that is known.
std::string scanned_text(std::string_view scan);

/// Whether text that was entered in a form is a label, and not the field's own value. A lot number
/// may well be K123 or Q165. So in a field that takes any text, those count as codes only with a
/// symbology prefix, or straight after another single code.
bool is_meant_as_label(const Label& label, bool in_text_field, bool after_single_code);

/// The visible sign, such as ␝, for a separator that a scanner types as Ctrl and this character.
/// Empty for any other character.
std::string separator_sign(char typed_with_ctrl);

} // namespace lcdqc
