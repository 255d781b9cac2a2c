#include "station/workflow/demo.hpp"

#include "db/line_events.hpp"
#include "db/lots.hpp"
#include "db/orders.hpp"
#include "inspection/spec/catalogue.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/content/line_report.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/unit_papers.hpp"
#include "station/workflow/lot_run.hpp"
#include "station/workflow/order_run.hpp"
#include "station/workflow/production.hpp"
#include "station/workflow/publishing.hpp"
#include "station/workflow/receiving.hpp"
#include "station/workflow/socket_run.hpp"

#include <filesystem>

namespace lcdqc {
namespace {

struct Delivery {
    const char* model;
    int size;
    const char* scenario;
    bool camera = false;
};

constexpr const char* scenario_header = "unit,fault,criterion,length_mm,width_mm,x_mm,y_mm\n";

constexpr std::array deliveries{
    Delivery{"C1601C7SGW6B-B0", 120, "4,,lcd.black-spot,0.12,0.10,20,6\n"},
    Delivery{"C1602Q8SKW6B-D0", 165,
             "7,,frame.scratch,6.5,0.15,30,-4\n"
             "19,,lcd.white-spot,0.4,0.3,70,12\n"},
    Delivery{"C2004A1SBW6B-H0", 200,
             "5,,lcd.black-spot,0.14,0.12,15,10\n"
             "5,,lcd.black-spot,0.13,0.11,60,30\n"
             "5,,lcd.black-spot,0.15,0.12,105,12\n"
             "23,,frame.dent,2.0,1.6,128,20\n"},
    Delivery{"GFC1601I-GPAE-JP", 90,
             "3,stuck:DB3=0\n"
             "11,glyph:B1\n"
             "16,spot:black:39.7=0.4\n",
             true},
    Delivery{"LT-1602I-201", 500,
             "9,vf:4.46\n"
             "14,dot:7.3=off\n"
             "31,,led.dirt,0.3,0.2,25,8\n"},
};

/// A name that no earlier demo took: a database is never overwritten, even one of these.
std::string unused_database(const std::filesystem::path& folder) {
    std::filesystem::path path = folder / "demo.sqlite";
    for (int count = 2; std::filesystem::exists(path); ++count) {
        path = folder / ("demo-" + std::to_string(count) + ".sqlite");
    }
    return path.string();
}

/// Twelve units on two sockets, of which one fails, is repaired and then passes.
void run_demo_order(Session& session, const std::filesystem::path& folder, Demo& demo) {
    constexpr int units = 12;
    const auto spec = std::make_shared<ModuleSpec>(Catalogue().find(deliveries[1].model));
    const std::string id = open_order(session, {spec, "DEMO-ORDER", units});
    Scenario scenario{.units = {{5, ScenarioUnit{{"dot:7.3=off"}}}}};
    Stand left("sim", {.camera = true});
    Stand right("sim-2", {.camera = true});
    SimulatedOperator at_left(left, scenario, 1);
    SimulatedOperator at_right(right, scenario, 2);
    const auto run = [&] {
        const RunOptions options{.crew = std::make_shared<Crew>()};
        run_posts(session, {{left, at_left}, {right, at_right}},
                  [&](Session& own, const Post& post) {
                      return run_order(own, id, post.stand, post.person, options);
                  });
    };
    run();
    const std::string failed = load_order(session.db, id).issued_serial(5);
    demo.ticket = (folder / "repair-ticket.html").string();
    write_whole_file(demo.ticket,
                     as_html(repair_ticket(load_story(session.db, find_life(session.db, failed)),
                                           photos_in(session.db))));
    record_repair(session,
                  {.serial = failed, .cause = RepairCause::glass, .note = "Glass replaced"});
    scenario = {};
    run();
    demo.order = load_order_file(session.db, id);
    demo.order_report = (folder / "order.html").string();
    write_whole_file(demo.order_report, as_html(order_report(demo.order)));
}

} // namespace

Demo run_demo(const std::string& folder, const std::string& person) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw InputError(say("{}: cannot make this folder: {}.", folder, error.message()));
    }
    Demo demo{unused_database(folder)};
    Database database(demo.database);
    Session session(database, person);
    Stand stand("sim");
    const Catalogue catalogue;
    for (const auto& [model, size, rows, camera] : deliveries) {
        const auto spec = std::make_shared<ModuleSpec>(catalogue.find(model));
        const std::size_t number = demo.lots.size() + 1;
        const Receipt receipt{"Training supplier", "DEMO-" + std::to_string(number)};
        LotState state =
            load_lot_state(database, open_lot(session, {spec, receipt, size, false, number}));
        const Scenario scenario =
            read_scenario({"demo", scenario_header + std::string(rows)}, *spec, size);
        SimulatedOperator observer(stand, scenario);
        stand.fit_camera(camera);
        run_lot(session, state, stand, observer);
        LotFile file = load_lot(database, state.lot.id);
        const std::string report =
            (std::filesystem::path(folder) / (spec->model + ".html")).string();
        write_whole_file(report, as_html(lot_report(file, photos_in(database))));
        demo.lots.push_back({std::move(file), report});
    }
    run_demo_order(session, folder, demo);
    return demo;
}

} // namespace lcdqc
