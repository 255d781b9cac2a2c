#include "station/workflow/attempt_run.hpp"

#include "inspection/text/errors.hpp"

namespace lcdqc {
namespace {

void test_in_jig(Attempt& attempt, Jig& jig, Operator& person, const std::atomic<bool>* stop) {
    TestOptions options{.stop = stop, .on_failure = [&](const JigRun& run) { attempt.saw(run); }};
    JigRun run = run_unit_test(attempt.spec(), jig, person, options);
    if (run.no_module && person.vouches_for_module()) {
        options.seated = true;
        run = run_unit_test(attempt.spec(), jig, person, options);
    }
    attempt.tested(run);
}

} // namespace

void store_patiently(Operator& person, const std::function<void()>& store) {
    for (;;) {
        try {
            store();
            return;
        } catch (const StorageError& error) {
            if (!person.retries_storing(error.message())) {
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
    attempt.begin(serial, jig->identity());
    while (attempt.state() != concluded) {
        if (attempt.state() == testing) {
            test_in_jig(attempt, *jig, person, stop);
        } else if (stop != nullptr && *stop) {
            attempt.conclude(false);
        } else if (attempt.state() == inspecting) {
            GlassLamp lamp(job.spec(), *jig, person, attempt.run());
            attempt.conclude(person.inspect(attempt, lamp));
        } else if (person.reseats(attempt.run())) {
            store_patiently(person, [&] { attempt.reseat(); });
            jig = seat();
        } else {
            attempt.decline_reseat();
        }
    }
    const UnitRecord* unit = nullptr;
    store_patiently(person, [&] { unit = &attempt.store(); });
    try {
        jig->signal(unit->outcome);
    } catch (const JigError& error) {
        person.warn(error.message());
    }
    return *unit;
}

} // namespace lcdqc
