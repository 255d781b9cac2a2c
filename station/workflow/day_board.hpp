#pragma once

#include "db/lots.hpp"
#include "station/workflow/session.hpp"
#include "station/workflow/stand.hpp"

namespace lcdqc {

struct JigStanding {
    /// The first of these that applies.
    enum class State { failed_check, overdue, due_soon, unchecked, sound };

    State state = State::unchecked;
    std::optional<JigCheck> check; ///< The latest.
};
/// `today` is a date, as 2026-03-01. A calibration is due soon in its last 30 days.
JigStanding jig_standing(const RecordSource& source, const JigPapers& jig,
                         const std::string& today);

/// How a station's day stands.
struct DayBoard {
    std::vector<LotListing> lots; ///< With units left to test, newest first.
    std::map<LotStage, int> stages;
    JigStanding jig;
    std::map<Outcome, int> today;
};
/// `midnight` is the UTC time at which the local day began.
DayBoard day_board(Session& session, const JigPapers& jig, const std::string& midnight);

} // namespace lcdqc
