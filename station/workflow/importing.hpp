#pragma once

#include "reports/document/document.hpp"
#include "station/workflow/receiving.hpp"

namespace lcdqc {

struct ListedLot {
    int row = 0;
    LotRequest request;
    std::string id;
    bool known = false; ///< An earlier import, or someone by hand, has already opened it.
    Phrase plan;
    Phrase warning;
};

/// Reads a receiving list and checks every row against the database, storing nothing. Throws
/// InputError, naming the row, the column and the cause.
std::vector<ListedLot> check_receiving_list(const Database& database,
                                            const std::string& modules_folder,
                                            const std::string& file, std::string_view text);

/// Opens the lots that are not known, all of them or none, and fills in their ids.
void open_listed_lots(Session& session, std::vector<ListedLot>& lots);

Document receiving_sheet(const std::vector<ListedLot>& lots);

} // namespace lcdqc
