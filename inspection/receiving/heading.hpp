#pragma once

#include "inspection/text/words.hpp"

namespace lcdqc {

/// What a column of a receiving list can give.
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
    movement,    ///< SAP's movement type.
    status
};
template <>
struct Named<ListField> {
    static constexpr std::array names{"module",      "supplier",  "lot",      "quantity", "unit",
                                      "po",          "date_code", "received", "carton",   "cartons",
                                      "carton_size", "movement",  "status"};
};
constexpr std::size_t list_field_count = Named<ListField>::names.size();
Phrase title_of(ListField field);

/// What the words of a heading say, as bits.
namespace sense {
enum : std::uint32_t {
    quantity = 1U << 0,
    pieces = 1U << 1,
    thousands = 1U << 2,
    received = 1U << 3,
    shipped = 1U << 4,
    ordered = 1U << 5,
    purchase = 1U << 6,
    accepted = 1U << 7,
    owed = 1U << 8,    ///< Ordered, and not yet sent.
    counted = 1U << 9, ///< A word such as "Shipped", which can head a quantity by itself.
    lot = 1U << 10,
    supplier = 1U << 11,
    contact = 1U << 12,
    maker = 1U << 13,
    own = 1U << 14,
    name = 1U << 15,
    number = 1U << 16,
    date = 1U << 17,
    date_code = 1U << 18,
    unit = 1U << 19,
    carton = 1U << 20,
    several = 1U << 21,
    per = 1U << 22,
    part = 1U << 23,
    movement = 1U << 24,
    status = 1U << 25,
    posting = 1U << 26,
    document = 1U << 27,
    base = 1U << 28, ///< In the unit that stock is kept in, or in all.
    size = 1U << 29,
    aside = 1U << 30, ///< About something else, such as a price or a due date.
    unknown = 1U << 31
};
} // namespace sense

/// A column's heading, read word by word in English, German and Chinese. "Lieferantencharge",
/// "Vendor batch no." and "供应商批号" all say supplier and lot.
class ColumnHeading {
public:
    explicit ColumnHeading(std::string_view text);

    /// Whether it says any of these.
    [[nodiscard]] bool says(std::uint32_t senses) const { return (senses_ & senses) != 0; }
    /// How well it names the field: the higher the better, and 0 for not at all.
    [[nodiscard]] int rank(ListField field) const;
    /// Whether it names the field, with no word that is unknown.
    [[nodiscard]] bool names(ListField field) const {
        return !says(sense::unknown) && rank(field) > 0;
    }

private:
    std::uint32_t senses_ = 0;
};

} // namespace lcdqc
