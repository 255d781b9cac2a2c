#include "station/ui/screens/qa/supplier_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/qa/standing_screen.hpp"

namespace lcdqc::ui {

SupplierScreen::SupplierScreen(Station& at)
    : FormScreen(at, "suppliers", say("Suppliers and their severity"), {},
                 {supplier_field(at, say("Supplier")), module_field(at, say("Module"))},
                 say("Show")) {}

void SupplierScreen::submit() {
    open<StandingScreen>(form->text("supplier"), chosen_module(station, form->text("module")));
}

} // namespace lcdqc::ui
