#include "inspection/receiving/heading.hpp"

#include "inspection/receiving/vocabulary.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// A heading fits if it says all of `needs`, and nothing beyond that and `allows`.
struct HeadingPattern {
    ListField field;
    int rank;
    std::uint64_t needs;
    std::uint64_t allows = 0;
};

constexpr std::uint64_t amount_words = sense::quantity | sense::pieces | sense::thousands |
                                       sense::counted | sense::base | sense::unit | sense::part |
                                       sense::lot | sense::number | sense::several;
constexpr std::uint64_t lot_words = sense::number | sense::name | sense::part;
constexpr std::uint64_t date_words = sense::counted | sense::document | sense::posting;
constexpr std::uint64_t order_words = sense::number | sense::document | sense::own;
constexpr std::uint64_t packing_words =
    sense::quantity | sense::pieces | sense::unit | sense::number | sense::size | sense::several;

// The first that fits a field gives the rank.
constexpr auto heading_patterns = std::to_array<HeadingPattern>({
    {ListField::module, 4, sense::part | sense::maker, sense::number},
    {ListField::module, 3, sense::part, sense::number | sense::supplier | sense::own},
    {ListField::module, 2, sense::part | sense::name, sense::number | sense::supplier | sense::own},
    {ListField::supplier, 5, sense::supplier | sense::name},
    {ListField::supplier, 4, sense::supplier, sense::contact},
    {ListField::supplier, 3, sense::contact, sense::name},
    {ListField::supplier, 2, sense::supplier | sense::number},
    {ListField::lot, 5, sense::lot | sense::supplier, lot_words | sense::maker},
    {ListField::lot, 4, sense::lot | sense::maker, lot_words},
    {ListField::lot, 3, sense::lot, lot_words},
    {ListField::lot, 2, sense::lot | sense::own, lot_words},
    {ListField::quantity, 9, sense::quantity | sense::received, amount_words | sense::shipped},
    {ListField::quantity, 9, sense::counted | sense::received,
     amount_words & ~sense::lot & ~sense::number},
    {ListField::quantity, 8, sense::quantity | sense::shipped,
     amount_words | sense::supplier | sense::document},
    {ListField::quantity, 8, sense::counted | sense::shipped,
     amount_words & ~sense::lot & ~sense::number},
    {ListField::quantity, 7, sense::quantity | sense::pieces, amount_words},
    {ListField::quantity, 7, sense::quantity | sense::base, amount_words},
    {ListField::quantity, 6, sense::quantity, amount_words | sense::posting},
    {ListField::quantity, 6, sense::lot | sense::size},
    {ListField::quantity, 5, sense::unit | sense::several, sense::number | sense::base},
    {ListField::quantity, 5, sense::size},
    {ListField::quantity, 4, sense::counted | sense::accepted, amount_words},
    {ListField::quantity, 3, sense::quantity | sense::ordered, amount_words | sense::purchase},
    {ListField::quantity, 3, sense::counted | sense::ordered, amount_words & ~sense::number},
    {ListField::unit, 2, sense::unit,
     sense::base | sense::posting | sense::name | sense::part | sense::ordered | sense::purchase |
         sense::received | sense::shipped | sense::several},
    {ListField::po, 4, sense::ordered | sense::purchase, order_words},
    {ListField::po, 3, sense::ordered, order_words},
    {ListField::po, 2, sense::purchase, order_words},
    {ListField::date_code, 2, sense::date_code, sense::maker | sense::supplier | sense::number},
    {ListField::date_code, 1, sense::date | sense::maker},
    {ListField::received, 6, sense::date | sense::received, date_words},
    {ListField::received, 6, sense::counted | sense::received},
    {ListField::received, 5, sense::date},
    {ListField::received, 4, sense::date | sense::posting, date_words},
    {ListField::received, 3, sense::date | sense::shipped, date_words},
    {ListField::received, 3, sense::counted | sense::shipped},
    {ListField::received, 2, sense::date | sense::document},
    {ListField::carton, 2, sense::carton, sense::number},
    {ListField::cartons, 2, sense::carton | sense::several,
     sense::number | sense::base | sense::quantity},
    {ListField::carton_size, 3, sense::carton | sense::per, packing_words},
    {ListField::carton_size, 2, sense::carton | sense::pieces, packing_words},
    {ListField::loose, 2, sense::loose, packing_words | sense::carton},
    {ListField::movement, 3, sense::movement, sense::number},
    {ListField::movement, 2, sense::movement | sense::status},
    {ListField::status, 2, sense::status, sense::document},
});

} // namespace

Phrase title_of(ListField field) {
    return std::array{say("Module"),
                      say("Supplier"),
                      say("Supplier's lot"),
                      say("Quantity"),
                      say("Unit of measure"),
                      say("Purchase order"),
                      say("Date code"),
                      say("Received"),
                      say("Carton number"),
                      say("Number of cartons"),
                      say("Units in a carton"),
                      say("Loose units"),
                      say("Movement type"),
                      say("Status")}
        .at(static_cast<std::size_t>(field));
}

ColumnHeading::ColumnHeading(std::string_view text) : senses_(senses_in(text)) {}

int ColumnHeading::rank(ListField field) const {
    const std::uint64_t known = senses_ & ~sense::unknown;
    const auto* found = std::ranges::find_if(heading_patterns, [&](const HeadingPattern& each) {
        return each.field == field && (known & each.needs) == each.needs &&
               (known & ~each.needs & ~each.allows) == 0;
    });
    // A word that is not understood could turn the meaning, so such a heading comes last.
    return found == heading_patterns.end() ? 0 : says(sense::unknown) ? 1 : found->rank;
}

} // namespace lcdqc
