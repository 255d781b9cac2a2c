#include "station/ui/screens/receiving/lookalike_screen.hpp"

namespace lcdqc::ui {

LookalikeScreen::LookalikeScreen(Station& at, const LotRequest& request, const Lookalike& known,
                                 const std::function<void(const LotRequest&)>& settled)
    : ChoiceScreen(at, "lookalike", say("Supplier"), known.question(request.receipt.supplier)) {
    LotRequest same = request;
    same.receipt.supplier = known.name;
    LotRequest other = request;
    other.new_supplier = true;
    list->set(
        {{say("Yes, it is {}", known.name), say("Its history applies."),
          std::bind_front(settled, same)},
         {say("No, {} is another supplier", request.receipt.supplier),
          known.stricter ? say("Only QA can open this lot.") : say("It starts with no history."),
          std::bind_front(settled, other)}});
}

} // namespace lcdqc::ui
