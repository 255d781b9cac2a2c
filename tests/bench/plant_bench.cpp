#include "station/workflow/forwarding.hpp"
#include "tests/bench/bench.hpp"
#include "tests/bench/loaded_station.hpp"
#include "tests/support/postgres.hpp"

#include <fmt/core.h>

namespace lcdqc::bench {

using namespace test;

void plant() {
    const Postgres server;
    LoadedStation station(100'000);
    const auto store_for = [&](const std::function<bool(std::size_t)>& done) {
        std::vector<double> times;
        while (!done(times.size())) {
            times.push_back(milliseconds_of([&] { station.store_one(); }));
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
        }
        std::ranges::sort(times);
        return times;
    };
    const auto usual = store_for([](std::size_t count) { return count == 100; });
    std::vector<double> draining;
    const double time = milliseconds_of([&] {
        const Forwarder forwarder(station.db.path(), server.settings("s1"));
        draining = store_for([&](std::size_t) { return backlog_of(station.db).records < 50; });
    });
    figure("draining a backlog of 100,000 units, for each 1,000", time / 100, "ms", 1000);
    figure("storing a unit as usual, median", usual[usual.size() / 2], "ms");
    figure("storing a unit meanwhile against that, median",
           draining[draining.size() / 2] / usual[usual.size() / 2], "", 2);
    figure("the same, 95th percentile",
           draining[draining.size() * 95 / 100] / usual[usual.size() * 95 / 100], "");
    figure("the plant's size for each unit",
           std::stod(server.ask("SELECT pg_database_size(current_database())")) / 100'000, "bytes");
    Plant link(server.settings("s1"));
    figure("a sync with nothing to send",
           medians_of(21, {[&] { synchronise(station.db, link); }})[0], "ms");
}

void plant_views() {
    const Postgres server;
    std::string since;
    for (const char* login : {"s1", "s2", "s3", "s4"}) {
        LoadedStation station(250'000, true);
        Plant link(server.settings(login));
        synchronise(station.db, link);
        since = utc_text(station.time - 365 * day_ms);
    }
    // The server's own upkeep does this within minutes.
    server.ask("ANALYZE");
    figure("units in the plant", std::stod(server.ask("SELECT count(*) FROM lcdqc.units")), "");
    const auto year = [&](const std::string& what, const char* columns, const char* view,
                          const char* groups) {
        const std::string sql = fmt::format(
            "SELECT sum(n) FROM (SELECT count(*) AS n, {} FROM lcdqc.lots l {} WHERE supplier = "
            "'Supplier 7' AND opened_at >= '{}' GROUP BY {}) t",
            columns, view, since, groups);
        std::string rows;
        const double time = medians_of(5, {[&] { rows = server.ask(sql, "office"); }})[0];
        figure(fmt::format("a supplier's year of {} {}", rows, what), time, "ms", 1000);
    };
    year("lots, by status", "sum(defective_units)", "", "status");
    year("units, by outcome", "max(tested_at)", "JOIN lcdqc.units USING (lot_id)",
         "outcome, set_aside");
    year("defects, by code", "max(name)", "JOIN lcdqc.defects USING (lot_id)", "code");
    year("measurements, by name", "avg(value), stddev(value)",
         "JOIN lcdqc.measurements USING (lot_id)", "step, name");
}

} // namespace lcdqc::bench
