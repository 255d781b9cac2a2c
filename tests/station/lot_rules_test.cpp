#include "reports/content/lot_label.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/nonconformance_report.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

std::string rows_for(int first, int last, const std::string& rest) {
    std::string rows;
    for (int unit = first; unit <= last; ++unit) {
        rows += std::to_string(unit) + rest + "\n";
    }
    return rows;
}

/// Fills the sample without the jig, with Major defects at these positions.
LotFile filled(TestStation& station, LotFile file, const std::set<int>& defective = {}) {
    while (const auto task = next_unit(file)) {
        store_unit(station.session, file,
                   unit_with(task->position,
                             std::vector(defective.count(task->position), DefectClass::major)));
    }
    return file;
}

Switching major_of(const TestStation& station, const std::string& supplier = "Acme") {
    return supplier_standing(station.db, supplier, spec_of(lt1602)).classes.front();
}

void start_on(TestStation& station, const std::string& supplier, Severity severity) {
    record_supplier_action(station.session, spec_of(lt1602),
                           {.kind = SupplierAction::Kind::starting_severity,
                            .supplier = supplier,
                            .severity = severity,
                            .reason = "on paper"});
}

void reject_lots(TestStation& station, int lots) {
    for (; lots > 0; --lots) {
        filled(station, station.open(lt1602, 2), {1});
    }
}

void become_operator(TestStation& station) {
    add_person(station.session, "qa", "", Role::qa, "1234");
    station.session.sign_in("qa", "1234");
    add_person(station.session, "op", "", Role::inspector, "1234");
    station.session.sign_in("op", "1234");
}

bool label_says(const LotFile& file, const std::string& word) {
    return std::ranges::any_of(lot_label(file).shapes,
                               [&](const Shape& shape) { return shape.text.str() == word; });
}

} // namespace

TEST_CASE("defectives beyond their class's sample hold the lot until QA decides") {
    TestStation station;
    const auto [size, rows] = GENERATE(table<int, std::string>(
        {{165, rows_for(21, 32, ",dead:write")}, {15, rows_for(9, 15, ",,frame.oxidation")}}));
    LotFile file = station.lot(size, rows);
    CHECK(tally_of(file).status == LotStatus::held);
    CHECK(label_says(file, "HOLD"));
    CHECK(list_lots(station.db, {.status = LotStatus::held}).size() == 1);
    CHECK_THAT(refusal([&] { sign_off(station.session, file, ""); }), has("is held"));
    CHECK_THAT(refusal([&] { cancel_lot(station.session, file, "mistake"); }),
               has("only an open lot"));
    const bool released = GENERATE(true, false);
    (released ? release_lot : reject_lot)(station.session, file, "seen");
    CHECK(list_lots(station.db, {}).at(0).status ==
          (released ? LotStatus::accepted : LotStatus::rejected));
    CHECK(label_says(file, released ? "ACCEPTED" : "REJECTED"));
    CHECK((file.nonconformance() == nullptr) == released);
    CHECK_THAT(refusal([&] { release_lot(station.session, file, "again"); }), has("not held"));
}

TEST_CASE(
    "a lot that QA rejects counts in its class, and released ones earn no reduced inspection") {
    TestStation station;
    for (int lot = 0; lot < 16; ++lot) {
        LotFile file = filled(station, station.open(lt1602, 165), {25});
        release_lot(station.session, file, "needed");
    }
    CHECK_FALSE(major_of(station).reduced_offer());
    for (int lot = 0; lot < 2; ++lot) {
        LotFile file = filled(station, station.open(lt1602, 165), {25});
        reject_lot(station.session, file, "enough");
    }
    CHECK(major_of(station).severity() == Severity::tightened);
}

TEST_CASE("a lot that is left one unit short of its hold blocks reduced inspection, and is not "
          "cancelled") {
    TestStation station;
    for (int lot = 0; lot < 16; ++lot) {
        filled(station, station.open(lt1602, 165));
    }
    CHECK(major_of(station).reduced_offer());
    LotFile file = station.open(lt1602, 165);
    station.run(file, "25,dead:write\n", {.most_units = 31});
    CHECK_FALSE(major_of(station).reduced_offer());
    CHECK_THAT(refusal([&] { cancel_lot(station.session, file, "mistake"); }),
               has("reached the rejection number"));
    correct_lot(station.session, file, LotSize(1200), "more");
    CHECK_THAT(refusal([&] { cancel_lot(station.session, file, "mistake"); }),
               has("reached the rejection number"));
}

TEST_CASE("an operator cannot take a rejected lot back on a smaller sample, or under a like name") {
    TestStation station;
    filled(station, station.open(lt1602, 2, "Acme Ltd"));
    LotFile file = filled(station, station.open(lt1602, 165, "Acme", "A"), {1});
    dispose_of(station.session, file, Disposition::return_to_supplier, "dead");
    become_operator(station);
    const auto open = [&](const std::string& supplier, int size, bool again) {
        return open_lot(station.session, {shared_spec(lt1602), {supplier, "A"}, size, again});
    };
    CHECK_THAT(refusal([&] { return open(GENERATE("Acme Ltd", "Shenzhen Acme"), 165, false); }),
               has("is close to"));
    CHECK_THAT(refusal([&] { return open("Acme", 2, true); }), has("Only QA"));
    CHECK(has_lot(station.db, open("Acme", 160, true)));
}

TEST_CASE("a nonconformance on a signed lot changes neither its decision nor its digest") {
    TestStation station;
    LotFile file = station.lot(8);
    sign_off(station.session, file, "");
    const std::string digest = file.digest;
    raise_nonconformance(station.session, file, "3 failed on the line");
    refresh(station.db, file);
    CHECK(file.digest == digest);
    CHECK(tally_of(file).status == LotStatus::accepted);
    CHECK_THAT(as_text(nonconformance_report(file), 200),
               has("NC-") && has("3 failed on the line"));
}

TEST_CASE("a lot on reduced inspection does not go on once its supplier is discontinued") {
    TestStation station;
    start_on(station, "Acme", Severity::reduced);
    LotFile file = station.open(lt1602, 165, "Acme", "early");
    station.run(file, GENERATE("1,module:absent\n", "2,module:absent\n"));
    reject_lots(station, 8);
    CHECK_THAT(refusal([&] { return station.run(file); }), has("discontinued"));
    record_supplier_action(
        station.session, spec_of(lt1602),
        {.kind = SupplierAction::Kind::corrective_action, .supplier = "Acme", .reason = "8D"});
    CHECK_THAT(refusal([&] { return station.run(file); }), has("lot correct"));
    correct_lot(station.session, file, {}, "switched");
    station.run(file);
    CHECK(file.lot.plan.classes[0].stages == Stages{{32, 0, 1}});
    CHECK(tally_of(file).status == LotStatus::accepted);
}

TEST_CASE("a merge needs names on record, and keeps the stricter history either way") {
    TestStation station;
    reject_lots(station, 2);
    CHECK_THAT(refusal([&] { merge_suppliers(station.session, "Acme", "Acne", "same"); }),
               has("No supplier \"Acne\""));
    start_on(station, "Acme Ltd", Severity::reduced);
    const bool into_old = GENERATE(true, false);
    merge_suppliers(station.session, into_old ? "Acme Ltd" : "Acme", into_old ? "Acme" : "Acme Ltd",
                    "same");
    CHECK(major_of(station, GENERATE("Acme", "Acme Ltd")).severity() == Severity::tightened);
}

TEST_CASE("a reseat leaves the supplier tightened until the retest says otherwise") {
    TestStation station;
    reject_lots(station, 1);
    LotFile file = station.lot(2, "1,open:DB5\n");
    reseat_unit(station.session, file, 1);
    CHECK(major_of(station).severity() == Severity::tightened);
    station.run(file);
    CHECK(major_of(station).severity() == Severity::normal);
}

TEST_CASE("a reseat and a merged name do not open the way to a milder start") {
    // The failure rejects a lot of 2, and is within Ac for a lot of 1,200.
    const auto [size, status] =
        GENERATE(std::pair(2, LotStatus::rejected), std::pair(1200, LotStatus::accepted));
    // The merged supplier keeps the stricter of that start and its own normal inspection.
    const auto [start, due] = GENERATE(std::pair(Severity::reduced, Severity::normal),
                                       std::pair(Severity::tightened, Severity::tightened));
    const bool starts_first = GENERATE(true, false);
    CAPTURE(size, start, starts_first);
    TestStation station;
    if (starts_first) {
        start_on(station, "Acme East", start);
        if (start == Severity::tightened) {
            start_on(station, "Acme", Severity::normal); // The later word, until they are merged.
        }
    }
    LotFile file = station.lot(size, "1,open:DB5\n");
    REQUIRE(tally_of(file).status == status);
    if (!starts_first) {
        start_on(station, "Acme East", start);
    }
    merge_suppliers(station.session, "Acme East", "Acme", "same");
    reseat_unit(station.session, file, 1);
    for (const auto& each : supplier_standing(station.db, "Acme", spec_of(lt1602)).classes) {
        CHECK(each.severity() == due);
    }
    CHECK_THAT(refusal([&] { start_on(station, "Acme", Severity::reduced); }),
               has("before the first lot"));
}

TEST_CASE("a respelt supplier or lot number does not escape its history") {
    TestStation station;
    filled(station, station.open(lt1602, 2, "Acme", "A"), {1});
    CHECK_THAT(refusal([&] { return station.open(lt1602, 2, "Acme", "A."); }),
               has("already received"));
    reject_lots(station, 6);
    CHECK_THAT(refusal([&] { return station.open(lt1602, 2, "Ac me", "B"); }), has("discontinued"));
    become_operator(station);
    LotRequest request{shared_spec(lt1602), {GENERATE("Acme Ltd", "Acne"), "B"}, 2};
    request.new_supplier = GENERATE(false, true);
    CHECK_THAT(refusal([&] { return open_lot(station.session, request); }),
               has("is close to \"Acme\""));
    station.session.sign_in("qa", "1234");
    request.new_supplier = true;
    CHECK(has_lot(station.db, open_lot(station.session, request)));
}

TEST_CASE("entering the same lot again draws the same sample") {
    const TestStation station;
    const auto draw = [&](const std::string& supplier, const std::string& number) {
        return propose_lot(station.db, {shared_spec(lt1602), {supplier, number}, 165}).lot.draw;
    };
    CHECK(draw("Acme", "A-1") == draw("ACME", "a 1"));
    CHECK(draw("Acme", "A-1") != draw("Acme", "A-2"));
}

TEST_CASE("a missing unit's place goes to the next of the draw, unless it has evidence") {
    TestStation station;
    LotFile file = station.open(lt1602, 165);
    const auto order = draw_sample(LotSize(165), 34, file.lot.seed);
    station.run(file, "1,open:DB5\n", {.most_units = 2});
    become_operator(station);
    replace_unit(station.session, file, {}, "dropped");
    CHECK(next_unit(file)->lot_unit == order.at(32));
    replace_unit(station.session, file, 3, "missing");
    CHECK(load_lot(station.db, file.lot.id).lot.unit_at(3) == order.at(33));
    CHECK_THAT(refusal([&] { replace_unit(station.session, file, 2, "dropped"); }),
               has("still to be tested"));
    reseat_unit(station.session, file, 1);
    CHECK_THAT(refusal([&] { replace_unit(station.session, file, 1, "dropped"); }),
               has("on record"));

    replace_unit(station.session, file, 4, "missing");
    CHECK_THAT(refusal([&] { replace_unit(station.session, file, 4, "missing"); }), has("Only QA"));

    LotFile small = station.open(lt1602, 8);
    CHECK_THAT(refusal([&] { replace_unit(station.session, small, {}, "dropped"); }),
               has("Only QA"));
    station.session.sign_in("qa", "1234");
    replace_unit(station.session, small, {}, "dropped");
    station.run(small);
    CHECK(tally_of(small).units_inspected == 7);
    CHECK(tally_of(small).status == LotStatus::accepted);
}

TEST_CASE("a corrected quantity keeps the tested units, and an easier plan needs QA") {
    TestStation station;
    LotFile file = station.open(lt1602, 165);
    station.run(file, "", {.most_units = 10});
    const std::vector<int> tested(file.lot.draw.begin(), file.lot.draw.begin() + 10);
    become_operator(station);
    correct_lot(station.session, file, LotSize(1000), "a second carton");
    CHECK(file.lot.plan.classes[0].stages == Stages{{80, 1, 2}});
    CHECK(std::set(file.lot.draw.begin(), file.lot.draw.end()).size() == 80);
    CHECK(std::ranges::max(file.lot.draw) > 165);
    CHECK_THAT(refusal([&] { correct_lot(station.session, file, LotSize(165), "no"); }),
               has("Only QA"));
    station.session.sign_in("qa", "1234");
    correct_lot(station.session, file, LotSize(165), "it was another lot's");
    station.run(file);
    CHECK(std::equal(tested.begin(), tested.end(), file.lot.draw.begin()));
    CHECK(std::ranges::max(file.lot.draw) <= 165);
    CHECK(file.attempts.size() == 32);
    CHECK(list_lots(station.db, {}).at(0).size == 165);
}

TEST_CASE("no corrected quantity undoes a rejection") {
    TestStation station;
    LotFile file = station.lot(165, major_defect);
    correct_lot(station.session, file, LotSize(10'000), "more");
    CHECK(tally_of(file).status == LotStatus::rejected);
}

} // namespace lcdqc::test
