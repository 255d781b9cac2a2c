#pragma once

#include "db/line_events.hpp"
#include "db/orders.hpp"
#include "station/workflow/order_run.hpp"
#include "station/workflow/production.hpp"
#include "station/workflow/socket_run.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {

/// An order of LT-1602I-201 at a station, on simulated sockets.
struct TestLine {
    explicit TestLine(TestStation& at, int quantity = 0, const std::string& number = "MO-1");

    /// Reaches so many verdicts. The rows are of a scenario with the columns unit, fault, criterion
    /// and socket.
    std::vector<PostEnding> run(int units, const std::string& rows = {}, int sockets = 1,
                                bool camera = false);
    /// Of the unit with that number.
    [[nodiscard]] std::string serial(int position) const {
        return file().order.issued_serial(position);
    }
    void repair(int position, RepairCause cause = RepairCause::solder);
    void scrap(int position);
    [[nodiscard]] OrderFile file() const { return load_order_file(station.db, id); }
    [[nodiscard]] LineFigures figures() const { return file().tally.figures; }

    TestStation& station;
    std::string id;
};

} // namespace lcdqc::test
