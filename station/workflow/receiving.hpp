#pragma once

#include "db/suppliers.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

struct LotRequest {
    std::shared_ptr<const ModuleSpec> spec;
    Receipt receipt;
    int size = 0;
    bool resubmission = false; ///< The supplier has reworked this lot and sent it again.
    /// Without one, the same delivery always gets the same draw at this station.
    std::optional<std::uint64_t> seed;
    bool new_supplier = false; ///< The person says that it is not the one whose name is close.
    bool spec_by_path = false; ///< The person named a spec file, rather than a model.
    bool further = false;      ///< Its list has another row for each earlier lot that it could be.
    std::shared_ptr<const Words> serials; ///< Of an outgoing lot.
};

struct ProposedLot {
    Lot lot; ///< All but its id.
    Standing standing;
    std::vector<EarlierLot> earlier; ///< Every lot under its supplier's lot number.
};

/// The lot that a request would open, with the severity that the history calls for. Throws
/// InputError for a discontinued supplier, or a delivery that was already received.
ProposedLot propose_lot(const Database& database, const LotRequest& request);

/// A known supplier whose name is close to that of a new one.
struct Lookalike {
    std::string name;
    /// Its history would make this lot harder to pass, so only QA may say that they differ.
    bool stricter = false;

    [[nodiscard]] Phrase question(const std::string& typed) const;
};
std::optional<Lookalike> lookalike_of(const Database& database, const LotRequest& request);

/// What may be a slip in a request that can be opened: a supplier's name that is nearly a known
/// one, a resubmission that has shrunk, or a lot number that has come before.
Phrase receipt_warning(const Database& database, const LotRequest& request);

/// Refuses more units than the rejected lot had.
void require_no_larger(const EarlierLot& rejected, int size);
/// Refuses a lot whose supplier is discontinued, or whose plan is laxer than the history now calls
/// for. A lot that has begun may finish one step laxer, and a rejected one always may.
void require_current_severity(const Database& database, const LotState& state);
/// The lot's plan for this size, each class on its own severity or on a stricter that is now due.
SamplingPlan plan_now_due(const Database& database, const Lot& lot, LotSize size);

/// Freezes the spec and the plan, draws the sample, and returns the lot's id.
std::string open_lot(Session& session, const LotRequest& request);
/// The same for a first submission, as part of a larger transaction.
std::string open_lot(Session& session, Database::Transaction& transaction,
                     const LotRequest& request);

} // namespace lcdqc
