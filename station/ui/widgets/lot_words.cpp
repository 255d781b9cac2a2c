#include "station/ui/widgets/lot_words.hpp"

#include <QDateTime>

namespace lcdqc::ui {

Phrase lot_words(const Lot& lot) {
    return say("{} from {}, lot {}", lot.spec->model, lot.receipt.supplier, lot.receipt.lot_number);
}

std::string local_time(const std::string& utc) {
    return QDateTime::fromMSecsSinceEpoch(utc_milliseconds(utc))
        .toString("yyyy-MM-dd HH:mm")
        .toStdString();
}

} // namespace lcdqc::ui
