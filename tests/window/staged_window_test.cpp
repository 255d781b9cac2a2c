#include "station/workflow/supplier_actions.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window/sightseer.hpp"

namespace lcdqc::test {
namespace {

/// A lot under double sampling, with a Minor defective in the first stage. A lot of 165 has stages
/// of 20, and one of 1,000 stages of 50.
void leave_lot_with_units_tested(Database records, int units, int size = 165,
                                 bool rejected = false) {
    Session session(records, "qa");
    choose_sampling(session, spec_of(lt1602), "Acme",
                    {SamplingMethod::iso_2859_1, PlanType::double_sampling}, "Contract 4410");
    LotState state =
        load_lot_state(records, open_lot(session, {shared_spec(lt1602), {"Acme", "L1"}, size}));
    for (int position = 1; position <= units; ++position) {
        store_unit(session, state,
                   position == 3               ? unit_with(position, {DefectClass::minor})
                   : position == 4 && rejected ? unit_with(position, {DefectClass::major})
                                               : unit_with(position));
    }
}

void resume_lot(WindowDriver& window, int units, int size = 165, bool rejected = false) {
    window.await("home");
    leave_lot_with_units_tested(window.records(), units, size, rejected);
    window.open_newest_lot();
    window.press(Qt::Key_Return);
}

} // namespace

TEST_CASE("the operator is told why another stage is needed, and is shown its units alone") {
    const Scratch home;
    const std::string language = GENERATE("en", "zh-CN");
    Sightseer tour(home, {1024, 600}, language);
    WindowDriver& window = tour.window();
    resume_lot(window, 19);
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

TEST_CASE("before a further stage of a rejected lot, the operator is asked whether to stop") {
    const Scratch home;
    Sightseer tour(home, {1024, 600}, "en");
    WindowDriver& window = tour.window();
    resume_lot(window, 19, 165, true);
    window.await("seat");
    window.pass_unit("S20");
    tour.look("verdict", "rejected-stage");
    CHECK_THAT(window.text(), has("Finish the sample, or stop?") && has("Stop the sample") &&
                                  !has("Another stage"));
    window.press(Qt::Key_Return);
    tour.look("pull", "rejected-stage");
    CHECK_THAT(window.text(), has("The lot is rejected. To finish its sample"));
    window.press(Qt::Key_Return);
    window.await("seat");
    window.press(Qt::Key_F1);
}

TEST_CASE("the grid of units keeps its first row for 40 units, and then says where it starts") {
    const Scratch home;
    Sightseer tour(home, {1024, 600}, "en");
    WindowDriver& window = tour.window();
    resume_lot(window, 39, 1000);
    window.await("seat");
    CHECK_THAT(window.text(), has("Unit 40 of 50") && !has("From unit"));
    window.pass_unit("S40");
    window.await("verdict");
    window.press(Qt::Key_Return);
    tour.look("seat", "scrolled");
    CHECK_THAT(window.text(), has("From unit 9 on"));
    window.press(Qt::Key_F1);
}

TEST_CASE("with two sockets, a further stage's units are shown once the last is tested") {
    const Scratch home;
    Sightseer tour(home, {1024, 600}, "en", {}, 2);
    WindowDriver& window = tour.window();
    resume_lot(window, 20);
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
