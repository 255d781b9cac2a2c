#pragma once

#include "inspection/receiving/receiving_list.hpp"
#include "reports/document/document.hpp"
#include "station/workflow/receiving.hpp"

namespace lcdqc {

struct ListedLot {
    Phrase place;
    std::vector<int> rows;
    LotRequest request;
    std::string id;
    bool known = false; ///< An earlier import, or someone by hand, has already opened it.
    std::vector<EarlierLot> earlier; ///< The other deliveries under its lot number.
    Phrase plan;
};

struct CheckedList {
    std::vector<ListedLot> lots;
    ListAccount account;
};

/// Reads a receiving list and checks every lot against the database, storing nothing. Throws
/// InputError, naming the row, the column and the cause.
CheckedList check_receiving_list(const Database& database, const std::string& modules_folder,
                                 const TableFile& file, const ListChoices& choices = {});

/// Opens the lots that are not known, all of them or none, and fills in their ids.
void open_listed_lots(Session& session, std::vector<ListedLot>& lots);

Document receiving_sheet(const CheckedList& list);

} // namespace lcdqc
