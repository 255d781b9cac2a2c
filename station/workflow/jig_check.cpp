#include "station/workflow/jig_check.hpp"

#include "db/logbook.hpp"
#include "fixtures/steps/empty_jig.hpp"
#include "reports/content/attempt_tables.hpp"
#include "reports/content/wording.hpp"
#include "station/workflow/readiness.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc {
namespace {

/// Adds the steps that a check failed to those in doubt, and takes out those that it passed.
void update_doubts(std::set<Step>& in_doubt, const JigCheck& check) {
    for (const auto* steps : {&check.empty_steps, &check.reference.steps}) {
        for (const auto& step : *steps) {
            if (step.outcome == Outcome::fail || step.outcome == Outcome::error) {
                in_doubt.insert(step.name);
            } else if (step.outcome == Outcome::pass) {
                in_doubt.erase(step.name);
            }
        }
    }
}

} // namespace

JigCheck check_jig(const ModuleSpec& spec, Stand& stand, Observer& observer,
                   const TestOptions& options, const std::function<bool(const Phrase&)>& ready,
                   const Words& faults) {
    Jig& empty = stand.seat(spec, {}, stand.simulated() ? Words{"module:absent"} : faults);
    check_jig_fits(empty, spec);
    JigCheck check{.module = spec.model,
                   .outcome = Outcome::aborted,
                   .diagnosis = say("Stopped by the operator"),
                   .reference = {.outcome = Outcome::not_tested, .jig = empty.identity()}};
    if (!ready(say("Take any module out of the jig, and close the lid."))) {
        return check;
    }
    check.empty_steps = {test_empty_jig(spec, empty, observer, options)};
    if (const StepResult& step = check.empty_steps.front(); step.outcome != Outcome::pass) {
        check.outcome = step.outcome;
        check.diagnosis = step.detail;
        return check;
    }
    if (!ready(say("Seat a {} that is known to be good.", spec.model))) {
        return check;
    }
    check.reference = run_unit_test(spec, stand.seat(spec, {}, faults), observer, options);
    // The unit is good, so whatever seems wrong with it is wrong with the jig.
    const bool failed = check.reference.outcome == Outcome::fail;
    check.outcome = failed ? Outcome::error : check.reference.outcome;
    check.diagnosis =
        failed ? say("With a good unit: {}", check.reference.diagnosis) : check.reference.diagnosis;
    if (check.outcome == Outcome::pass && check.reference.picture_mode == "camera-and-operator") {
        check.outcome = Outcome::error;
        check.diagnosis = say("The camera could not judge a good unit by itself. Wipe the glass "
                              "and the lens, and set the camera up");
    }
    return check;
}

JigCheck store_jig_check(Session& session, JigCheck check) {
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::inspector);
    if (const auto last = last_jig_check(session.db, check.reference.jig.name, false)) {
        check.in_doubt = last->check.in_doubt;
        update_doubts(check.in_doubt, last->check); // Format 1 stored no such list.
    }
    update_doubts(check.in_doubt, check);
    if (check.outcome == Outcome::pass && !check.in_doubt.empty()) {
        std::vector<Phrase> titles;
        std::ranges::transform(check.in_doubt, std::back_inserter(titles),
                               [](Step step) { return title_of(step); });
        check.outcome = Outcome::error;
        check.diagnosis = say("Failed in an earlier check, and not run since: {}", joined(titles));
    }
    for (const auto& entry : entries_before(session.db, check.reference)) {
        transaction.append(entry, by);
    }
    transaction.append(entry_for(check), by);
    transaction.commit();
    return check;
}

Document jig_check_sheet(const JigCheck& check) {
    Document sheet{say("Check of the jig {}", check.reference.jig.name),
                   check.reference.jig.simulated ? simulated_warning() : Phrase()};
    sheet.add(Banner{check.outcome == Outcome::pass    ? say("The jig is good")
                     : check.outcome == Outcome::error ? say("The jig is faulty")
                                                       : title_of(check.outcome),
                     check.diagnosis, tone_of(check.outcome)});
    std::vector<StepResult> steps = check.empty_steps;
    steps.insert(steps.end(), check.reference.steps.begin(), check.reference.steps.end());
    sheet.add_section(say("Steps"), steps_table(steps));
    return sheet;
}

Document camera_sheet(const CameraSurvey& survey) {
    Document sheet;
    sheet.add(Banner{!survey.usable          ? say("Not usable")
                     : survey.advice.empty() ? say("The view is good")
                                             : say("Usable, and could be better"),
                     joined(survey.advice, " "),
                     !survey.usable          ? Tone::bad
                     : survey.advice.empty() ? Tone::good
                                             : Tone::warning});
    Facts facts;
    if (const auto& seen = survey.figures) {
        facts.add(say("Pixels a dot"), fixed_text(seen->pixels_a_dot, 1))
            .add(say("Focus"), say("{} of 100", std::lround(100 * std::max(seen->focus, 0.0))))
            .add(say("Glare"), fixed_text(100 * seen->glare, 0) + " %")
            .add(say("Smallest spot"), seen->smallest_spot);
    }
    sheet.add(
        facts.add(say("Camera"), survey.camera)
            .add(say("Frame size"), say("{} × {}", survey.picture.width, survey.picture.height))
            .add(say("Exposure"), fixed_text(survey.exposure.units(), 1) + " ms")
            .add(say("Brightness"), say("{} of 255", survey.brightness))
            .add(say("Focus motor"), survey.focus_setting));
    return sheet;
}

SinceCheck units_since_good_check(const RecordSource& source, const std::string& jig) {
    const auto good = last_jig_check(source, jig, true);
    SinceCheck since{good ? std::optional(good->check) : std::nullopt};
    each_unit(source, jig, good ? good->order : 0, false, [&](const UnitListing& each) {
        since.units.push_back(each);
        since.units.back().unit.run.steps = {};
        return true;
    });
    return since;
}

Document since_check_sheet(const std::string& jig, const SinceCheck& since) {
    Document sheet{
        say("Units tested on {} since its last good check: {}", jig, since.units.size())};
    sheet.add(Facts().add(say("Last good check"),
                          since.last_good ? signature(since.last_good->stamp) : say("none")));
    if (!since.units.empty()) {
        sheet.add(units_table(since.units));
    }
    return sheet;
}

} // namespace lcdqc
