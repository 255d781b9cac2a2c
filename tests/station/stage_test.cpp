#include "reports/content/pull_list.hpp"
#include "station/workflow/lot_actions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

std::string offered(const LotState& state) {
    using enum LotAction::Kind;
    Words names;
    for (const auto kind :
         {stop, release, reject, dispose, sign_off, raise, correct, waive, cancel}) {
        if (allows(state, kind)) {
            names.push_back(name_of(kind));
        }
    }
    return join(names, " ");
}

} // namespace

TEST_CASE("a lot's stage, its line in a list and its actions agree from receipt to signing") {
    TestStation station;
    LotFile file = station.open(lt1602, 40);
    const auto is_at = [&](LotStage stage, const std::string& actions) {
        refresh(station.db, file);
        CHECK(progress_of(file).stage() == stage);
        CHECK(list_lots(station.db, {}).at(0).stage() == stage);
        CHECK(count_stages(station.db) == std::map<LotStage, int>{{stage, 1}});
        CHECK(offered(file) == actions);
    };
    is_at(LotStage::testing, "correct waive cancel");
    station.run(file, major_defect, {.most_units = 2});
    is_at(LotStage::testing, "stop dispose correct waive");
    CHECK(list_lots(station.db, {}).at(0).done == 2);
    stop_sample(station.session, file);
    is_at(LotStage::to_dispose, "dispose correct");
    dispose_of(station.session, file, Disposition::sort, "needed");
    is_at(LotStage::sorting, "dispose correct waive");
    replace_unit(station.session, file, {}, "dropped");
    station.run(file);
    is_at(LotStage::to_sign, "dispose sign-off raise correct");
    sign_off(station.session, file, "");
    is_at(LotStage::signed_off, "raise");
}

TEST_CASE("today's count leaves out yesterday's units") {
    TestStation station;
    station.lot(3);
    station.time += 86'400'000;
    const std::string midnight = utc_text(station.time);
    station.lot(2, major_defect);
    CHECK(count_attempts_since(station.db, midnight) ==
          std::map<Outcome, int>{{Outcome::pass, 1}, {Outcome::fail, 1}});
}

TEST_CASE("unit 89 of cartons of 40 is the ninth of the third") {
    const Receipt even{.cartons = {40}};
    CHECK(even.carton_of(40) == CartonPlace{1, 40});
    CHECK(even.carton_of(41) == CartonPlace{2, 1});
    CHECK(packing_place({.receipt = even}, 89).str() == "carton 3, place 9");
    const Receipt mixed{.cartons = {100, 25, 40}};
    CHECK(mixed.carton_of(125) == CartonPlace{2, 25});
    CHECK(mixed.carton_of(166) == CartonPlace{4, 1});
    CHECK(packing_place({}, 89).str() == "number 89 of the lot");
}

TEST_CASE("a pull list has a box for each unit of the sample, by carton") {
    TestStation station;
    const LotState state = load_lot_state(
        station.db,
        open_lot(station.session, {std::make_shared<ModuleSpec>(spec_of(lt1602)),
                                   {.supplier = "Acme", .lot_number = "1", .cartons = {40}},
                                   165}));
    const std::string text = as_text(pull_list(state));
    CHECK(split(text, "☐").size() == 32 + 1);
    CHECK_THAT(text, has("Carton 1") && has("Carton 4") && !has("Carton 6"));
}

} // namespace lcdqc::test
