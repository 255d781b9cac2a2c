#include "station/ui/screens/receiving/receive_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/receiving/import_screen.hpp"
#include "station/ui/screens/receiving/lookalike_screen.hpp"
#include "station/ui/screens/receiving/plan_screen.hpp"
#include "station/workflow/module_library.hpp"

namespace lcdqc::ui {
namespace {

int parse_quantity(const std::string& text) {
    return LotSize::parse(required_text(text, say("Quantity"))).units();
}

std::vector<Field> receipt_fields(const Station& station) {
    using enum Field::Kind;
    return {module_field(station, say("Module: scan it, or type part of it")),
            supplier_field(station, say("Supplier")),
            required_field("lot", say("Supplier's lot"), 100),
            {"quantity", say("Quantity"), number, "", {}, checked_by(parse_quantity)},
            {"carton",
             say("Units in a carton (optional)"),
             number,
             "",
             {},
             checked_by(parse_carton_size, true)},
            {"po", say("Purchase order (optional)")},
            {"date_code", say("Date code (optional)")},
            {"resubmission", say("Reworked and resubmitted"), tick}};
}

} // namespace

ReceiveScreen::ReceiveScreen(Station& at, const std::string& model)
    : FormScreen(at, "receive", say("Receive a lot"), {}, receipt_fields(at),
                 say("Show the plan")) {
    set_action(Qt::Key_F3, say("Import a list"), [this] { open<ImportScreen>(); });
    if (!model.empty()) {
        form->set_text("module", chosen_module(station, model)->model);
        setFocusProxy(form->widget("supplier"));
    }
}

void ReceiveScreen::submit() {
    Receipt receipt{form->text("supplier"), form->text("lot"), form->text("po"),
                    form->text("date_code")};
    if (!form->text("carton").empty()) {
        receipt.cartons = {parse_carton_size(form->text("carton"))};
    }
    propose({chosen_module(station, form->text("module")), receipt,
             parse_quantity(form->text("quantity")), form->ticked("resubmission")});
}

void ReceiveScreen::propose(const LotRequest& request) {
    fetch(
        [request](Session& session) {
            require_approved(session, *request.spec, false);
            return std::tuple{
                propose_lot(session.db, request), receipt_warning(session.db, request),
                request.new_supplier ? std::nullopt : lookalike_of(session.db, request)};
        },
        [this, request](const auto& found) {
            const auto& [proposal, warning, lookalike] = found;
            lookalike ? open<LookalikeScreen>(request, *lookalike,
                                              std::bind_front(&ReceiveScreen::propose, this))
                      : open<PlanScreen>(request, proposal, warning);
        });
}

} // namespace lcdqc::ui
