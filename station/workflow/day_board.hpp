#pragma once

#include "db/lots.hpp"
#include "db/orders.hpp"
#include "station/workflow/session.hpp"
#include "station/workflow/stand.hpp"

namespace lcdqc {

struct JigStanding {
    /// The first of these that applies.
    enum class State { failed_check, stopped, overdue, due_soon, unchecked, sound };

    State state = State::unchecked;
    std::optional<JigCheck> check; ///< The latest.
    std::optional<SocketStop> stop;
    JigPapers papers;
};
/// `today` is a date, as 2026-03-01. A calibration is due soon in its last 30 days.
JigStanding jig_standing(const RecordSource& source, const JigPapers& jig,
                         const std::string& today);

/// How a station's day stands.
struct DayBoard {
    std::vector<LotListing> lots; ///< With units left to test, newest first.
    std::map<LotStage, int> stages;
    JigStanding jig; ///< Of the socket that most needs attention.
    std::map<Outcome, int> today;
    std::vector<OrderListing> orders; ///< The station's own that are open, with no counts.
};
/// `midnight` is the UTC time at which the local day began.
DayBoard day_board(Session& session, const std::vector<JigPapers>& jigs,
                   const std::string& midnight);

} // namespace lcdqc
