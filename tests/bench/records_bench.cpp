#include "reports/content/trend_sheets.hpp"
#include "station/workflow/day_board.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/publishing.hpp"
#include "tests/bench/bench.hpp"
#include "tests/support/postgres.hpp"
#include "tests/support/test_station.hpp"

#include <filesystem>

namespace lcdqc::bench {

using namespace test;

namespace {

constexpr std::int64_t day_ms = 86'400'000;

/// A station whose history is copies of one real lot of 80 units, from 25 suppliers over two years.
struct LoadedStation : TestStation {
    explicit LoadedStation(int units) : model(lot(1000)) {
        const int count = units / 80;
        const Entry unit = entry_for(model.lot, model.attempts[0]);
        const Entry start =
            entry_for(model.lot, AttemptNote{.slot = {1},
                                             .lot_unit = 1,
                                             .run = JigRun{.jig = model.attempts[0].run.jig}});
        LotFile copy = model;
        std::optional<Database::Transaction> transaction;
        for (int number = 2; number <= count; ++number) {
            if (!transaction) {
                transaction.emplace(db);
            }
            time += 730 * day_ms / count;
            copy.lot.id = next_number(db.station(), copy.lot.id);
            copy.lot.receipt = {"Supplier " + std::to_string(number % 25),
                                "H" + std::to_string(number)};
            transaction->append(entry_for(copy.lot), "tester");
            for (int position = 0; position < 80; ++position) {
                const std::string attempt =
                    transaction->append({start.kind, copy.lot.id, "", "", start.body}, "tester")
                        .stamp.id;
                transaction->append({unit.kind, copy.lot.id, "",
                                     "sn" + std::to_string(number * 80 + position),
                                     replaced(unit.body, model.attempts[0].attempt, attempt)},
                                    "tester");
            }
            transaction->append(entry_for(copy.lot, decision_of(copy)), "tester");
            if (number % 200 == 0 || number == count) {
                transaction->commit();
                transaction.reset();
            }
        }
    }

    void store_one() {
        if (!open_file || open_file->attempts_stored == 80) {
            open_file = open(lt1602, 1000, "Supplier 2");
        }
        UnitRecord unit = model.attempts[0];
        unit.position = open_file->attempts_stored + 1;
        store_unit(session, *open_file, unit);
    }

    LotFile model;
    std::optional<LotFile> open_file;
};

} // namespace

void scale() {
    LoadedStation small(10'000);
    LoadedStation large(1'000'000);
    figure("the file of 1,000,000 units",
           static_cast<double>(std::filesystem::file_size(large.db.path())) / (1 << 20), "MiB");
    const auto compare = [&](const std::string& what,
                             const std::function<void(LoadedStation&)>& job) {
        const auto times = medians_of(75, {[&] { job(small); }, [&] { job(large); }});
        figure(what + ", with 10,000 stored", times[0], "ms");
        figure(what + ", with 1,000,000 against that", times[1] / times[0], "", 1.5);
    };
    compare("opening a lot", [](LoadedStation& station) {
        station.open(lt1602, 1000, "Supplier " + std::to_string(station.lots % 25));
    });
    compare("storing a unit", [](LoadedStation& station) { station.store_one(); });
    compare("finding a serial", [](LoadedStation& station) {
        if (find_serial(station.db, "SN" + std::to_string(160 + station.lots++ * 37 % 9000))
                .size() != 1) {
            throw std::runtime_error("a serial was not found");
        }
    });
    for (const auto& [what, job] : std::map<std::string, std::function<void(LoadedStation&)>>{
             {"the day's board",
              [](LoadedStation& station) {
                  day_board(station.session, {"sim"}, utc_text(station.time - day_ms));
              }},
             {"a search of the history that finds nothing",
              [](LoadedStation& station) { list_lots(station.db, {.text = "nobody"}); }}}) {
        const auto times = medians_of(
            9, {std::bind_front(job, std::ref(small)), std::bind_front(job, std::ref(large))});
        figure(what + ", with 10,000 stored", times[0], "ms");
        figure(what + ", with 1,000,000", times[1], "ms");
    }
    figure("a year's scorecard, of 500,000 units",
           medians_of(
               3, {[&] {
                   as_html(trend_sheet(
                       Trend::scorecard,
                       load_deliveries(large.db,
                                       {.from = utc_text(large.time - 365 * day_ms).substr(0, 10)}),
                       {}));
               }})[0],
           "ms", 1000);

    const LotFile big = small.lot(500'001);
    figure("a PDF of 1,250 units, from the database",
           medians_of(3, {[&] {
                          write_lot(small.db, load_lot(small.db, big.lot.id), LotPaper::report,
                                    small.scratch.path("r.pdf"), {});
                      }})[0],
           "ms", 3000);
    for (const std::string name : {"e.csv", "e.xlsx", "e.json"}) {
        double early = 0;
        double late = 0;
        export_lots(large.db, {.from = utc_text(large.time - 37 * day_ms).substr(0, 10)},
                    large.scratch.path(name), false, [&](std::int64_t units) {
                        double& peak = units < 5000 ? early : late;
                        peak = std::max(peak, resident_memory());
                    });
        figure("memory growth from unit 5,000 to 50,000 of " + name, late - early, "MiB", 2);
    }
}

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
           std::stod(server.ask("SELECT pg_total_relation_size('lcdqc.records')")) / 100'000,
           "bytes");
    Plant link(server.settings("s1"));
    figure("a sync with nothing to send",
           medians_of(21, {[&] { synchronise(station.db, link); }})[0], "ms");
}

} // namespace lcdqc::bench
