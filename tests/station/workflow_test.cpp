#include "inspection/spec/catalogue.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/readiness.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

Severity major_severity(const LotFile& file) {
    return file.lot.plan.classes.front().severity;
}

/// Decides a lot without the jig.
LotFile quick_lot(TestStation& station, int size, bool rejected,
                  const std::string& supplier = "Acme") {
    LotFile file = station.open(lt1602, size, supplier);
    while (const auto task = next_unit(file)) {
        store_unit(station.session, file,
                   unit_with(task->position, rejected && task->position == 1
                                                 ? std::vector{DefectClass::major}
                                                 : std::vector<DefectClass>{}));
    }
    return file;
}

void act(TestStation& station, SupplierAction::Kind kind, Severity severity = Severity::normal) {
    record_supplier_action(
        station.session, spec_of(lt1602),
        {.kind = kind, .supplier = "acme", .severity = severity, .reason = "audited"});
}

} // namespace

TEST_CASE("a lot keeps the spec that it was opened with") {
    TestStation station;
    const auto strict = std::make_shared<ModuleSpec>(
        station.scratch.edited_spec(lt1602, "max = \"4.4 V\"", "max = \"4.25 V\""));
    const std::string id = open_lot(station.session, {strict, {"Acme", "1"}, 2});
    station.scratch.write("mine.toml", "gone");
    LotFile file = load_lot(station.db, id);
    station.run(file, "1,vf:4.3\n");
    CHECK(tally_of(file).status == LotStatus::rejected);
    CHECK(file.lot.draw == draw_sample(LotSize(2), 2, file.lot.seed));
}

TEST_CASE("a lot resumes where it stopped, and repeats a unit that the jig failed") {
    TestStation station;
    LotFile file = station.open(lt1602, 8);
    CHECK(station.run(file, "", {.most_units = 3}) == Outcome::aborted);
    CHECK(station.run(file, "5,module:absent\n") == Outcome::error);
    file = load_lot(station.db, file.lot.id);
    CHECK(tally_of(file).units_inspected == 4);
    CHECK(station.run(file) == Outcome::pass);
    CHECK(tally_of(file).status == LotStatus::accepted);
    CHECK(file.attempts.size() == 9);
}

TEST_CASE("a database holds simulated units or real ones") {
    TestStation station;
    LotFile file = station.open(lt1602, 8);
    store_unit(station.session, file, unit_with(1));
    UnitRecord real = unit_with(2);
    real.run.jig.simulated = false;
    CHECK_THAT(refusal([&] { store_unit(station.session, file, real); }),
               has("holds simulated units"));
    CHECK(load_lot(station.db, file.lot.id).attempts.size() == 1);
}

TEST_CASE("switching runs per supplier, module and class, whatever the spelling") {
    TestStation station;
    quick_lot(station, 2, true, "ACME");
    quick_lot(station, 2, true, " acme ");
    const LotFile next = station.open(lt1602, 165, "Acme");
    CHECK(next.lot.plan.classes[0].stages == Stages{{32, 0, 1}});
    CHECK(next.lot.plan.classes[0].severity_reason.str() ==
          "Major: tightened, as 2 of the last 2 lots were rejected");
    CHECK(next.lot.plan.classes[1].severity == Severity::normal);
    CHECK(major_severity(station.open(c1601, 165, "Acme")) == Severity::normal);
    CHECK(major_severity(station.open(lt1602, 165, "Acme Ltd")) == Severity::normal);
    merge_suppliers(station.session, "Acme", "Acme Ltd", "renamed");
    CHECK(major_severity(station.open(lt1602, 165, "Acme Ltd")) == Severity::tightened);
}

TEST_CASE("a discontinued supplier's lot is refused until QA records corrective action") {
    TestStation station;
    act(station, SupplierAction::Kind::starting_severity, Severity::tightened);
    for (int lot = 0; lot < 5; ++lot) {
        quick_lot(station, 2, true);
    }
    CHECK_THAT(refusal([&] { return station.open(lt1602, 2); }), has("discontinued"));
    CHECK_THAT(refusal([&] { act(station, SupplierAction::Kind::starting_severity); }),
               has("only before the first lot"));
    act(station, SupplierAction::Kind::corrective_action);
    CHECK(major_severity(station.open(lt1602, 2)) == Severity::tightened);
}

TEST_CASE("reduced inspection starts only for the class that earned it, on QA's approval") {
    TestStation station;
    CHECK_THAT(refusal([&] { act(station, SupplierAction::Kind::start_reduced); }),
               has("not earned"));
    for (int lot = 0; lot < 10; ++lot) {
        quick_lot(station, 165, false);
    }
    CHECK(station.open(lt1602, 165).lot.plan.classes[1].severity == Severity::normal);
    act(station, SupplierAction::Kind::start_reduced);
    // 320 units are enough for AQL 1.5, but 200 are too few for AQL 0.65.
    const LotFile reduced = station.open(lt1602, 165);
    CHECK(reduced.lot.plan.classes[1].stages == Stages{{13, 0, 2}});
    CHECK(major_severity(reduced) == Severity::normal);
    act(station, SupplierAction::Kind::irregular_production);
    CHECK(station.open(lt1602, 165).lot.plan.classes[1].severity == Severity::normal);
}

TEST_CASE(
    "a lot number opens twice only as a resubmission that QA sent back, which switching ignores") {
    TestStation station;
    const LotFile first = quick_lot(station, 2, true);
    CHECK_THAT(refusal([&] { return station.open(lt1602, 2, "ACME", "l1"); }),
               has("already received, as " + first.lot.id));
    const LotRequest request{shared_spec(lt1602), {"Acme", "L1"}, 2, true};
    add_person(station.session, "qa", "", Role::qa, "1234");
    station.session.sign_in("qa", "1234");
    add_person(station.session, "op", "", Role::inspector, "1234");
    station.session.sign_in("op", "1234");
    CHECK_THAT(refusal([&] { return open_lot(station.session, request); }),
               has("only after QA has sent it"));
    station.session.sign_in("qa", "1234");
    LotFile again = load_lot(station.db, open_lot(station.session, request));
    LotState sent_back = load_lot_state(station.db, first.lot.id);
    CHECK(sent_back.disposition() == Disposition::rework);
    CHECK_THAT(refusal([&] { dispose_of(station.session, sent_back, Disposition::scrap, "late"); }),
               has("disposition stands"));
    CHECK(again.lot.receipt.resubmits == first.lot.id);
    station.run(again, major_defect);
    CHECK(major_severity(station.open(lt1602, 2)) == Severity::normal);
}

TEST_CASE("poor contact is retested once, and every attempt stays on the record") {
    TestStation station;
    LotFile file = station.open(lt1602, 2);
    station.run(file, "1,open:DB5\n2,ddram:00.1=1\n");
    CHECK_THAT(refusal([&] { reseat_unit(station.session, file, 2); }),
               has("does not look like poor contact"));
    reseat_unit(station.session, file, 1);
    station.run(file, "1,open:DB5\n");
    CHECK_THAT(refusal([&] { reseat_unit(station.session, file, 3); }), has("reseated once"));
    CHECK_THAT(refusal([&] { void_attempt(station.session, file, 2, " "); }),
               has("reason is empty"));
    void_attempt(station.session, file, 2, "jig fault");
    void_attempt(station.session, file, 3, "jig fault");
    CHECK(list_lots(station.db, {}).front().status == LotStatus::open);
    station.run(file);
    CHECK(tally_of(file).status == LotStatus::accepted);
    CHECK(file.attempts.size() == 5);
    CHECK(decision_of(file).first_passes == 0);
    quick_lot(station, 2, true);
    CHECK(major_severity(station.open(lt1602, 2)) == Severity::normal);
}

TEST_CASE("a lot that was opened before a switch to tightened does not start on normal") {
    TestStation station;
    LotFile early = station.open(lt1602, 8, "Acme", "early");
    LotFile begun = station.open(lt1602, 2, "Acme", "begun");
    station.run(begun, "", {.most_units = 1});
    quick_lot(station, 2, true);
    quick_lot(station, 2, true);
    CHECK_THAT(refusal([&] { return station.run(early); }),
               has("Major: tightened") && has("cancel"));
    CHECK(station.run(begun) == Outcome::pass);
    cancel_lot(station.session, early, "switched");
    CHECK(major_severity(station.open(lt1602, 8, "Acme", "early")) == Severity::tightened);
}

TEST_CASE("voiding and cancelling cannot wipe out a rejection") {
    TestStation station;
    LotFile file = quick_lot(station, 2, true);
    void_attempt(station.session, file, 1, "jig fault");
    CHECK_THAT(refusal([&] { cancel_lot(station.session, file, "mistake"); }), has("was rejected"));
}

TEST_CASE("a resubmission is of a lot that went back, and a near miss of a name is noticed") {
    TestStation station;
    LotFile file = quick_lot(station, 8, true);
    const auto again = [](int size) {
        return LotRequest{shared_spec(lt1602), {"Acme", "L1"}, size, true};
    };
    CHECK_THAT(refusal([&] { return propose_lot(station.db, again(9)); }), has("had only 8"));
    CHECK_THAT(receipt_warning(station.db, again(2)).str(), has("had 8 units"));
    CHECK(receipt_warning(station.db, again(8)).empty());
    dispose_of(station.session, file, Disposition::scrap, "cracked");
    CHECK_THAT(refusal([&] { return propose_lot(station.db, again(8)); }), has("Scrap"));
    const auto warning_for = [&](const std::string& supplier) {
        return receipt_warning(station.db, {shared_spec(lt1602), {supplier, "9"}, 8}).str();
    };
    CHECK_THAT(warning_for(GENERATE("Acme Ltd", "Acne")), has("\"Acme\""));
    CHECK_THAT(warning_for(GENERATE("ACME", "Acme.", "Other")), is_blank());
}

TEST_CASE("a rejected lot is numbered, disposed of and signed, and stays rejected") {
    TestStation station;
    LotFile file = station.open(lt1602, 165);
    station.run(file, major_defect, {.stop_at_rejection = true});
    CHECK(file.attempts.size() == 1);
    CHECK_THAT(file.action(LotAction::Kind::nonconformance)->target, has("-0001-"));
    CHECK_THAT(refusal([&] { sign_off(station.session, file, ""); }), has("Decide what happens"));
    CHECK_THAT(refusal([&] { cancel_lot(station.session, file, "mistake"); }),
               has("only an open lot"));
    dispose_of(station.session, file, Disposition::concession, "line is down");
    sign_off(station.session, file, "");
    CHECK(tally_of(load_lot(station.db, file.lot.id)).status == LotStatus::rejected);
    CHECK_THAT(refusal([&] { void_attempt(station.session, file, 1, "late"); }), has("signed off"));
    CHECK_THAT(quick_lot(station, 2, true).action(LotAction::Kind::nonconformance)->target,
               has("-0002-"));
}

TEST_CASE("a sort tests the rest of the lot, and changes no count") {
    TestStation station;
    LotFile file = station.lot(26, major_defect);
    dispose_of(station.session, file, Disposition::sort, "needed");
    CHECK(list_lots(station.db, {.with_work_left = true}).size() == 1);
    CHECK_THAT(refusal([&] { sign_off(station.session, file, ""); }), has("still has 6 units"));
    station.run(file, std::to_string(next_unit(file)->position) + ",,frame.crack\n");
    CHECK(file.standing(true).size() == 6);
    CHECK(tally_of(file).classes[0].defectives == 1);
    sign_off(station.session, file, "");
    CHECK(list_lots(station.db, {.with_work_left = true}).empty());
}

TEST_CASE("a cancelled lot frees its number") {
    TestStation station;
    LotFile file = station.open(lt1602, 8, "Acme", "X");
    cancel_lot(station.session, file, "wrong size");
    CHECK_FALSE(next_unit(file));
    CHECK(station.open(lt1602, 80, "Acme", "X").lot.plan.lot_size == 80);
}

TEST_CASE("three like failures ask for a jig check, and a failed check stops the jig") {
    TestStation station;
    LotFile file = station.open(lt1602, 8);
    const std::string alike = "1,open:RS\n2,open:RS\n3,open:RS\n";
    station.run(file, alike, {.most_units = 2});
    CHECK_FALSE(fails_alike(station.db, "sim"));
    station.run(file, alike, {.most_units = 1});
    CHECK(fails_alike(station.db, "sim"));

    Stand stand("sim");
    const Scenario none;
    SimulatedOperator observer(stand, none);
    const auto check = [&](const Words& faults) {
        store_jig_check(station.session, check_jig(
                                             spec_of(lt1602), stand, observer, {},
                                             [](const Phrase&) { return true; }, faults));
    };
    check({"open:RS"});
    CHECK_THAT(refusal<JigError>([&] { return station.run(file); }), has("failed its last check"));
    CHECK(units_since_good_check(station.db, "sim").units.size() == 3);
    check({"open:V0"});
    const auto without_pictures = check_jig(spec_of(lt1602), stand, observer, {.pictures = false},
                                            [](const Phrase&) { return true; });
    CHECK(without_pictures.outcome == Outcome::pass);
    CHECK_THAT(store_jig_check(station.session, without_pictures).diagnosis.str(),
               has("not run since"));
    CHECK_THAT(refusal<JigError>([&] { return station.run(file); }), has("failed its last check"));
    check({});
    CHECK_FALSE(fails_alike(station.db, "sim"));
    station.run(file);
    CHECK(units_since_good_check(station.db, "sim").units.size() == 5);
}

} // namespace lcdqc::test
