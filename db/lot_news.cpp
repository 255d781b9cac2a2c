#include "db/lot_news.hpp"

namespace lcdqc {

std::vector<LotNews> unsettled_lots(const Database& station) {
    std::vector<LotNews> lots;
    for (const auto& row :
         station.select("SELECT lot_id, revision <> settled, revision, compare FROM lot_news WHERE "
                        "(revision <> settled OR compare OR fetching) AND NOT fetching",
                        {})) {
        lots.push_back({row[0], row[1] == "1", row[2], row[3]});
    }
    return lots;
}

void note_settled(Database& station, const std::vector<LotNews>& lots) {
    Database::Transaction transaction(station);
    for (const auto& lot : lots) {
        transaction.run(
            "UPDATE lot_news SET settled = $2, compare = max(compare - $3, 0) WHERE lot_id = $1",
            {lot.id, lot.revision, lot.compare});
    }
    transaction.commit();
}

} // namespace lcdqc
