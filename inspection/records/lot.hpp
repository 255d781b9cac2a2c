#pragma once

#include "inspection/records/unit.hpp"

#include <memory>

namespace lcdqc {

/// What the delivery's papers say.
struct Receipt {
    std::string supplier;
    std::string lot_number;
    std::string purchase_order;
    std::string date_code;
    std::string received;  ///< As 2026-03-01, if the receiving list gives it.
    std::string resubmits; ///< The id of the rejected lot that this is the reworked return of.
};

/// A lot as it was opened. Nothing in it changes afterwards.
struct Lot {
    Stamp stamp;
    std::string id;
    Receipt receipt;
    std::shared_ptr<const ModuleSpec> spec;
    SamplingPlan plan;
    std::uint64_t seed = 0;
    std::vector<int> draw; ///< Empty under 100 % inspection, which takes the units as they come.
    /// When the station last heard from its plant: "never", a time, or "" with no plant.
    std::string plant_heard;

    /// Which unit of the lot, counted in packing order, stands at a position of the sample.
    [[nodiscard]] int unit_at(int position) const {
        return draw.empty() ? position : draw.at(position - 1);
    }
};

enum class Disposition { return_to_supplier, sort, rework, scrap, concession };
template <>
struct Named<Disposition> {
    static constexpr std::array names{"return", "sort", "rework", "scrap", "concession"};
};
Phrase title_of(Disposition disposition);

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
        cancel
    };

    Stamp stamp;
    Kind kind = Kind::stop;
    std::string target;
    std::string reason;
};
template <>
struct Named<LotAction::Kind> {
    static constexpr std::array names{"stop",           "reseat",  "void",     "waive",
                                      "nonconformance", "dispose", "sign-off", "cancel"};
};
Phrase title_of(LotAction::Kind kind);

/// A lot with everything recorded of it, in the order of recording.
struct LotFile {
    Lot lot;
    std::vector<UnitRecord> attempts;
    std::vector<LotAction> actions;
    /// A failure in the jig whose attempt has not been stored: it is going on, or the power was
    /// cut.
    std::optional<UnitRecord> pending_failure;
    std::optional<Stamp> decided; ///< Of the latest decision.
    std::string decision_key;     ///< That decision's `LotResult::key`.
    std::string digest;           ///< Covers every record of the lot, and the chain before them.
    std::int64_t read_to = 0;     ///< Where the database goes on from when it refreshes the file.

    /// The latest action of a kind, or null.
    [[nodiscard]] const LotAction* action(LotAction::Kind kind) const;
    /// The reseat or void that set an attempt aside, or null.
    [[nodiscard]] const LotAction* set_aside(const UnitRecord& attempt) const;
    [[nodiscard]] std::optional<Disposition> disposition() const;
    [[nodiscard]] bool simulated() const;
    /// The attempt that counts for each position that has one, of the sample or of the sort.
    [[nodiscard]] std::map<int, const UnitRecord*> standing(bool sorting = false) const;
};

} // namespace lcdqc
