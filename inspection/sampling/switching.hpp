#pragma once

#include "inspection/records/decision.hpp"
#include "inspection/sampling/standards.hpp"

namespace lcdqc {

/// How QA has one supplier's module sampled. What it leaves out is as the spec says.
struct SamplingChoice {
    std::optional<SamplingMethod> method;
    std::optional<PlanType> type;
    int gap_days = 0; ///< More days than this without a delivery end reduced inspection. 0: never.
    bool operator==(const SamplingChoice&) const = default;
};

/// What QA can record about a supplier's deliveries of one module.
struct SupplierAction {
    enum class Kind {
        start_reduced,
        irregular_production,
        corrective_action,
        starting_severity,
        merge, ///< `supplier` is from now on the same as `into`, for every module.
        sampling
    };

    Stamp stamp;
    Kind kind = Kind::corrective_action;
    std::string supplier;
    std::string module;
    std::optional<DefectClass> defect_class; ///< Nothing for every class.
    Severity severity = Severity::normal;
    std::string into;
    std::string reason;
    SamplingChoice choice;                                ///< Of a `sampling`.
    SamplingMethod method = SamplingMethod::mil_std_105e; ///< The one in force from then on.
};
template <>
struct Named<SupplierAction::Kind> {
    static constexpr std::array names{
        "start-reduced", "irregular-production", "corrective-action", "starting-severity", "merge",
        "sampling"};
};

/// The switching rules, for one class of one supplier's module.
class Switching {
public:
    explicit Switching(ClassAql of) : of_(std::move(of)) {}

    /// Takes the lots in the order in which they were decided. One that was opened before a switch
    /// has the old severity: its rejection always counts, and its acceptance counts only if it was
    /// inspected at least as strictly as is now due.
    void add(const LotResult& lot);
    void add(const SupplierAction& action);
    /// Notes a lot that has had a verdict, even if this class has no result in it now. No milder
    /// starting severity applies after that.
    void note_decided_lot() { has_history_ = has_lots_ = true; }
    /// Goes on under this method. Another standard ends reduced inspection, which must be earned
    /// by its rules.
    void follow(SamplingMethod method);
    /// Ends reduced inspection, for a gap in deliveries that was longer than QA allows.
    void end_reduced(int gap_days);

    [[nodiscard]] DefectClass defect_class() const { return of_.defect_class; }
    [[nodiscard]] Severity severity() const { return severity_; }
    [[nodiscard]] bool discontinued() const { return discontinued_; }
    /// Such as "tightened for Major: 2 of the last 4 lots were rejected".
    [[nodiscard]] Phrase reason() const;
    [[nodiscard]] std::optional<ReducedOffer> reduced_offer() const;
    /// On normal inspection, under a standard that keeps one.
    [[nodiscard]] std::optional<int> score() const { return toward_reduced().score; }
    /// Whether any lot or any word of QA's has borne on it.
    [[nodiscard]] bool has_history() const { return has_history_; }
    [[nodiscard]] bool has_lots() const { return has_lots_; }
    /// Whether it is on a stricter severity, or on the same one and nearer to a stricter.
    [[nodiscard]] bool stricter_than(const Switching& other) const;
    /// How far the next switch is, either way.
    [[nodiscard]] Phrase outlook() const;

private:
    void switch_to(Severity severity, const Phrase& why);
    void add_result(const ClassResult& result);
    [[nodiscard]] bool may_be_reduced() const { return of_.defect_class != DefectClass::critical; }
    [[nodiscard]] ReducedProgress toward_reduced() const;
    [[nodiscard]] int accepted_run() const;
    [[nodiscard]] int rejections() const;

    ClassAql of_;
    SamplingMethod method_ = SamplingMethod::mil_std_105e;
    Severity severity_ = Severity::normal;
    bool discontinued_ = false;
    bool has_history_ = false;
    bool has_lots_ = false;
    bool lot_on_hold_ = false;
    Phrase why_;
    std::vector<ClassResult> spell_; ///< The lots since the last switch.
    int under_method_ = 0; ///< How many of the latest of them were decided by this standard.
};

} // namespace lcdqc
