#include "station/workflow/spec_trial.hpp"

#include "fixtures/sim/simulated_observer.hpp"
#include "fixtures/steps/unit_test.hpp"
#include "reports/content/spec_sheet.hpp"
#include "reports/content/wording.hpp"
#include "station/workflow/stand.hpp"

#include <algorithm>

namespace lcdqc {

SpecTrial try_on_simulated_jig(const ModuleSpec& spec, const Catalogue& catalogue) {
    Stand stand;
    Jig& jig = stand.seat(spec);
    SimulatedObserver observer(*stand.simulated_module());
    const JigRun run = run_unit_test(spec, jig, observer);
    SpecTrial trial{.passed = run.outcome == Outcome::pass,
                    .replaces =
                        std::ranges::count(catalogue.models(), keyword(spec.model), keyword) > 0,
                    .sheet = {say("{}, revision {}", spec.model, spec.revision)}};
    Document& sheet = trial.sheet;
    sheet.add(
        trial.passed
            ? Paragraph{say("A simulated unit passes. That shows that the figures fit together, "
                            "and not that they are the datasheet's."),
                        Tone::good}
            : Paragraph{say("A simulated unit does not pass: {}.", run.diagnosis), Tone::bad});
    if (trial.replaces) {
        const ModuleSpec before = catalogue.find(spec.model);
        sheet.add(Paragraph{say("It replaces the earlier spec of {} for new lots.", before.model)});
        if (before.revision == spec.revision) {
            sheet.add(
                Paragraph{say("Its revision is still {}, so reports will not tell the two apart.",
                              spec.revision),
                          Tone::warning});
        }
        sheet.add_section(say("What changed"), differences_table(spec_differences(before, spec)));
    }
    add_assumptions(sheet, spec);
    sheet.add_section(say("Steps"), steps_table(run.steps));
    return trial;
}

} // namespace lcdqc
