#include "tests/window_support/window_driver.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTimer>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

#include <thread>

namespace lcdqc::test {
namespace {

ui::StationSetup setup_in(const Scratch& home, QSize size, const std::string& language,
                          const std::string& jig) {
    start_application();
    ui::fit_to(size.width(), size.height());
    return {home.path("records.sqlite"),
            jig,
            "tester",
            "",
            home.path("modules"),
            home.path("station.ini"),
            language,
            home.path("reports"),
            0.01,
            0};
}

void handle_events() {
    const NoDatabaseHere responsive;
    QApplication::processEvents();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

} // namespace

void start_application() {
    static int count = 1;
    static std::string name = "lcdqc";
    static char* arguments = name.data();
    if (QApplication::instance() == nullptr) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "*.warning=false");
        static const auto* application = new QApplication(count, &arguments);
        static_cast<void>(application);
        QApplication::setStyle("Fusion");
    }
}

WindowDriver::WindowDriver(const Scratch& home, QSize size, const std::string& language,
                           const std::string& jig)
    : station(setup_in(home, size, language, jig)) {
    station.shell.resize(size);
    ui::show_start(station);
    station.shell.show();
    station.shell.activateWindow();
    await([&] { return station.shell.isActiveWindow(); }, "the window");
}

void WindowDriver::settle() {
    QElapsedTimer timer;
    timer.start();
    for (handle_events(); station.shell.holds_input() && !timer.hasExpired(patience_ms);
         handle_events()) {
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
    handle_events();
}

std::string WindowDriver::screen() const {
    return station.shell.front()->objectName().toStdString();
}

void WindowDriver::await(const std::function<bool()>& happened, const std::string& what) {
    QElapsedTimer timer;
    timer.start();
    for (settle(); !happened(); settle()) {
        if (timer.hasExpired(60'000)) {
            throw std::runtime_error("waited in vain for " + what + " on " + screen() + ": " +
                                     text());
        }
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
    settle(); // A screen that has just come up is laid out by the next round of events.
}

void WindowDriver::await(const std::string& screen_name) {
    await([&] { return screen() == screen_name; }, screen_name);
}

std::string WindowDriver::text() const {
    QStringList parts;
    for (const QWidget* each : station.shell.findChildren<QWidget*>()) {
        if (!each->isVisible()) {
            continue;
        }
        parts << each->property("text").toString() << each->accessibleDescription();
        const auto* list = qobject_cast<const QListWidget*>(each);
        for (int row = 0; list != nullptr && row < list->count(); ++row) {
            parts << list->item(row)->text();
        }
    }
    parts.removeAll({});
    return parts.join('\n').toStdString();
}

void WindowDriver::press(Qt::Key key, int times) {
    for (; times > 0; --times, ++presses) {
        const NoDatabaseHere responsive;
        QTest::keyClick(station.shell.windowHandle(), key);
        settle();
    }
}

void WindowDriver::type(const std::string& text) {
    for (const QChar letter : QString::fromStdString(text)) {
        QTest::sendKeyEvent(QTest::Click, station.shell.windowHandle(),
                            static_cast<Qt::Key>(letter.toUpper().unicode()), letter,
                            Qt::NoModifier);
    }
    settle();
}

void WindowDriver::scan(const std::string& text) {
    type(text);
    press(Qt::Key_Return);
    --presses;
}

QWidget* WindowDriver::widget(const std::string& name) const {
    for (QWidget* each : station.shell.findChildren<QWidget*>(QString::fromStdString(name))) {
        if (each->isVisible()) {
            return each;
        }
    }
    throw std::runtime_error("there is no " + name + " on " + screen());
}

void WindowDriver::tap(const std::string& name, QPoint at) {
    settle();
    const QWidget* target = widget(name);
    const QPoint point = target->mapTo(&station.shell, at.isNull() ? target->rect().center() : at);
    const NoDatabaseHere responsive;
    QTest::mouseClick(station.shell.windowHandle(), Qt::LeftButton, {}, point);
    settle();
}

void WindowDriver::drag(const std::string& name, int down) {
    const QWidget* target = widget(name);
    const QPoint from = target->mapTo(&station.shell, target->rect().center());
    QWindow* glass = station.shell.windowHandle();
    QTest::mousePress(glass, Qt::LeftButton, {}, from);
    QTest::mouseMove(glass, from + QPoint(0, down));
    QTest::mouseRelease(glass, Qt::LeftButton, {}, from + QPoint(0, down));
    settle();
}

void WindowDriver::tap_in(const std::string& field, const std::string& text) {
    tap(field);
    for (const char letter : text) {
        tap(std::string("key ") + letter);
    }
    tap("key ▼");
}

void WindowDriver::tap_row(const std::string& list, int row) {
    auto* view = qobject_cast<QListWidget*>(widget(list));
    view->scrollToItem(view->item(row));
    tap(list, view->visualItemRect(view->item(row)).center());
}

void WindowDriver::press_for_file(Qt::Key key, const std::string& path) {
    QTimer answer;
    QObject::connect(&answer, &QTimer::timeout, [&] {
        if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            answer.stop();
            auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
            name->setText(QString::fromStdString(path));
            QTest::keyClick(name, Qt::Key_Return);
        }
    });
    answer.start(5);
    press(key);
    station.shell.activateWindow();
    await([&] { return station.shell.isActiveWindow() && screen() != "busy"; },
          "the file dialog to close");
}

void WindowDriver::receive(const std::string& model, const std::string& lot, int size) {
    press(Qt::Key_F2);
    for (const std::string& field : Words{model, "Acme", lot, std::to_string(size), "", "", ""}) {
        scan(field);
    }
    await("plan");
    press(Qt::Key_Return);
    await("seat");
}

void WindowDriver::confirm_pictures(bool by_touch, int stop_at) {
    await("picture");
    for (int count = 1; screen() == "picture" && count != stop_at; ++count) {
        const QVariant visit = station.shell.front()->property("visit");
        by_touch ? tap("Return") : press(Qt::Key_Return);
        await(
            [&] {
                return screen() != "picture" || station.shell.front()->property("visit") != visit;
            },
            "the next picture");
    }
}

void WindowDriver::pass_unit(const std::string& serial) {
    scan(serial);
    confirm_pictures();
    press(Qt::Key_Return, 4);
    await("verdict");
}

} // namespace lcdqc::test
