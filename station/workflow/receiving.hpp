#pragma once

#include "db/suppliers.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

struct LotRequest {
    std::shared_ptr<const ModuleSpec> spec;
    Receipt receipt;
    int size = 0;
    bool resubmission = false; ///< The supplier has reworked this lot and sent it again.
    std::optional<std::uint64_t> seed;
};

struct ProposedLot {
    Lot lot; ///< All but its id.
    Standing standing;
};

/// The lot that a request would open, with the severity that the history calls for. Throws
/// InputError for a discontinued supplier, or a lot number that is already open or decided.
ProposedLot propose_lot(const Database& database, const LotRequest& request);

/// What may be a slip in a request that can be opened: a supplier's name that is nearly a known
/// one, or a resubmission that has shrunk.
Phrase receipt_warning(const Database& database, const LotRequest& request);

/// Refuses a lot whose plan is laxer than its supplier's history now calls for.
void require_current_severity(const Database& database, const Lot& lot);

/// Freezes the spec and the plan, draws the sample, and returns the lot's id.
std::string open_lot(Session& session, const LotRequest& request);
/// The same, as part of a larger transaction.
std::string open_lot(Session& session, Database::Transaction& transaction,
                     const LotRequest& request);

} // namespace lcdqc
