#include "reports/content/lot_report.hpp"
#include "station/workflow/importing.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/part_numbers.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/serials.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

const std::string receiving_list = "Goods received, week 12\n\nPart No.;Vendor;Batch;Qty;Date\n"
                                   "lt-1602i-201;Acme;00731;\"1,200\";13.3.2026\n"
                                   "C1602Q8SKW6B-D0;Acme;00731;165 pcs;2026/3/14\n";

std::vector<ListedLot> imported(TestStation& station, const std::string& text) {
    auto lots = check_receiving_list(station.db, "", {"list.csv", text}).lots;
    open_listed_lots(station.session, lots);
    return lots;
}

std::string delivery(const std::string& rest) {
    return "module,supplier,lot,quantity,po,received\n" + lt1602 + ",Acme,A771," + rest + "\n";
}

LotRequest by_hand(const std::string& order, const std::string& day = {}) {
    return {shared_spec(lt1602), Receipt{"Acme", "A771", order, "", day}, 8};
}

LotFile rejected_delivery(TestStation& station, const std::string& order) {
    LotFile file = load_lot(station.db, open_lot(station.session, by_hand(order)));
    station.run(file, major_defect);
    return file;
}

} // namespace

TEST_CASE("a receiving list opens its lots once") {
    TestStation station;
    check_receiving_list(station.db, "", {"list.csv", receiving_list});
    CHECK(list_lots(station.db, {}).empty());
    const Lot first = load_lot(station.db, imported(station, receiving_list).at(0).id).lot;
    CHECK(first.receipt.lot_number == "00731");
    CHECK(first.receipt.received == "2026-03-13");
    CHECK(first.plan.lot_size == 1200);
    const auto again = imported(station, receiving_list + "LT-1602I-201;Acme;731;8;\n");
    CHECK(again[0].known);
    CHECK(again[0].id == first.id);
    CHECK(list_lots(station.db, {}).size() == 3);
    CHECK_THAT(refusal([&] { return imported(station, replaced(receiving_list, "165", "166")); }),
               has("with 165 units instead of 166"));
}

TEST_CASE("a quantity that a comma has split is not read as its first half") {
    TestStation station;
    const std::string header = "part,vendor,batch,qty,po\n";
    CHECK_THAT(refusal([&] { return imported(station, header + "LT-1602I-201,Z,1,2,500,\n"); }),
               has("6 cells"));
    CHECK(imported(station, header + "LT-1602I-201,Z,1,2500,,\n").at(0).request.size == 2500);
}

TEST_CASE("one bad row opens nothing, and is named") {
    TestStation station;
    using Case = std::pair<std::string, std::string>;
    const auto [row, complaint] =
        GENERATE(values<Case>({{"LT-1602;Acme;9;8;", "row 6, column Part No."},
                               {"LT-1602I-201;;9;8;", "row 6, column Vendor"},
                               {"LT-1602I-201;Acme;9;8,5;", "row 6, column Qty"},
                               {"LT-1602I-201;Acme;9;8;30/02/2026", "is not a date"},
                               {"LT-1602I-201;Acme;1,23E+11;8;", "has rounded"},
                               {"LT-1602I-201;ACME;00731;8;", "row 4 has the same lot"}}));
    const std::string list = receiving_list + row;
    CHECK_THAT(refusal([&] { return imported(station, list); }), has(complaint));
    CHECK(list_lots(station.db, {}).empty());
}

TEST_CASE("another order or date is another lot, which names the earlier ones and their results") {
    TestStation station;
    LotFile first =
        load_lot(station.db, imported(station, delivery("500,PO-4410,2026-03-02")).at(0).id);
    station.run(first, "1,,frame.crack\n2,,frame.crack\n");
    for (const char* rest : {"500,PO-4502,2026-03-02", "700,PO-4502,2026-03-23"}) {
        CHECK_FALSE(imported(station, delivery(rest)).at(0).known);
        CHECK(imported(station, delivery(rest)).at(0).known);
    }
    CHECK(imported(station, delivery("500,po 4410,2026-03-02")).at(0).id == first.lot.id);
    const LotFile second = load_lot(station.db, "2");
    CHECK(second.lot.receipt.lot_number == "A771");
    CHECK(second.lot.draw != first.lot.draw);
    CHECK_THAT(as_text(lot_summary(second), 200),
               has(first.lot.id + " (PO-4410, 2026-03-02, 500 units): Rejected"));
    CHECK(load_lot(station.db, "3").earlier_deliveries.size() == 2);
}

TEST_CASE("a lot that was opened by hand stands for one row, with a warning, and never for a later "
          "day's") {
    TestStation station; // Its clock says 15 January 2027.
    const std::string id = open_lot(station.session, by_hand(""));
    const CheckedList list = check_receiving_list(
        station.db, "",
        {"l", delivery("8,PO-1,2027-01-12") + lt1602 + ",Acme,A771,8,PO-2,2027-01-13"});
    CHECK(list.lots.at(0).id == id);
    CHECK_THAT(list.account.warnings.at(0).str(), has("is taken to be " + id));
    CHECK_FALSE(list.lots.at(1).known);
    CHECK_FALSE(imported(station, delivery("8,,2027-01-20")).at(0).known);
}

TEST_CASE("by hand, a further delivery needs its own order or date") {
    TestStation station;
    open_lot(station.session, by_hand("PO-1"));
    for (const auto& again : {by_hand("PO-1"), by_hand(""), by_hand("PO-1", "2027-01-10")}) {
        CHECK_THAT(refusal([&] { return open_lot(station.session, again); }),
                   has("its own order or date"));
    }
    CHECK_THAT(receipt_warning(station.db, by_hand("PO-2")).str(), has("has come before"));
    open_lot(station.session, by_hand("PO-2"));
    open_lot(station.session, by_hand("PO-1", "2027-01-20"));
    CHECK(list_lots(station.db, {}).size() == 3);
}

TEST_CASE("an operator cannot draw a rejected lot afresh under another order") {
    TestStation station;
    LotFile first = rejected_delivery(station, "PO-1");
    add_person(station.session, "Mei", "", Role::qa, "1111");
    station.session.sign_in("Mei", "1111");
    add_person(station.session, "Li", "", Role::inspector, "2222");
    Session li(station.db, "Li");
    li.sign_in("Li", "2222");
    CHECK_THAT(refusal([&] { return open_lot(li, by_hand("PO-2")); }), has("waiting for QA"));
    dispose_of(station.session, first, Disposition::scrap, "cracked");
    CHECK(load_lot(station.db, open_lot(li, by_hand("PO-2"))).earlier_deliveries.at(0).id ==
          first.lot.id);
}

TEST_CASE("a further delivery of a rejected lot is not on reduced inspection") {
    TestStation station;
    record_supplier_action(station.session, spec_of(lt1602),
                           {.kind = SupplierAction::Kind::starting_severity,
                            .supplier = "Acme",
                            .severity = Severity::reduced,
                            .reason = "known"});
    rejected_delivery(station, "PO-1"); // For a Major defect, which leaves Minor on reduced.
    const auto severity = [&](const LotRequest& request) {
        return propose_lot(station.db, request).lot.plan.classes.at(1).severity;
    };
    LotRequest other = by_hand("PO-2");
    other.receipt.lot_number = "B1";
    CHECK(severity(other) == Severity::reduced);
    CHECK(severity(by_hand("PO-2")) == Severity::normal);
}

TEST_CASE("of two rejected deliveries, a resubmission names its own by the order") {
    TestStation station;
    const LotFile first = rejected_delivery(station, "PO-1");
    rejected_delivery(station, "PO-2");
    LotRequest back = by_hand("");
    back.resubmission = true;
    CHECK_THAT(refusal([&] { return open_lot(station.session, back); }),
               has("More than one delivery"));
    back.receipt.purchase_order = "PO-1";
    CHECK(load_lot(station.db, open_lot(station.session, back)).lot.receipt.resubmits ==
          first.lot.id);
}

TEST_CASE("a part number finds its module in a list and a search, until it is withdrawn") {
    TestStation station;
    add_part_number(station.session, "", {Stamp{}, "300017", lt1602});
    CHECK_THAT(refusal([&] {
                   add_part_number(station.session, "", {Stamp{}, "0300017", c1602});
               }),
               has("already a name of " + lt1602));
    CHECK_THAT(refusal([&] {
                   add_part_number(station.session, "", {Stamp{}, c1601, c1602});
               }),
               has("already a name"));
    const std::string list = "Material,Vendor,Batch,Qty\n000000000000300017,Acme,1,8\n";
    CHECK(imported(station, list).at(0).request.spec->model == lt1602);
    CHECK(list_lots(station.db, {.text = "0300-017"}).size() == 1);
    remove_part_number(station.session, "300017");
    CHECK_THAT(refusal([&] { return imported(station, list); }), has("unknown module"));
    CHECK(list_lots(station.db, {.text = "300017"}).empty());
}

TEST_CASE("what is plainly no serial is refused, with what it is") {
    TestStation station;
    const LotFile file = load_lot(station.db, open_lot(station.session, by_hand("PO-4410")));
    add_part_number(station.session, "", {Stamp{}, "1.02.0031", lt1602});
    add_person(station.session, "Mei", "B-1007", Role::qa, "1111");
    const auto serial = [&](const std::string& scan) {
        return serial_in(scan, station.db, *file.lot.spec, &file.lot.receipt);
    };
    using Case = std::pair<std::string, std::string>;
    for (const auto& [scan, cause] :
         std::vector<Case>{{lt1602, "model"},
                           {"]C0" + c1601, "model"},
                           {"1P" + lt1602, "model"},
                           {"1.02.0031", "part number"},
                           {folded(file.lot.id), "a lot's label"},
                           {"B-1007", "badge"},
                           {"A771", "lot number"},
                           {"1TB5", "lot number"},
                           {"KPO-4410", "purchase order"},
                           {"Q165", "quantity"},
                           {"9D2609", "date code"},
                           {"{pm:" + lt1602 + ",qty:8}", "carton's label"},
                           {"SN0002SN0002", "two scans"},
                           {"SN0001SN0002", "two scans"},
                           {"SNàààé", "keyboard layout"},
                           {"[)>06^]1P" + c1601 + "^]S7", "label is of " + c1601}}) {
        CHECK_THAT(refusal([&, scan = scan] { return serial(scan); }), has(cause));
    }
    for (const char* good :
         {"SN0002", "S12345", "K7", "Q1", "1", "11221122", "unit 7", "0100000000000017"}) {
        CHECK(serial(good) == good);
    }
    CHECK(serial("]C0SN0002") == "SN0002");
    CHECK(serial("[)>06^]1P" + lt1602 + "^]S7") == "7");
}

TEST_CASE("a spec's pattern decides what a serial is") {
    TestStation station;
    const auto with_pattern = [&](const std::string& pattern) {
        return station.scratch.edited_spec(lt1602, "\nrevision",
                                           "\nserial_pattern = '" + pattern + "'\nrevision");
    };
    const ModuleSpec spec = with_pattern(R"(1T\d{4})");
    CHECK(serial_in("1T0042", station.db, spec, nullptr) == "1T0042");
    CHECK(serial_in("S1T0042", station.db, spec, nullptr) == "1T0042");
    CHECK_THAT(refusal([&] { return serial_in("X1T0042", station.db, spec, nullptr); }),
               has("fit the pattern"));
    CHECK_THAT(refusal([&] {
                   return serial_in(std::string(100, 'a'), station.db, with_pattern("(a*)*b"),
                                    nullptr);
               }),
               has("fit the pattern"));
    CHECK_THAT(refusal([&] { return with_pattern("[0-9"); }),
               has("serial_pattern") && has("not a regular expression"));
}

} // namespace lcdqc::test
