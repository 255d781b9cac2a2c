#pragma once

#include "inspection/production/line_tally.hpp"
#include "station/workflow/job.hpp"

namespace lcdqc {

/// How an order stands, for the operator at a socket.
struct OrderProgress {
    Order order;
    LineFigures figures;
};

/// The testing of an order at one socket. It keeps other programs from testing it while it lives.
class OrderJob final : public Job {
public:
    /// Stores any attempt that an earlier program left open, as interrupted.
    OrderJob(Session& by, const std::string& id, const std::shared_ptr<Crew>& others = {});

    // The crew's mutex is to be held from these until the task is reserved.
    /// Why no new unit may be started now, or nothing.
    [[nodiscard]] Phrase new_unit_refusal();
    /// The test that is due for what was scanned. With no scan, a new unit whose serial is issued.
    /// Throws InputError. `unattended` is for a simulated operator, who has nothing to scan.
    [[nodiscard]] UnitTask task_for(std::string_view scan, bool unattended = false);

    /// By the records as they are now.
    [[nodiscard]] OrderProgress progress();
    /// The serials of the units that are repaired, or have no verdict.
    [[nodiscard]] Words units_to_retest() const;
    /// After a failure: stops the socket if its jig is in doubt. Returns whether it did.
    bool stop_if_in_doubt(const std::string& jig);

    [[nodiscard]] const ModuleSpec& spec() const override { return *order_.spec; }
    [[nodiscard]] std::uint64_t unit_seed(const UnitTask& task) const override;
    /// An order also needs its backlight measured.
    void require_ready(Jig& jig) override;
    [[nodiscard]] std::optional<UnitRecord> earlier(const UnitTask& task) const override;
    [[nodiscard]] std::string checked_serial(const UnitTask& task,
                                             std::string_view typed) const override;
    [[nodiscard]] bool may_reseat(const UnitRecord& attempt) const override;
    Stamp note(const AttemptNote& note, const Words& photos) override;
    Stamp store(const UnitRecord& unit, const Words& photos) override;
    /// It is a repair and a retest like any other, so the failure stays in the first-pass yield.
    Stamp reseat(const UnitRecord& failure, const AttemptNote& retest) override;

private:
    /// Nothing for a serial that is new to the order. Throws InputError for another order's.
    [[nodiscard]] std::optional<UnitLife> life_of(const std::string& serial) const;
    [[nodiscard]] UnitTask new_unit(const std::string& serial);
    void require_due(const AttemptNote& start) const;
    Stamp append(Database::Transaction& transaction, const Entry& entry,
                 const std::optional<JigRun>& run, const Words& photos);

    Order order_;
    LineTally tally_;
};

} // namespace lcdqc
