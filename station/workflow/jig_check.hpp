#pragma once

#include "db/lots.hpp"
#include "fixtures/steps/camera_survey.hpp"
#include "reports/document/document.hpp"
#include "station/workflow/session.hpp"
#include "station/workflow/stand.hpp"

namespace lcdqc {

/// Tests the empty jig, then a unit that is known to be good. `ready` asks the operator to empty
/// the socket or to seat that unit, and returns false to stop. Stores nothing.
JigCheck check_jig(const ModuleSpec& spec, Stand& stand, Observer& observer,
                   const TestOptions& options, const std::function<bool(const Phrase&)>& ready,
                   const Words& faults = {});

/// A check clears only the steps that it ran, so one that passed may be stored as faulty.
JigCheck store_jig_check(Session& session, JigCheck check);

Document jig_check_sheet(const JigCheck& check);
Document camera_sheet(const CameraSurvey& survey);

/// What is in doubt if a jig turns out to be faulty.
struct SinceCheck {
    std::optional<JigCheck> last_good;
    std::vector<UnitListing> units; ///< Without their steps.
};
SinceCheck units_since_good_check(const RecordSource& source, const std::string& jig);
Document since_check_sheet(const std::string& jig, const SinceCheck& since);

} // namespace lcdqc
