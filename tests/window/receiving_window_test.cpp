#include "db/lots.hpp"
#include "tests/support/catch.hpp"
#include "tests/window_support/window_driver.hpp"

#include <QComboBox>
#include <QLineEdit>

namespace lcdqc::test {
namespace {

std::string text_in(const WindowDriver& window, const std::string& field) {
    return qobject_cast<QLineEdit*>(window.widget(field))->text().toStdString();
}

void scan_with_tab(WindowDriver& window, const std::string& text) {
    window.type(text);
    window.press(Qt::Key_Tab);
}

} // namespace

TEST_CASE("one scan of a carton's label fills in the form, from the board or from any field") {
    const Scratch home;
    WindowDriver window(home);
    window.scan("[)>\x1E"
                "06\x1DKPO-4410\x1D"
                "1P" +
                lt1602 +
                "\x1DQ165\x1D"
                "1TA771\x1E\x04");
    window.await("receive");
    const auto form = [&] {
        Words all;
        for (const char* field : {"module", "supplier", "lot", "quantity", "po"}) {
            all.push_back(text_in(window, field));
        }
        return join(all, "|");
    };
    CHECK(form() == lt1602 + "||A771|165|PO-4410");
    window.type("Acme");
    scan_with_tab(window, "{pbn:PICK1,on:WM1,pc:C900001,pm:" + c1602 + ",qty:40}");
    CHECK(form() == c1602 + "|Acme||40|");
    window.scan("K123");
    CHECK(form() == c1602 + "|Acme|K123|40|");
    for (const std::string& code : Words{"Q8", "KPO-7", "1TB5", "1P" + lt1602}) {
        scan_with_tab(window, code);
    }
    CHECK(form() == lt1602 + "|Acme|B5|8|PO-7");
    window.scan("Q&-(é");
    CHECK_THAT(window.text(), has("wrong keyboard layout"));
    window.tap("Return");
    window.await("plan");
}

TEST_CASE("Tab ends the scan of a serial, and a model is refused as one") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(lt1602, "L1", 2);
    scan_with_tab(window, lt1602);
    window.await([&] { return window.text().find("not a serial") != std::string::npos; },
                 "the refusal");
    scan_with_tab(window, "SN0002");
    window.await("picture");
    scan_with_tab(window, "SN0002");
    window.confirm_pictures();
    window.finish_round();
    CHECK(load_lot(window.records(), "1").attempts.at(0).serial == "SN0002");
}

TEST_CASE("a list's columns can be chosen in the window, which remembers them for that layout") {
    const Scratch home;
    const std::string header = "Lot,Item,Qty,Quantity,Vendor\n";
    const auto open_list = [&](WindowDriver& window, const std::string& rest) {
        window.press(Qt::Key_F2);
        window.press_for_file(Qt::Key_F3, home.write("list.csv", header + rest));
        window.await("import-columns");
        window.settle();
    };
    const auto import = [](WindowDriver& window) {
        window.press(Qt::Key_Return);
        window.await("import");
        window.press(Qt::Key_Return);
        window.await("imported");
    };
    {
        WindowDriver window(home);
        open_list(window, "A1," + lt1602 + ",500,400,Acme\n");
        window.press(Qt::Key_Return);
        CHECK_THAT(window.text(), has("could be in column") && has("Settle it with the choosers") &&
                                      !has("--column"));
        qobject_cast<QComboBox*>(window.widget("column C"))->setCurrentText("Quantity");
        qobject_cast<QComboBox*>(window.widget("column D"))->setCurrentText("Quantity");
        CHECK(qobject_cast<QComboBox*>(window.widget("column C"))->currentText() == "Not used");
        import(window);
    }
    WindowDriver window(home);
    open_list(window, "A2," + lt1602 + ",90,80,Acme\n");
    CHECK_THAT(window.text(), has("last chosen for this layout"));
    import(window);
    CHECK(load_lot(window.records(), "1").lot.plan.lot_size == 400);
    CHECK(load_lot(window.records(), "2").lot.plan.lot_size == 80);
}

} // namespace lcdqc::test
