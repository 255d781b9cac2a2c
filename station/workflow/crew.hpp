#pragma once

#include "db/sqlite/claim.hpp"
#include "inspection/records/unit.hpp"

#include <deque>
#include <mutex>

namespace lcdqc {

/// What the sockets that work on one lot or order share. Each has a thread, a connection and a
/// `Job` of its own, and holds `mutex` to use any of this.
struct Crew {
    /// It is held from choosing a place to reserving it, so that no other socket's verdict for that
    /// place can come in between.
    std::recursive_mutex mutex;
    std::optional<Claim> claim;
    std::set<Slot> reserved;      ///< The places that attempts hold, one for each socket.
    int units_taken = 0;          ///< Tested or in hand, toward a limit on the run.
    bool asked_to_finish = false; ///< Whether to test the rest of a rejected lot's sample.
    /// For each socket that works on a lot, whether its latest unit failed in the jig.
    std::map<std::string, bool> failing;
    /// The serials that simulated operators have yet to test again.
    std::deque<std::string> to_retest;

    [[nodiscard]] bool has_taken(int most) const { return most > 0 && units_taken >= most; }
};

} // namespace lcdqc
