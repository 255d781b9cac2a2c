#include "reports/content/trend_sheets.hpp"
#include "station/workflow/day_board.hpp"
#include "station/workflow/publishing.hpp"
#include "tests/bench/bench.hpp"
#include "tests/bench/loaded_station.hpp"

#include <filesystem>

namespace lcdqc::bench {

using namespace test;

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
                  day_board(station.session, {JigPapers{"sim"}}, utc_text(station.time - day_ms));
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
        export_records(large.db, {.from = utc_text(large.time - 37 * day_ms).substr(0, 10)},
                       large.scratch.path(name), false, [&](std::int64_t units) {
                           double& peak = units < 5000 ? early : late;
                           peak = std::max(peak, resident_memory());
                       });
        figure("memory growth from unit 5,000 to 50,000 of " + name, late - early, "MiB", 2);
    }
}

} // namespace lcdqc::bench
