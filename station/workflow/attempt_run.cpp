#include "station/workflow/attempt_run.hpp"

#include "inspection/text/errors.hpp"
#include "station/workflow/looking.hpp"

#include <chrono>

namespace lcdqc {
namespace {

/// False if the work is stopped first. Nothing is powered meanwhile.
bool fetch(Operator& person, const std::atomic<bool>* stop) {
    while (!person.attends(milliseconds(20))) {
        if (stop != nullptr && *stop) {
            return false;
        }
    }
    return true;
}

void test_in_jig(Session& session, Attempt& attempt, Jig& jig, Operator& person,
                 TestOptions options) {
    std::optional<AttentionCheck> unstored;
    const auto store_check = [&] {
        store_attention_check(session, *unstored);
        unstored.reset();
    };
    options.on_failure = [&](const JigRun& run) { attempt.saw(run); };
    options.on_check = [&](bool missed) {
        unstored = {.module = attempt.spec().model, .missed = missed};
        try {
            const Database::Haste powered(session.db);
            store_check();
        } catch (const StorageError&) {
            // It is tried again once the power is off.
        }
    };
    JigRun run = run_unit_test(attempt.spec(), jig, person, options);
    if (run.no_module && fetch(person, options.stop) && person.vouches_for_module()) {
        options.seated = true;
        run = run_unit_test(attempt.spec(), jig, person, options);
    }
    attempt.tested(run);
    if (unstored) {
        store_patiently(person, store_check);
    }
}

TestOptions options_for(const Session& session, const Operator& person,
                        const std::atomic<bool>* stop) {
    TestOptions options{.stop = stop};
    if (person.sits_at() != Operator::Seat::simulated) {
        const LookingRules rules = load_looking_rules(session.db);
        options.least_look = rules.least();
        if (person.sits_at() == Operator::Seat::window && rules.check_every > 0 &&
            random_seed() % rules.check_every == 0) {
            options.check_seed = random_seed();
        }
    }
    return options;
}

void go_round(Attempt& attempt, Jig& jig, Operator& person) {
    GlassLamp lamp(attempt.spec(), jig, person, attempt.run());
    const auto start = std::chrono::steady_clock::now();
    const bool confirmed = person.inspect(attempt, lamp);
    if (person.sits_at() != Operator::Seat::simulated) {
        attempt.add_round_time(
            {std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count()});
    }
    if (attempt.state() == Attempt::State::inspecting) {
        attempt.conclude(confirmed);
    }
}

} // namespace

void store_patiently(Operator& person, const std::function<void()>& store) {
    for (;;) {
        try {
            store();
            return;
        } catch (const StorageError& error) {
            if (!fetch(person, nullptr) || !person.retries_storing(error.message())) {
                throw;
            }
        }
    }
}

const UnitRecord& run_attempt(Job& job, Attempt& attempt, std::string_view serial, Stand& stand,
                              Operator& person, const std::atomic<bool>* stop) {
    using enum Attempt::State;
    const auto seat = [&] {
        return &stand.seat(job.spec(), job.unit_seed(attempt.task()),
                           person.faults_for(attempt.task()));
    };
    Jig* jig = seat();
    job.require_ready(*jig);
    jig->signal(Outcome::not_tested);
    TestOptions options = options_for(job.session, person, stop);
    attempt.begin(serial, jig->identity());
    person.takes_up(attempt.serial());
    stand.keep_pace();
    while (attempt.state() != concluded) {
        if (attempt.state() == testing) {
            test_in_jig(job.session, attempt, *jig, person, options);
            stand.keep_pace();
        } else if ((stop != nullptr && *stop) || !fetch(person, stop)) {
            attempt.conclude(false);
        } else if (attempt.state() == inspecting) {
            go_round(attempt, *jig, person);
            // Any test after this is a second look at the pictures.
            options.from_last_picture = true;
            options.check_seed.reset();
        } else if (person.reseats(attempt.run())) {
            store_patiently(person, [&] { attempt.reseat(); });
            person.dismiss();
            jig = seat();
            options.from_last_picture = false;
        } else {
            attempt.decline_reseat();
        }
    }
    const UnitRecord* unit = nullptr;
    store_patiently(person, [&] { unit = &attempt.store(); });
    person.dismiss();
    try {
        jig->signal(unit->outcome);
    } catch (const JigError& error) {
        person.warn(error.message());
    }
    return *unit;
}

} // namespace lcdqc
