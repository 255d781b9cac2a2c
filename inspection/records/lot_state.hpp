#pragma once

#include "inspection/records/attempt_notes.hpp"
#include "inspection/records/ledger.hpp"

namespace lcdqc {

struct Decision;

/// Where a lot stands after its records so far. It holds no attempt, so its size does not grow with
/// the lot. The workflow decides on this.
class LotState {
public:
    explicit LotState(Lot opened = {});

    // Each takes the lot's next record.
    void add(const AttemptNote& note);
    void add(const UnitRecord& unit);
    /// `target` is the attempt that a reseat or a void names, and otherwise null.
    void add(const LotAction& action, const UnitRecord* target);
    void add(const Decision& made);

    /// The latest action of a kind, or null. A signing-off or cancelling that has lapsed is none.
    [[nodiscard]] const LotAction* action(LotAction::Kind kind) const;
    /// The latest nonconformance, from a rejection or raised by QA, or null.
    [[nodiscard]] const LotAction* nonconformance() const;
    /// The void, or the reseat with a retest, that set an attempt aside, or null.
    [[nodiscard]] const LotAction* set_aside(const UnitRecord& attempt) const;
    [[nodiscard]] int attempts_set_aside() const { return static_cast<int>(aside_.size()); }
    [[nodiscard]] bool counts(const UnitRecord& attempt) const;
    /// Of its rejection.
    [[nodiscard]] std::optional<Disposition> disposition() const;
    /// What now says what is to become of the lot. Null if nothing has since its latest
    /// nonconformance.
    [[nodiscard]] const LotAction* disposal() const;
    /// The other lots of its delivery, unless they are cancelled.
    [[nodiscard]] Words duplicates() const;

    Lot lot;
    Ledger ledger;
    OpenAttempts open;
    std::vector<LotAction> actions;
    std::optional<LotAction::Kind>
        ruling; ///< QA's release or rejection of the sample as it stands.
    int attempts_stored = 0;
    int attempts_interrupted = 0;
    Words inspectors;
    bool simulated = false;
    bool was_in_doubt = false;    ///< It has been held, or bound for that.
    std::optional<Stamp> decided; ///< Of the latest decision,
    LotResult decision;           ///< and its result.
    /// The rejections that no decision has knowingly overturned, by their records' ids.
    std::map<std::string, LotResult> rejections;
    bool upheld = false; ///< One of them stands, although the count no longer rejects.
    std::map<std::string, LotStatus> twins; ///< Every other lot of its delivery, as last noted.
    std::string keeper;                     ///< The code of the station that tests it,
    bool kept_here = true;                  ///< and whether that is the one that it was read at.
    /// When that station last heard from its plant, unless that is just now.
    std::string offline_since;
    bool plant_incomplete = false; ///< It was restored, and some station has not sent again.
    /// Covers the lot's records up to its signing-off, and the chain before them.
    std::string digest;
    std::string running_digest; ///< The same over all its records.
    Phrase damage;              ///< Why its records cannot be trusted. Empty if they can.
    std::int64_t read_to = 0;  ///< Where the database goes on from. 0 makes it read them all again.
    std::int64_t revision = 0; ///< Of what other stations have added to it.
    std::int64_t opened_at = 0; ///< The places in the database of its first record,
    std::int64_t signed_at = 0; ///< and of its signing-off.
    bool abandoned = false;     ///< No program is at work on the attempts that are open.

private:
    /// A lot is counted as release 1.0 counted it until a later release changes what it counts.
    void note_change(const Stamp& stamp);

    std::map<std::string, std::size_t> aside_; ///< From an attempt's id to its action.
};

/// A lot with its attempts, for documents.
struct LotFile : LotState {
    using LotState::LotState;

    /// In the order of testing, with those that have no end yet last.
    std::vector<UnitRecord> attempts;
    std::vector<EarlierLot> earlier_deliveries; ///< As they stand now.
    Words stopped_sockets; ///< Those that failed units of it, and wait for a check of their jig.

    /// The attempt that counts for each position that has one, of the sample or of the sort.
    [[nodiscard]] std::map<int, const UnitRecord*> standing(bool sorting = false) const;
};

} // namespace lcdqc
