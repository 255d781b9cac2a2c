#include "station/ui/widgets/lot_words.hpp"

namespace lcdqc::ui {

Phrase lot_words(const Lot& lot) {
    return lot.serials ? say("{}, outgoing lot {}", lot.spec->model, lot.receipt.lot_number)
                       : say("{} from {}, lot {}", lot.spec->model, lot.receipt.supplier,
                             lot.receipt.lot_number);
}

} // namespace lcdqc::ui
