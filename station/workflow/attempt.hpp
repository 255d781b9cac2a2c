#pragma once

#include "station/workflow/job.hpp"

namespace lcdqc {

/// Takes one unit from its reserved place to its stored verdict, and stores each piece of evidence
/// on the way. It never waits for a person or a jig, so a socket can drive it at its own pace.
/// docs/attempts.md has the table. A call in the wrong state throws std::logic_error.
class Attempt {
public:
    enum class State { reserved, testing, reseat_offered, inspecting, concluded, stored };

    /// Holds the place for as long as it lives.
    Attempt(Job& job, const UnitTask& task);
    Attempt(const Attempt&) = delete;
    Attempt& operator=(const Attempt&) = delete;
    ~Attempt();

    /// Puts the attempt on record. A unit that has already failed in the jig skips the test.
    void begin(std::string_view serial, const JigIdentity& jig);
    /// While testing: the jig has seen a failure.
    void saw(const JigRun& failure);
    /// The test has ended, and the jig is safe.
    void tested(const JigRun& run);
    /// Stores the failure, and begins the retest.
    void reseat();
    void decline_reseat();
    /// While inspecting: all that is entered by now, with any new photos. Throws InputError if it
    /// drops what an earlier attempt left.
    void enter(const VisualInspection& found, const Words& photos = {});
    /// Whether a person passed the pictures, and so may go back to them. A failure stands.
    [[nodiscard]] bool may_look_again() const;
    /// While inspecting: goes back to testing. What was entered stays.
    void look_again();
    void add_round_time(Duration spent) { round_time_ = round_time_ + spent; }
    /// Ends the work on the unit. It has a verdict only if every area was confirmed.
    void conclude(bool confirmed);
    /// If it throws, it can be called again.
    const UnitRecord& store();

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] const UnitTask& task() const { return task_; }
    [[nodiscard]] const ModuleSpec& spec() const { return job_.spec(); }
    [[nodiscard]] const std::optional<UnitRecord>& earlier() const { return earlier_; }
    [[nodiscard]] const std::string& serial() const { return now_.start.serial; }
    [[nodiscard]] const JigRun& run() const { return now_.run; }
    [[nodiscard]] const VisualInspection& found() const { return now_.found; }
    /// What an earlier attempt left.
    [[nodiscard]] const VisualInspection& kept() const { return kept_; }
    /// What the camera proposes, less what is among the findings already.
    [[nodiscard]] std::vector<Finding> proposals() const;
    /// Why the latest evidence is not stored yet, or nothing. It goes with the next record.
    [[nodiscard]] const Phrase& trouble() const { return trouble_; }

private:
    void expect(std::initializer_list<State> states) const;
    [[nodiscard]] AttemptNote first_note(const std::string& serial, const JigRun& run) const;
    void start_from(AttemptNote note, const Stamp& stamp);
    void go_on_from_jig();
    void begin_round();
    void note_news();
    [[nodiscard]] UnitRecord record() const;

    Job& job_;
    UnitTask task_;
    State state_ = State::reserved;
    std::optional<UnitRecord> earlier_;
    VisualInspection kept_;
    OpenAttempt now_;
    OpenAttempt noted_; ///< As far as the records have it.
    Words photos_;      ///< Not stored yet.
    Phrase trouble_;
    int looked_before_ms_ = 0;
    Duration round_time_;
    UnitRecord result_;
};

} // namespace lcdqc
