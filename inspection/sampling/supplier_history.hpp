#pragma once

#include "inspection/sampling/switching.hpp"

#include <variant>

namespace lcdqc {

/// What is the same in every spelling of a supplier's name: its letters and digits.
std::string supplier_key(std::string_view name);
/// Whether two lot numbers differ only by case, spacing or added punctuation. 1-23 and 12-3 do not.
bool alike_lot_numbers(std::string_view one, std::string_view other);

/// What a supplier's latest lots of a module have shown.
struct MeasuredQuality {
    static constexpr int most_lots = 20;
    struct Count {
        int units = 0;
        int defectives = 0;
    };

    int lots = 0;
    std::map<DefectClass, Count> classes; ///< Each within its own samples.
};

/// Where a supplier's module stands.
struct Standing {
    std::vector<Switching> classes;
    int lots_decided = 0;
    SamplingScheme scheme;                ///< The spec's, with QA's choice.
    std::optional<SupplierAction> chosen; ///< QA's latest word on that.
    MeasuredQuality quality;
    Phrase choice_words; ///< Who chose the method or the type, and why. Empty if nobody did.

    [[nodiscard]] SamplingChoice choice() const {
        return chosen ? chosen->choice : SamplingChoice{};
    }
    /// Whether its lots count for switching. Under a method that is not a standard they do once QA
    /// has made any choice, so that no choice is a way out of a severity.
    [[nodiscard]] bool switches() const { return chosen || standard_of(scheme.method) != nullptr; }
    /// Empty unless it switches.
    [[nodiscard]] std::map<DefectClass, Severity> severities() const;
    /// Such as "ISO 2859-1:1999, double sampling".
    [[nodiscard]] Phrase scheme_words() const;
    /// What gap in deliveries ends reduced inspection.
    [[nodiscard]] Phrase gap_words() const;
};

/// The spec's scheme with a choice of QA's. A method with no stages has single plans.
SamplingScheme with_choice(SamplingScheme scheme, const SamplingChoice& choice);

/// The opening of a lot that is no resubmission, and was not cancelled.
struct LotArrival {
    std::string at; ///< As in `Stamp`.
};

/// What bears on a supplier's standing, under the name that the supplier had then.
struct SupplierEvent {
    std::string supplier; ///< A `supplier_key`.
    std::variant<LotResult, SupplierAction, LotArrival> what;
    bool resubmission = false;
    bool was_decided = false; ///< The lot has had a verdict, though it may have been opened again.
};

/// Applies the switching rules to events in the order in which they happened, up to the time `now`.
/// Where two names are merged, each class takes the strictest of their two histories and of both
/// together, and QA's choice for the name that is kept comes before that for the other.
Standing standing_after(const std::vector<SupplierEvent>& events, const std::string& supplier,
                        const SamplingScheme& of_spec, const std::string& now);

} // namespace lcdqc
