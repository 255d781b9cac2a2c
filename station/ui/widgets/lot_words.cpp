#include "station/ui/widgets/lot_words.hpp"

namespace lcdqc::ui {

Phrase lot_words(const Lot& lot) {
    return say("{} from {}, lot {}", lot.spec->model, lot.receipt.supplier, lot.receipt.lot_number);
}

} // namespace lcdqc::ui
