#include "db/logbook.hpp"
#include "db/nonconformances.hpp"
#include "reports/content/lot_label.hpp"
#include "station/workflow/day_board.hpp"
#include "station/workflow/lot_actions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/process.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window_support/window_driver.hpp"

#include <QAbstractItemView>
#include <QPrinter>

#include <filesystem>

namespace lcdqc::test {
namespace {

/// Lots 9 and 10 from Acme, accepted and rejected, and an open lot 2 from Zenith.
struct BusyStation : TestStation {
    BusyStation() {
        time = system_time();
        LotFile good = open(lt1602, 2, "Acme", "9");
        run(good);
        LotFile bad = open(lt1602, 2, "Acme", "10");
        run(bad, major_defect);
        LotFile begun = open(c2004, 165, "Zenith", "2");
        run(begun, {}, {.most_units = 3});
    }
};

Words column_of(const WindowDriver& window, const std::string& table, int column) {
    const QAbstractItemModel* model =
        qobject_cast<QAbstractItemView*>(window.widget(table))->model();
    Words cells;
    for (int row = 0; row < model->rowCount(); ++row) {
        cells.push_back(
            model->index(row, column).data().toString().replace('\n', ' ').toStdString());
    }
    return cells;
}

} // namespace

TEST_CASE("the day's board has the lots in progress, QA's work, the count and a failed jig check") {
    BusyStation station;
    Database::Transaction transaction(station.db);
    transaction.append(
        entry_for(JigCheck{.diagnosis = "V0 is open", .reference = {.jig = {"sim", true}}}),
        {"tester"});
    transaction.commit();
    const WindowDriver window(station.scratch);
    CHECK_THAT(window.text(), has("Zenith") && has("3 of 32") && has("Held: 0") &&
                                  has("To disposition: 1") && has("To sign: 1") &&
                                  has("Passed: 6") && has("Failed: 1") && has("Failed its check") &&
                                  has("V0 is open"));
}

TEST_CASE("a calibration is due soon in its last month, and overdue from the day after") {
    const TestStation station;
    const JigPapers jig{"bench", "2027-01-15"};
    using enum JigStanding::State;
    CHECK(jig_standing(station.db, jig, "2026-12-01").state == unchecked);
    CHECK(jig_standing(station.db, jig, "2027-01-15").state == due_soon);
    CHECK(jig_standing(station.db, jig, "2027-01-16").state == overdue);
    CHECK(jig_standing(station.db, {"bench", ""}, "2027-01-16").state == overdue);
}

TEST_CASE("history sorts, filters, and searches by status") {
    const BusyStation station;
    WindowDriver window(station.scratch);
    window.press(Qt::Key_F3);
    CHECK(column_of(window, "lots", 1) == Words{"Zenith 2", "Acme 10", "Acme 9"});
    window.press(Qt::Key_F3, 3);
    CHECK(column_of(window, "lots", 1) == Words{"Acme 9", "Acme 10", "Zenith 2"});
    window.type("rejected");
    CHECK(window.widget("search")->property("text") == "rejected");
    window.press(Qt::Key_Return);
    CHECK(column_of(window, "lots", 1) == Words{"Acme 10"});
    window.scan("acme to sign");
    CHECK(column_of(window, "lots", 1) == Words{"Acme 9"});
    window.press(Qt::Key_F1);
    window.tap("to-dispose");
    CHECK(column_of(window, "lots", 1) == Words{"Acme 10"});
}

TEST_CASE("a rejected lot leads from its disposition to its signing, and each asks first") {
    const BusyStation station;
    WindowDriver window(station.scratch);
    window.tap("to-dispose");
    window.press(Qt::Key_Return);
    CHECK_THAT(window.text(), !has("Sign the lot off") && !has("Cancel the lot"));
    window.press(Qt::Key_Return);
    window.press(Qt::Key_F4);
    CHECK(window.screen() == "confirm");
    window.press(Qt::Key_Down);
    window.press(Qt::Key_Return);
    window.scan("cracked frames");
    window.press(Qt::Key_F4);
    CHECK_THAT(window.text(), has("The disposition is recorded") && has("To sign"));
    window.press(Qt::Key_Return, 5);
    CHECK(load_lot(station.db, "2").signed_at == 0);
    window.press(Qt::Key_F4);
    CHECK_THAT(window.text(), has("The lot is signed off.") && !has("Change the disposition"));
    CHECK(load_lot(station.db, "2").signed_at > 0);
}

TEST_CASE("QA's desk counts an overdue reply, and leads from it to its closing") {
    BusyStation station;
    LotState lot = load_lot_state(station.db, "2");
    dispose_of(station.session, lot, Disposition::scrap, "cracked");
    Database::Transaction transaction(station.db);
    transaction.append(entry_for(lot.lot, LotAction{.kind = LotAction::Kind::due,
                                                    .target = lot.nonconformance()->target,
                                                    .due = "2020-01-01"}),
                       {"tester"});
    transaction.commit();
    WindowDriver window(station.scratch);
    window.press(Qt::Key_F4);
    CHECK_THAT(window.text(), has("Reply overdue: 1"));
    window.tap("overdue");
    CHECK_THAT(window.text(), has("2020-01-01"));
    window.press(Qt::Key_Return);
    window.press(Qt::Key_F4);
    window.press(Qt::Key_Return, 2);
    window.scan("A worn die");
    window.scan("A new die");
    window.press(Qt::Key_F4);
    CHECK(find_nonconformance(station.db, "1").answered());
    window.press(Qt::Key_F6);
    window.scan("Next lot was clean");
    window.press(Qt::Key_F4);
    CHECK_FALSE(find_nonconformance(station.db, "1").is_open());
    window.press(Qt::Key_F1, 2);
    CHECK_THAT(window.text(), has("Reply overdue: 0"));
}

TEST_CASE("receiving completes names, checks each field as it is left, and pulls by carton") {
    const BusyStation station;
    WindowDriver window(station.scratch);
    window.press(Qt::Key_F2);
    window.scan("1603");
    CHECK(window.widget("module")->hasFocus());
    CHECK_THAT(window.text(), has("✗"));
    window.scan("2004");
    window.type("ze");
    window.tap("suggestion 0");
    window.press(Qt::Key_Return);
    CHECK_THAT(window.text(), has(c2004) && has("Zenith") && !has("✗"));
    window.scan("77");
    window.type("12x");
    window.press(Qt::Key_Tab);
    CHECK_THAT(window.text(), has("✗"));
    window.widget("quantity")->setProperty("text", "165");
    window.scan("40");
    window.tap("Return");
    window.press(Qt::Key_Return);
    window.await("pull");
    window.press(Qt::Key_Space);
    window.tap("grid", {130, 80});
    CHECK_THAT(window.text(), has("2 of 32 pulled"));
    window.press(Qt::Key_Return);
    const int first = load_lot(station.db, "4").lot.draw.at(0) - 1;
    CHECK_THAT(window.text(), has("Take carton " + std::to_string(first / 40 + 1) + ", place " +
                                  std::to_string(first % 40 + 1)));
}

TEST_CASE("saving asks before it replaces a file") {
    const BusyStation station;
    WindowDriver window(station.scratch);
    window.open_newest_lot();
    window.press(Qt::Key_F3);
    window.press_for_file(Qt::Key_F3, "kept");
    const std::string path = station.scratch.path("reports/kept.pdf");
    std::filesystem::resize_file(path, 4);
    window.press_for_file(Qt::Key_F3, "kept");
    window.press(Qt::Key_Return);
    CHECK(contents_of(path) == "%PDF");
    window.press(Qt::Key_F4);
    CHECK(contents_of(path).size() > 1000);
}

TEST_CASE("a printer gets a report on its paper, and a label at its size") {
    start_application();
    TestStation station;
    const LotFile file = station.lot(2);
    const std::string path = station.scratch.path("printed.pdf");
    for (const bool label : {false, true}) {
        QPrinter printer(QPrinter::HighResolution);
        printer.setOutputFileName(QString::fromStdString(path));
        REQUIRE((label ? print_on(printer, std::vector{lot_label(file)}, {}, label_width_mm)
                       : print_on(printer, lot_report(file, {}), {}, Paper::letter)));
        // 100 mm is 283 points.
        CHECK_THAT(Process(station.scratch, {"/usr/bin/pdfinfo", path}).finish().out,
                   has(label ? " 283 x" : "612 x 792"));
        CHECK_THAT(Process(station.scratch, {"/usr/bin/pdftotext", path, "-"}).finish().out,
                   has(file.lot.id));
    }
}

TEST_CASE("with no display, the window's program says so and names lcdqc") {
    const Scratch home;
    const Finished result = Process(home, {"/usr/bin/env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY",
                                           "-u", "QT_QPA_PLATFORM", station_program()})
                                .finish();
    CHECK(result.status == 3);
    CHECK_THAT(result.err, has("no display") && has("use lcdqc"));
}

} // namespace lcdqc::test
