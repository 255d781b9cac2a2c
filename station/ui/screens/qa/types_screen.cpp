#include "station/ui/screens/qa/types_screen.hpp"

#include "reports/content/comparison_sheet.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/workflow/supplier_actions.hpp"

namespace lcdqc::ui {
namespace {

std::vector<Field> types_fields() {
    using enum Field::Kind;
    return {{"size", say("Quantity"), number, "", {}, checked_by(LotSize::parse)},
            {"minutes",
             say("Minutes for a unit"),
             number,
             "",
             {},
             checked_by(parse_minutes, true),
             say("as measured")}};
}

} // namespace

TypesScreen::TypesScreen(Station& at, std::string supplier, std::shared_ptr<const ModuleSpec> spec)
    : FormScreen(at, "types", say("Compare plans"),
                 say("Single, double and multiple sampling for {} from {}, at the quality of its "
                     "latest lots.",
                     spec->model, supplier),
                 types_fields(), say("Show")),
      supplier_(std::move(supplier)), spec_(std::move(spec)) {}

void TypesScreen::submit() {
    fetch(
        [typed = form->answers(), supplier = supplier_, spec = spec_](Session& session) {
            const Standing standing = supplier_standing(session.db, supplier, *spec);
            const ComparisonBasis basis =
                typed.text("minutes").empty()
                    ? measured_basis(session.db, standing, *spec)
                    : ComparisonBasis{standing.quality, parse_minutes(typed.text("minutes"))};
            return comparison_sheet(say("{} from {}", spec->model, supplier),
                                    compare_types(LotSize::parse(typed.text("size")),
                                                  standing.scheme, standing.severities(), basis));
        },
        [this](const Document& sheet) { open<DocumentScreen>("plans", title(), sheet, "plans"); });
}

} // namespace lcdqc::ui
