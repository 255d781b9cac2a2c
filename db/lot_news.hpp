#pragma once

#include "db/sqlite/database.hpp"

namespace lcdqc {

/// A lot of the station's that a sync has brought news of.
struct LotNews {
    std::string id;
    bool changed = false; ///< It has records from another chain. Else it only reached the plant.
    std::string revision;
    std::string compare;
};

std::vector<LotNews> unsettled_lots(const Database& station);
/// Any news that has come since they were listed stays.
void note_settled(Database& station, const std::vector<LotNews>& lots);

} // namespace lcdqc
