#pragma once

#include "inspection/receiving/list_columns.hpp"

namespace lcdqc {

/// How a list writes its numbers and dates, as the whole of it shows.
class ListConventions {
public:
    ListConventions(const ListTable& table, const ListColumns& columns, const ListChoices& choices);

    /// An amount of `each` pieces, as a whole number of pieces. It may be 0 or negative. Throws
    /// InputError, which names both readings if two remain.
    [[nodiscard]] int pieces(const SheetCell& cell, int each) const;
    /// As 2026-03-01. Throws InputError.
    [[nodiscard]] std::string date(const SheetCell& cell) const;

private:
    void settle_marks(const ListTable& table, const ListColumns& columns);
    void settle_orders(const ListTable& table, const ListColumns& columns);
    void narrow_orders(const ListTable& table, std::size_t column);

    std::set<DecimalMark> marks_; ///< Those that the list bears witness to.
    bool comma_groups_ = false;   ///< With no witness, a comma is known to set thousands apart.
    std::set<DateOrder> orders_{DateOrder::day_first, DateOrder::month_first,
                                DateOrder::year_first};
};

} // namespace lcdqc
