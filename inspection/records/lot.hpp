#pragma once

#include "inspection/records/unit.hpp"

#include <memory>

namespace lcdqc {

/// Where a unit is packed. Both count from 1.
struct CartonPlace {
    int carton = 0;
    int place = 0;
    bool operator==(const CartonPlace&) const = default;
};

/// What the delivery's papers say.
struct Receipt {
    std::string supplier;
    std::string lot_number;
    std::string purchase_order;
    std::string date_code;
    std::string received;  ///< As 2026-03-01, if the receiving list gives it.
    std::string resubmits; ///< The id of the rejected lot that this is the reworked return of.
    /// The units in each carton, in order. The last size repeats. Empty if it is not known.
    std::vector<int> cartons;
    std::vector<int> carton_numbers; ///< As a packing list gives them. Empty if they count from 1.
    Words earlier_deliveries;        ///< The ids of the lots that came under this number before.
    std::string order;               ///< For an outgoing lot: the id of the order that made it.

    /// Of a unit that is counted in packing order.
    [[nodiscard]] std::optional<CartonPlace> carton_of(int unit) const;
};

/// The supplier of every outgoing lot. Its history switches their severity, as any supplier's does.
inline constexpr std::string_view own_production = "(own production)";

/// A delivery with no lot number is known by its date code. Throws InputError if it has neither.
std::string lot_number_for(std::string_view lot_number, std::string_view date_code);

enum class Likeness { same, unsure, another };
/// Of two receipts for one supplier's lot. Another order or date makes another delivery. It is
/// unsure where only one of them gives an order or a date.
Likeness compare_deliveries(const Receipt& one, const Receipt& other);

/// As `parse_date`, and it refuses a day that has not come here.
std::string parse_day_received(std::string_view text);
/// Throws InputError.
int parse_carton_size(std::string_view text);

/// A lot as it was opened. Only an action with a `Revision` changes its plan and draw.
struct Lot {
    Stamp stamp;
    std::string id;
    Receipt receipt;
    std::shared_ptr<const ModuleSpec> spec;
    SamplingPlan plan;
    std::uint64_t seed = 0;
    /// For every stage. Empty under 100 % inspection, which takes the units as they come.
    std::vector<int> draw;
    /// When the station last heard from its plant: "never", a time, or "" with no plant.
    std::string plant_heard;
    /// Of an outgoing lot's units, in packing order. Null for a delivery.
    std::shared_ptr<const Words> serials;

    /// Of a unit that is counted in packing order, or "" if the lot does not know it.
    [[nodiscard]] std::string serial_of(int unit) const {
        return serials && unit > 0 && unit <= std::ssize(*serials) ? (*serials)[unit - 1] : "";
    }
    /// Which unit of the lot, counted in packing order, stands at a position of the sample.
    [[nodiscard]] int unit_at(int position) const {
        return position > std::ssize(draw) ? position : draw.at(position - 1);
    }
};

enum class Disposition { return_to_supplier, sort, rework, scrap, concession };
template <>
struct Named<Disposition> {
    static constexpr std::array names{"return", "sort", "rework", "scrap", "concession"};
};
Phrase title_of(Disposition disposition);

/// The plan and the draw from an action on. They are stored, so that no later release recomputes
/// them.
struct Revision {
    SamplingPlan plan;
    std::vector<int> draw;
};

/// The parts of an 8D report that are the supplier's to write.
enum class ReplyPart { team, containment, root_cause, action, verification, prevention };
template <>
struct Named<ReplyPart> {
    static constexpr std::array names{"team",   "containment",  "root-cause",
                                      "action", "verification", "prevention"};
};
inline constexpr std::array all_reply_parts{ReplyPart::team,         ReplyPart::containment,
                                            ReplyPart::root_cause,   ReplyPart::action,
                                            ReplyPart::verification, ReplyPart::prevention};
/// Such as "D4 Root cause".
Phrase title_of(ReplyPart part);
using SupplierReply = std::map<ReplyPart, std::string>;

enum class LotStatus { open, accepted, rejected, cancelled, held };
template <>
struct Named<LotStatus> {
    static constexpr std::array names{"open", "accepted", "rejected", "cancelled", "held"};
};
Phrase title_of(LotStatus status);
constexpr bool is_decided(LotStatus status) {
    return status == LotStatus::accepted || status == LotStatus::rejected;
}

/// Something done to a lot other than testing a unit.
struct LotAction {
    enum class Kind {
        stop,           ///< The rest of a rejected lot's sample is left untested.
        reseat,         ///< The attempt `target` looked like poor contact, and is repeated.
        void_attempt,   ///< QA strikes out the attempt `target`.
        waive,          ///< QA lets the lot run on a jig that cannot measure the backlight.
        nonconformance, ///< `target` is its number.
        dispose,        ///< `target` names the Disposition.
        sign_off,
        cancel,
        release,       ///< QA accepts a held lot,
        reject,        ///< or rejects it.
        raise,         ///< QA raises the nonconformance `target` on a lot that was cleared for use.
        replace,       ///< The unit `lost` was dropped or is missing.
        correct,       ///< The quantity was `target`.
        dispose_later, ///< As `dispose`, after a `raise`.
        due,           ///< The supplier's reply to the nonconformance `target` gets another date,
        reply,         ///< or has come,
        close,         ///< or QA closes it.
        take_over,     ///< From here on it is tested at the station that stored this.
        duplicate,     ///< The lot `target` is the same delivery, and has the `status`.
        reopen         ///< Its signing-off or cancelling lapses: that did not know the whole lot.
    };

    Stamp stamp;
    Kind kind = Kind::stop;
    std::string target;
    std::string reason;
    std::optional<Revision> revision;
    int lost = 0;    ///< A number in the lot, in packing order.
    std::string due; ///< The day by which the supplier is to reply, as 2026-03-01.
    SupplierReply reply;
    std::string code;                ///< Of the defect that is raised, if QA gave it,
    int units = 0;                   ///< and how many units were found with it.
    std::optional<LotStatus> status; ///< Of the lot that was signed off, or of the duplicate.
    int defectives = 0;              ///< Those that a release knew of.
    Words replaces;                  ///< The ids of the dispositions that a disposition knew of.

    /// Of a `dispose` or a `dispose_later`.
    [[nodiscard]] Disposition disposition() const;
};
template <>
struct Named<LotAction::Kind> {
    static constexpr std::array names{
        "stop",   "reseat",  "void",   "waive",     "nonconformance", "dispose", "sign-off",
        "cancel", "release", "reject", "raise",     "replace",        "correct", "dispose-later",
        "due",    "reply",   "close",  "take-over", "duplicate",      "reopen"};
};
Phrase title_of(LotAction::Kind kind);

/// The one that stands of these dispositions, which are in their order: the strictest of those that
/// no later one knew of. Null if there are none. The SQL view `disposals` has to agree with it.
const LotAction* standing_disposal(const std::vector<const LotAction*>& disposals);
/// The disposition of a lot's rejection that stands after these of its actions.
std::optional<Disposition> disposition_in(const std::vector<LotAction>& actions);

/// A lot that this station or another has opened.
struct EarlierLot {
    std::string id;
    Receipt receipt;
    Stamp opening;
    int size = 0;
    int size_received = 0; ///< Before any correction.
    LotStatus status = LotStatus::open;
    std::optional<Disposition> disposition;
    bool has_later_defect = false; ///< QA raised a nonconformance on it in stock.

    /// Such as "K7F3-0001-X7M (PO-4410, 2026-03-02, 500 units): Rejected".
    [[nodiscard]] Phrase words() const;
};
Phrase deliveries_words(const std::vector<EarlierLot>& lots);

/// What a lot is waiting for.
enum class LotStage { testing, held, to_dispose, sorting, to_sign, signed_off, cancelled };
inline constexpr std::array all_stages{LotStage::testing,  LotStage::held,    LotStage::to_dispose,
                                       LotStage::sorting,  LotStage::to_sign, LotStage::signed_off,
                                       LotStage::cancelled};
Phrase title_of(LotStage stage);

/// As much of a lot as its stage follows from.
struct LotProgress {
    LotStatus status = LotStatus::open;
    bool finished = false; ///< No more of the sample will be tested.
    bool disposed = false;
    bool sort_left = false; ///< QA ordered a sort, and some of it is still to do.
    bool signed_off = false;

    [[nodiscard]] LotStage stage() const;
};

struct ClassResult {
    DefectClass defect_class = DefectClass::major;
    Severity severity = Severity::normal;
    ClassVerdict verdict = ClassVerdict::open;
    int inspected = 0;
    int defectives = 0;
    int known = 0;  ///< The defectives among all the units inspected, in its sample or beyond.
    int points = 0; ///< What it adds to a switching score. 0 sends that back to 0.
    bool operator==(const ClassResult&) const = default;
};

/// As much of a decision as switching needs.
struct LotResult {
    LotStatus status = LotStatus::open;
    bool finished = false;
    bool counts = false; ///< For switching: a first submission whose plan has severities.
    std::vector<ClassResult> classes;
    bool overturns = false; ///< The lot was once rejected, and is no longer.
    /// It is open, and its known defectives already reach Re. Only a further stage can raise that.
    bool cannot_pass = false;
    Words duplicates; ///< The other lots that were opened for its delivery.
    SamplingMethod method = SamplingMethod::mil_std_105e; ///< Of a lot that counts.

    [[nodiscard]] bool in_doubt() const { return status == LotStatus::held || cannot_pass; }
    [[nodiscard]] bool decided() const { return is_decided(status); }
    [[nodiscard]] bool knows_rejection() const {
        return status == LotStatus::rejected || overturns;
    }
    bool operator==(const LotResult&) const = default;
};

} // namespace lcdqc
