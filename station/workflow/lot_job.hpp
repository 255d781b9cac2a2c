#pragma once

#include "station/workflow/job.hpp"

namespace lcdqc {

/// The testing of a lot's sample or sort. It keeps other programs from the lot while it lives.
class LotJob final : public Job {
public:
    /// Stores any attempt that an earlier program left open, as interrupted.
    LotJob(Session& by, LotState& state, const std::shared_ptr<Crew>& others = {});

    /// The next place that no attempt holds, by the records as they are now.
    std::optional<UnitTask> next();
    /// A warning if another lot has tested this serial.
    [[nodiscard]] Phrase serial_warning(const std::string& serial) const;

    [[nodiscard]] const ModuleSpec& spec() const override { return *state_.lot.spec; }
    [[nodiscard]] std::uint64_t unit_seed(const UnitTask& task) const override;
    /// A lot also needs a plan that its supplier's history allows, and its backlight measured or
    /// waived.
    void require_ready(Jig& jig) override;
    [[nodiscard]] std::optional<UnitRecord> earlier(const UnitTask& task) const override;
    [[nodiscard]] std::string checked_serial(const UnitTask& task,
                                             std::string_view typed) const override;
    [[nodiscard]] bool may_reseat(const UnitRecord& attempt) const override;
    Stamp note(const AttemptNote& note, const Words& photos) override;
    Stamp store(const UnitRecord& unit, const Words& photos) override;
    Stamp reseat(const UnitRecord& failure, const AttemptNote& retest) override;

private:
    void require_due(const AttemptNote& start) const;

    LotState& state_;
    std::array<std::int64_t, 3> history_checked_{
        -1}; ///< How far the history went at the last check.
};

} // namespace lcdqc
