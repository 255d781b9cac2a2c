#pragma once

#include "inspection/text/words.hpp"

#include <cstdint>

namespace lcdqc {

/// What a column of a receiving list can give. A list can do without those after `quantity`.
enum class ListField {
    module,
    supplier,
    lot,
    quantity,
    unit,
    po,
    date_code,
    received,
    carton,      ///< A carton's number, or a range of them.
    cartons,     ///< How many there are.
    carton_size, ///< The pieces in one.
    loose,       ///< The pieces beyond the full cartons.
    movement,    ///< SAP's movement type, or its mark of debit or credit.
    status
};
template <>
struct Named<ListField> {
    static constexpr std::array names{"module",      "supplier",  "lot",      "quantity", "unit",
                                      "po",          "date_code", "received", "carton",   "cartons",
                                      "carton_size", "loose",     "movement", "status"};
};
constexpr std::size_t list_field_count = Named<ListField>::names.size();
Phrase title_of(ListField field);

/// What the words of a heading say, as bits.
namespace sense {
enum : std::uint64_t {
    quantity = 1ULL << 0,
    pieces = 1ULL << 1,
    thousands = 1ULL << 2,
    received = 1ULL << 3,
    shipped = 1ULL << 4,
    ordered = 1ULL << 5,
    purchase = 1ULL << 6,
    accepted = 1ULL << 7,
    owed = 1ULL << 8,    ///< Ordered, and not yet sent.
    counted = 1ULL << 9, ///< A word such as "Shipped", which can head a quantity by itself.
    lot = 1ULL << 10,
    supplier = 1ULL << 11,
    contact = 1ULL << 12,
    maker = 1ULL << 13,
    own = 1ULL << 14,
    name = 1ULL << 15,
    number = 1ULL << 16,
    date = 1ULL << 17,
    date_code = 1ULL << 18,
    unit = 1ULL << 19,
    carton = 1ULL << 20,
    several = 1ULL << 21,
    per = 1ULL << 22,
    part = 1ULL << 23,
    movement = 1ULL << 24,
    status = 1ULL << 25,
    posting = 1ULL << 26,
    document = 1ULL << 27,
    base = 1ULL << 28, ///< In the unit that stock is kept in, or in all.
    size = 1ULL << 29,
    aside = 1ULL << 30, ///< About something else, such as a price or a due date.
    loose = 1ULL << 31, ///< What is left over after the full cartons.
    unknown = 1ULL << 32
};
} // namespace sense

/// A column's heading, read word by word in English, German and Chinese. "Lieferantencharge",
/// "Vendor batch no." and "供应商批号" all say supplier and lot.
class ColumnHeading {
public:
    explicit ColumnHeading(std::string_view text);

    /// Whether it says any of these.
    [[nodiscard]] bool says(std::uint64_t senses) const { return (senses_ & senses) != 0; }
    /// How well it names the field: the higher the better, and 0 for not at all.
    [[nodiscard]] int rank(ListField field) const;
    /// Whether it names the field, with no word that is unknown.
    [[nodiscard]] bool names(ListField field) const {
        return !says(sense::unknown) && rank(field) > 0;
    }

private:
    std::uint64_t senses_ = 0;
};

} // namespace lcdqc
