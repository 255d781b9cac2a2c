#include "station/workflow/attempt.hpp"

#include "inspection/cosmetic/judge.hpp"
#include "inspection/records/kept_evidence.hpp"
#include "inspection/text/digest.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lcdqc {

std::string same_unit_serial(const UnitRecord& earlier, const std::string& typed) {
    if (!earlier.serial.empty() && !typed.empty() && folded(earlier.serial) != folded(typed)) {
        throw InputError(say("Unit {} is serial {}, which has a failure or a finding on record. "
                             "Test that same unit again.",
                             earlier.position, earlier.serial));
    }
    return earlier.serial.empty() ? typed : earlier.serial;
}

Attempt::Attempt(Job& job, const UnitTask& task)
    : job_(job), task_(task), earlier_(job.earlier(task)) {
    const std::lock_guard lock(job_.crew->mutex);
    if (!job_.crew->reserved.insert(task_.slot()).second) {
        throw std::logic_error("two attempts at one place");
    }
}

Attempt::~Attempt() {
    const std::lock_guard lock(job_.crew->mutex);
    job_.crew->reserved.erase(task_.slot());
}

void Attempt::expect(std::initializer_list<State> states) const {
    if (std::ranges::count(states, state_) == 0) {
        throw std::logic_error("an attempt was driven out of turn");
    }
}

AttemptNote Attempt::first_note(const std::string& serial, const JigRun& run) const {
    return {.slot = task_.slot(),
            .lot_unit = task_.lot_unit,
            .serial = serial,
            .run = run,
            .added = kept_.findings,
            .readings =
                kept_.readings == HandReadings{} ? std::nullopt : std::optional(kept_.readings),
            .trial = task_.trial};
}

void Attempt::start_from(AttemptNote note, const Stamp& stamp) {
    note.stamp = stamp;
    now_ = {note};
    now_.add(note);
    noted_ = now_;
    trouble_ = {};
    state_ = State::testing;
}

void Attempt::begin(std::string_view serial, const JigIdentity& jig) {
    expect({State::reserved});
    earlier_ = job_.earlier(task_);
    kept_ = earlier_ ? VisualInspection{earlier_->findings, {}, earlier_->readings}
                     : VisualInspection{};
    const bool has_failed = earlier_ && earlier_->run.outcome == Outcome::fail && !task_.retest;
    JigRun run = has_failed ? earlier_->run : JigRun{.outcome = Outcome::aborted, .jig = jig};
    run.jig_error = {};
    const AttemptNote note = first_note(job_.checked_serial(task_, serial), run);
    start_from(note, job_.note(note, {}));
    if (has_failed) {
        go_on_from_jig();
    }
}

void Attempt::saw(const JigRun& failure) {
    expect({State::testing});
    now_.run = failure;
    note_news();
}

void Attempt::tested(const JigRun& run) {
    expect({State::testing});
    now_.run = run;
    now_.run.looking_ms += std::exchange(looked_before_ms_, 0);
    note_news();
    go_on_from_jig();
}

void Attempt::go_on_from_jig() {
    if (!is_verdict(now_.run.outcome) || !now_.run.jig_error.empty()) {
        state_ = State::concluded;
    } else if (job_.may_reseat(record())) {
        state_ = State::reseat_offered;
    } else {
        begin_round();
    }
}

void Attempt::begin_round() {
    // What the camera has seen, or an earlier attempt, gets its round on any unit.
    const bool due = task_.round_only_every == 0 || !now_.run.proposals.empty() || earlier_;
    now_.found.round_only_every = due ? 0 : task_.round_only_every;
    state_ = due ? State::inspecting : State::concluded;
}

void Attempt::reseat() {
    expect({State::reseat_offered});
    AttemptNote retest =
        first_note(now_.start.serial, {.outcome = Outcome::aborted, .jig = now_.run.jig});
    retest.retests_at_once = true;
    retest.trial.number += retest.trial.order.empty() ? 0 : 1;
    start_from(retest, job_.reseat(record(), retest));
    task_.trial = retest.trial;
}

void Attempt::decline_reseat() {
    expect({State::reseat_offered});
    begin_round();
}

void Attempt::enter(const VisualInspection& found, const Words& photos) {
    expect({State::inspecting});
    require_enterable(spec(), kept_, found);
    const auto gone = defects_taken_back(spec(), now_.found, found);
    now_.corrections.insert(now_.corrections.end(), gone.begin(), gone.end());
    now_.found = found;
    now_.found.confirmed.clear();
    photos_.insert(photos_.end(), photos.begin(), photos.end());
    std::erase_if(photos_, [&](const std::string& bytes) {
        return std::ranges::count(found.findings, sha256(bytes), &Finding::photo) == 0;
    });
    note_news();
}

std::vector<Finding> Attempt::proposals() const {
    std::vector<Finding> open = now_.run.proposals;
    std::erase_if(open, [&](const Finding& proposed) {
        return std::ranges::any_of(now_.found.findings, [&](const Finding& had) {
            return had.criterion == proposed.criterion && had.position && proposed.position &&
                   std::hypot((had.position->x - proposed.position->x).units(),
                              (had.position->y - proposed.position->y).units()) < 0.5;
        });
    });
    return open;
}

void Attempt::note_news() {
    const auto& had = noted_.found.findings;
    const auto& has = now_.found.findings;
    const auto [had_from, has_from] = std::ranges::mismatch(had, has);
    const AttemptNote& start = now_.start;
    AttemptNote note{.attempt = start.stamp.id,
                     .slot = start.slot,
                     .lot_unit = start.lot_unit,
                     .serial = start.serial,
                     .added = {has_from, has.end()},
                     .withdrawn = {had_from, had.end()},
                     .corrections = {now_.corrections.begin() + std::ssize(noted_.corrections),
                                     now_.corrections.end()},
                     .trial = start.trial};
    if (now_.run.outcome == Outcome::fail &&
        (noted_.run.outcome != Outcome::fail || noted_.run.diagnosis != now_.run.diagnosis)) {
        note.run = now_.run;
    }
    if (now_.found.readings != noted_.found.readings) {
        note.readings = now_.found.readings;
    }
    if (!note.run && !note.readings && had == has && note.corrections.empty()) {
        return;
    }
    try {
        const Database::Haste powered(job_.session.db);
        job_.note(note, photos_);
        noted_ = now_;
        photos_.clear();
        trouble_ = {};
    } catch (const Problem& problem) {
        trouble_ = problem.message();
    }
}

bool Attempt::may_look_again() const {
    return now_.run.outcome == Outcome::pass && !now_.run.picture_mode.starts_with("camera");
}

void Attempt::look_again() {
    expect({State::inspecting});
    if (!may_look_again()) {
        throw std::logic_error("a result in the jig was to be repeated");
    }
    looked_before_ms_ = now_.run.looking_ms;
    now_.run = {.outcome = Outcome::aborted, .jig = now_.run.jig};
    state_ = State::testing;
}

void Attempt::conclude(bool confirmed) {
    expect({State::reseat_offered, State::inspecting});
    if (confirmed && state_ == State::inspecting) {
        now_.found.confirmed = {all_areas.begin(), all_areas.end()};
    }
    state_ = State::concluded;
}

UnitRecord Attempt::record() const {
    UnitRecord unit = now_.as_unit(spec(), Ending::stored);
    unit.round_ms = static_cast<int>(round_time_.units());
    return unit;
}

const UnitRecord& Attempt::store() {
    expect({State::concluded});
    result_ = record();
    result_.stamp = job_.store(result_, photos_);
    state_ = State::stored;
    return result_;
}

} // namespace lcdqc
