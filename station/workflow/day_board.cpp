#include "station/workflow/day_board.hpp"

#include "db/logbook.hpp"
#include "db/orders.hpp"
#include "station/workflow/lot_change.hpp"

namespace lcdqc {

JigStanding jig_standing(const RecordSource& source, const JigPapers& jig,
                         const std::string& today) {
    constexpr std::int64_t month_ms = 30 * std::int64_t{86'400'000};
    JigStanding standing{.stop = standing_stop(source, jig.name), .papers = jig};
    const auto& due = jig.calibration_due;
    if (const auto last = last_jig_check(source, jig.name, false)) {
        standing.check = last->check;
    }
    const std::string soon = utc_text(utc_milliseconds(today + "T00:00:00.000Z") + month_ms);
    using enum JigStanding::State;
    standing.state = standing.check && standing.check->outcome != Outcome::pass ? failed_check
                     : standing.stop                                            ? stopped
                     : due && due < soon ? (due < today ? overdue : due_soon)
                     : standing.check    ? sound
                                         : unchecked;
    return standing;
}

DayBoard day_board(Session& session, const std::vector<JigPapers>& jigs,
                   const std::string& midnight) {
    close_abandoned_attempts(session);
    const auto has_units_left = [&](const LotListing& lot) {
        return (lot.stage() == LotStage::testing || lot.stage() == LotStage::sorting) &&
               session.db.is_own(lot.keeper);
    };
    DayBoard board{
        list_lots(session.db, {.with_work_left = true, .most = 300, .wanted = has_units_left}),
        count_stages(session.db),
        {},
        count_attempts_since(session.db, midnight),
        order_headings(session.db)};
    for (const auto& jig : jigs) {
        const JigStanding standing = jig_standing(session.db, jig, date_in_days(0));
        board.jig = &jig == jigs.data() || standing.state < board.jig.state ? standing : board.jig;
    }
    std::erase_if(board.orders, [&](const OrderListing& order) {
        return order.closed || !session.db.is_own(order.station);
    });
    return board;
}

} // namespace lcdqc
