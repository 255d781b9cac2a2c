#pragma once

#include "inspection/tables/sheet.hpp"

#include <map>

namespace lcdqc {

enum class DecimalMark { point, comma };
template <>
struct Named<DecimalMark> {
    static constexpr std::array names{"point", "comma"};
};

/// A cell that is a number, with any words round it.
struct Amount {
    /// In millionths, for each mark that makes a number of it. "1.200" is 1.2 or 1200.
    std::map<DecimalMark, std::int64_t> readings;
    std::string before; ///< Such as a currency.
    std::string after;  ///< Such as "pcs".

    explicit Amount(const SheetCell& cell);
    /// Whether it is a number with nothing round it but a unit of measure.
    [[nodiscard]] bool is_count() const;
};

/// A unit of measure that modules are counted in.
struct CountingUnit {
    int pieces = 1; ///< 0 for a carton whose size it does not say.
    bool is_carton = false;
    bool operator==(const CountingUnit&) const = default;
};
/// Nothing for a word that is no such unit.
std::optional<CountingUnit> counting_unit(std::string_view text);

} // namespace lcdqc
