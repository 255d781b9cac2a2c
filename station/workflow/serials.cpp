#include "station/workflow/serials.hpp"

#include "db/logbook.hpp"
#include "db/part_numbers.hpp"
#include "inspection/receiving/label.hpp"
#include "inspection/spec/catalogue.hpp"
#include "inspection/spec/serial_pattern.hpp"
#include "station/workflow/people.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Shorter texts, such as 1, are alike by chance.
constexpr std::size_t least_telling = 4;

/// The records know every module but one whose file was only copied into the folder.
ModuleNames recorded_names(const RecordSource& records, const ModuleSpec& spec) {
    Words models = Catalogue().models();
    models.push_back(spec.model);
    for (const auto& change : load_spec_changes(records)) {
        models.push_back(change.model);
    }
    return ModuleNames(models, load_part_numbers(records));
}

/// What else the records show it to be.
Phrase known_as(const Label& label, const RecordSource& records) {
    std::string id = label.text;
    std::ranges::transform(id, id.begin(),
                           [](char c) { return is_letter(c) ? static_cast<char>(c & ~0x20) : c; });
    if (label.module_known && !label[LabelField::serial]) {
        return label.is_compound() ? say("a carton's label")
                                   : say("the module's model or part number");
    }
    if (records.first(
            {.kinds = {RecordKind::lot}, .lot = id, .keys_only = true, .scope = Scope::plant})) {
        return say("a lot's label");
    }
    const bool is_badge = std::ranges::any_of(people(records), [&](const Account& each) {
        return each.badge.size() >= least_telling && folded(each.badge) == folded(label.text);
    });
    return is_badge ? say("a person's badge") : Phrase();
}

/// What else it looks like. A serial may begin with K or Q, so those need more to go on.
Phrase looks_like(const Label& label, const Receipt* receipt) {
    using enum LabelField;
    const std::string text = folded(label.text);
    const auto is = [&](const std::string& value, LabelField field) {
        return value.size() >= least_telling &&
               (folded(value) == text || folded(value) == folded(label[field].value_or("")));
    };
    const std::string half = text.substr(0, text.size() / 2);
    const std::string count = label[quantity].value_or("");
    if (label.is_compound()) {
        return say("a carton's label");
    }
    if (label[part]) {
        return say("the module's model or part number");
    }
    if (label[lot] || (receipt != nullptr && is(receipt->lot_number, lot))) {
        return say("the supplier's lot number");
    }
    if (label[date_code] || (receipt != nullptr && is(receipt->date_code, date_code))) {
        return say("a date code");
    }
    if (receipt != nullptr && is(receipt->purchase_order, purchase_order)) {
        return say("the purchase order");
    }
    if (receipt != nullptr && count.size() > 1 && count.size() < 6 && "q" + count == text) {
        return say("a quantity");
    }
    // As in SN0001SN0002: two halves that differ only in their last digits.
    const std::string stem = half.substr(0, half.find_last_not_of("0123456789") + 1);
    const std::string rest = text.substr(half.size());
    const bool twice = half.size() > least_telling && rest.size() == half.size() && !stem.empty() &&
                       stem.size() < half.size() && rest.starts_with(stem) &&
                       is_digits(rest.substr(stem.size()));
    return twice ? say("two scans run together") : Phrase();
}

} // namespace

std::string serial_in(std::string_view scan, const RecordSource& records, const ModuleSpec& spec,
                      const Receipt* receipt) {
    if (trimmed(scan).empty()) {
        return {};
    }
    const Label label = read_label(scan, recorded_names(records, spec));
    const auto refuse_as = [&](const Phrase& what) {
        if (!what.empty()) {
            throw InputError(say("That is {}, and not a serial. Scan the unit's own label.", what));
        }
    };
    refuse_as(known_as(label, records));
    const auto inner = label[LabelField::serial];
    if (label.module_known && label[LabelField::part] != spec.model) {
        throw InputError(say("That label is of {}, and this unit should be {}.",
                             label[LabelField::part].value_or(""), spec.model));
    }
    // A leading S is as often the serial's own as an identifier. Only a pattern can tell.
    std::string whole =
        checked_text(label.is_compound() ? inner.value_or("") : label.text, say("The serial"), 100);
    const std::string& pattern = spec.serial_pattern;
    for (const std::string& each : {whole, inner.value_or("")}) {
        if (!pattern.empty() && !each.empty() && fits_serial_pattern(pattern, each)) {
            return each;
        }
    }
    refuse_as(label.is_compound() && inner ? Phrase() : looks_like(label, receipt));
    if (!pattern.empty()) {
        throw InputError(
            say("{} is no serial of {}: those fit the pattern {}.", whole, spec.model, pattern));
    }
    return whole;
}

} // namespace lcdqc
