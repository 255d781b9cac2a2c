#include "station/workflow/supplier_actions.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window/sightseer.hpp"

namespace lcdqc::test {
namespace {

/// A lot of 165 under double sampling, in stages of 20, with a Minor defective in the first.
void leave_lot_with_units_tested(Database records, int units) {
    Session session(records, "qa");
    choose_sampling(session, spec_of(lt1602), "Acme",
                    {SamplingMethod::iso_2859_1, PlanType::double_sampling}, "Contract 4410");
    LotState state =
        load_lot_state(records, open_lot(session, {shared_spec(lt1602), {"Acme", "L1"}, 165}));
    for (int position = 1; position <= units; ++position) {
        store_unit(session, state,
                   position == 3 ? unit_with(position, {DefectClass::minor}) : unit_with(position));
    }
}

} // namespace

TEST_CASE("the operator is told why another stage is needed, and is shown its units alone") {
    const Scratch home;
    const std::string language = GENERATE("en", "zh-CN");
    Sightseer tour(home, {1024, 600}, language);
    WindowDriver& window = tour.window();
    window.await("home");
    leave_lot_with_units_tested(window.records(), 19);
    window.open_newest_lot();
    window.press(Qt::Key_Return);
    tour.look("seat", "first-stage");
    window.pass_unit("S20");
    tour.look("verdict", "another-stage");
    const std::string why =
        ui::shown(tally_of(load_lot(window.records(), "1")).pull.words()).toStdString();
    CHECK_THAT(window.text(), has(why) && has("Ac 0"));
    window.press(Qt::Key_Return);
    tour.look("pull", "second-stage");
    CHECK_THAT(window.text(),
               has(why) && has(ui::shown(say("{} of {} pulled", 0, 20)).toStdString()));
    window.press(Qt::Key_Return);
    tour.look("seat", "second-stage");
    CHECK_THAT(window.text(), has(ui::shown(say("Unit {} of {}", 21, 40)).toStdString()));
    window.press(Qt::Key_F1);
}

TEST_CASE("with two sockets, a further stage's units are shown once the last is tested") {
    const Scratch home;
    Sightseer tour(home, {1024, 600}, "en", {}, 2);
    WindowDriver& window = tour.window();
    window.await("home");
    leave_lot_with_units_tested(window.records(), 20);
    window.open_newest_lot();
    window.press(Qt::Key_Return);
    tour.look("pull", "sockets");
    CHECK_THAT(window.text(), has("pull 20 more units"));
    window.press(Qt::Key_Return);
    tour.look("line", "second-stage");
    window.press(Qt::Key_F1);
    window.await([&] { return !window.station.wind_up; }, "the sockets to stop");
}

TEST_CASE("QA compares the types of plan for a supplier, and chooses one on the record") {
    const Scratch home;
    Sightseer tour(home, {1024, 600}, GENERATE("en", "zh-TW"));
    WindowDriver& window = tour.window();
    window.await("home");
    leave_lot_with_units_tested(window.records(), 40);
    window.press(Qt::Key_F4);
    window.await("qa");
    window.press(Qt::Key_Return);
    tour.look("standing", "iso");
    window.press(Qt::Key_F2);
    tour.fill({"2000"});
    tour.look("types");
    tour.fill({"1.5"});
    tour.look("plans", "types");
    window.press(Qt::Key_F1, 2);
    window.await("standing");
    window.press(Qt::Key_Return);
    tour.look("confirm", "sampling");
    window.press(Qt::Key_Down, 2);
    window.press(Qt::Key_Return);
    window.press(Qt::Key_Down);
    window.press(Qt::Key_Return);
    tour.fill({"45", "Contract 4411"});
    window.press(ui::commit_key);
    tour.look("standing", "chosen");
    CHECK(supplier_standing(window.records(), "Acme", spec_of(lt1602)).choice() ==
          SamplingChoice{SamplingMethod::z1_4, PlanType::multiple, 45});
    window.press(Qt::Key_F1, 2);
    window.await("home");
    window.press(Qt::Key_F2);
    tour.fill({lt1602, "Acme", "L2", "165"});
    window.tap("Return");
    tour.look("plan", "multiple");
}

} // namespace lcdqc::test
