#pragma once

#include "inspection/production/unit_life.hpp"
#include "inspection/records/lot.hpp"

#include <deque>

namespace lcdqc {

/// A test, a repair or a scrapping, in brief.
struct LineEvent {
    std::string id; ///< Of its record. They sort in the order in which things happened.
    std::string at;
    std::string order;
    int position = 0;
    std::string serial;
    std::optional<Repair::Kind> repair; ///< Nothing for a test.
    std::optional<RepairCause> cause;
    Outcome outcome = Outcome::aborted;
    int trial = 0;
    std::string jig;
    bool failed_in_jig = false;
    bool no_round = false;
    std::set<std::string> codes; ///< Of its defects.

    [[nodiscard]] bool is_first_verdict() const {
        return !repair && trial == 1 && is_verdict(outcome);
    }
};

LineEvent event_of(const UnitRecord& test);

/// Units by their first verdicts, which no retest changes.
struct FirstPass {
    int units = 0;
    int passes = 0;

    void count(Outcome outcome);
    /// From 0 to 1. Nothing with no units.
    [[nodiscard]] std::optional<double> yield() const;
};

struct SocketFigures {
    FirstPass first;
    int errors = 0;
};

/// What a line's board shows. Its size does not grow with the number of units.
struct LineFigures {
    FirstPass first;
    int retests = 0;
    int retests_passed = 0;
    int no_round = 0; ///< They passed with no cosmetic round.
    int good = 0; ///< They have passed, at any test, and have not failed or been scrapped since.
    int to_repair = 0;
    int to_retest = 0;
    int unfinished = 0;
    int scrapped = 0;
    std::map<std::string, SocketFigures> sockets;
    std::map<std::string, int> defects; ///< Units that failed their first test with each code.
    std::map<RepairCause, int> causes;
    std::int64_t working_ms = 0; ///< From each verdict to the next, less pauses,
    int units_timed = 0;         ///< and the new units that ended in that time.
    int events = 0;

    /// The share of the units that are good by now.
    [[nodiscard]] std::optional<double> final_yield() const;
    [[nodiscard]] std::optional<double> units_an_hour() const;
    /// The most frequent first.
    [[nodiscard]] std::vector<std::pair<std::string, int>> leading_defects() const;
};

/// A unit that has neither passed nor been scrapped.
struct WaitingUnit {
    std::string serial;
    UnitStage stage = UnitStage::unfinished;
};

/// Why a socket may test nothing more until its jig has passed a check.
struct SocketStop {
    Stamp stamp;
    std::string jig;
    /// If it failed more than the others: their first tests and its own. If these are empty, it was
    /// three like failures in a row.
    FirstPass own;
    FirstPass others;

    [[nodiscard]] Phrase words() const;
};

/// Counts a line's events, one at a time. It keeps nothing of a unit that has passed.
class LineTally {
public:
    void add(const LineEvent& event);
    /// Counts a unit that had passed as being at that stage.
    void take_back(const LineEvent& unit, UnitStage to);

    /// A stop if that socket's jig fails markedly more new units than the others' do, among the
    /// latest that came after the event `since`.
    [[nodiscard]] std::optional<SocketStop> outlier(const std::string& jig,
                                                    const std::string& since) const;

    // Where a unit stands, and so `good` and the waiting, follow only from a whole order's events.
    LineFigures figures;
    std::map<int, WaitingUnit> waiting;
    std::map<std::int64_t, FirstPass> hours; ///< By the site's hour, as its start in ms from 1970.
    int last_position = 0;
    std::string read_to; ///< The id of the last event.

private:
    struct FirstTest {
        std::string id;
        std::string jig;
        Outcome in_jig;
    };

    void count_test(const LineEvent& event);
    void move(const LineEvent& event, std::optional<UnitStage> to);

    std::deque<FirstTest> recent_;
    std::optional<std::int64_t> last_verdict_ms_;
};

/// An order as it stands.
struct OrderFile {
    Order order;
    LineRules rules;
    LineTally tally;
    bool simulated = false;
    std::vector<SocketStop> stops; ///< Of its sockets, those that still hold.
    struct OutgoingLot {
        std::string id;
        int size = 0;
        std::string status;
        std::optional<Disposition> disposition;
    };
    std::vector<OutgoingLot> lots;
    int ready = 0; ///< Passed units that are in no outgoing lot.
};

/// What a line did in a period, over all its orders.
struct Shift {
    std::string from; ///< UTC.
    std::string to;
    bool simulated = false;
    LineTally tally;
    std::vector<std::pair<Order, FirstPass>> orders;
    std::vector<SocketStop> stops; ///< Those that still hold.
};

} // namespace lcdqc
