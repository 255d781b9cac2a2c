#include "tests/window_support/window_driver.hpp"

#include "db/looking.hpp"
#include "station/ui/screens/home/start.hpp"
#include "tests/support/process.hpp"

#include <QAbstractItemView>
#include <QApplication>
#include <QElapsedTimer>
#include <QKeyEvent>
#include <QWindow>
#include <QtTest/qtestspontaneevent.h>

#include <thread>

namespace lcdqc::test {
namespace {

ui::StationSetup setup_in(const Scratch& home, QSize size, const std::string& language,
                          const std::string& jig, double time_scale, const PlantLink& plant,
                          int sockets) {
    start_application();
    ui::fit_to(size.width(), size.height());
    return {.database = home.path("records.sqlite"),
            .jig = jig,
            .operator_name = "tester",
            .plant = plant.settings,
            .modules = home.path("modules"),
            .preferences = home.path("station.ini"),
            .language = language,
            .reports = home.path("reports"),
            .time_scale = time_scale,
            .desk = plant.desk,
            .more_jigs = Words(sockets - 1, jig)};
}

void handle_events() {
    const NoDatabaseHere responsive;
    QApplication::processEvents();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

} // namespace

std::string station_program() {
    return lcdqc_command({}).front() + "-station";
}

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
                           const std::string& jig, double time_scale, const PlantLink& plant,
                           int sockets)
    : station(setup_in(home, size, language, jig, time_scale, plant, sockets)) {
    if (Database database = records(); load_looking_rules(database).stamp.id.empty()) {
        Database::Transaction transaction(database);
        transaction.append(entry_for(LookingRules{.check_every = 0}), {"tester"});
        transaction.commit();
    }
    station.shell.resize(size);
    ui::show_start(station);
    station.shell.show();
    station.shell.activateWindow();
    await([&] { return station.shell.isActiveWindow(); }, "the window");
}

void WindowDriver::settle() {
    QElapsedTimer timer;
    timer.start();
    for (handle_events(); station.shell.isVisible() && !station.shell.takes_answers() &&
                          !timer.hasExpired(patience_ms);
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
        if (timer.hasExpired(240'000)) {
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
        const auto* table = qobject_cast<const QAbstractItemView*>(each);
        const QAbstractItemModel* model = table != nullptr ? table->model() : nullptr;
        for (int at = 0; model != nullptr && at < model->rowCount() * model->columnCount(); ++at) {
            parts << model->index(at / model->columnCount(), at % model->columnCount())
                         .data()
                         .toString();
        }
    }
    parts.removeAll({});
    return parts.join('\n').remove(QChar(0x200B)).toStdString();
}

void WindowDriver::press_at_once(Qt::Key key, const QString& text) {
    const NoDatabaseHere responsive;
    for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease}) {
        QKeyEvent event(type, key, Qt::NoModifier, text);
        event.setTimestamp(ui::HandGuard::now());
        if (QWindow* window = station.shell.windowHandle()) {
            QApplication::sendEvent(window, &event);
        }
    }
}

void WindowDriver::press(Qt::Key key, int times) {
    for (; times > 0; --times, ++presses) {
        // The stamps are whole milliseconds, so one more keeps this clear of the last wait.
        settle();
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        press_at_once(key, key == Qt::Key_Space ? " " : "");
        settle();
    }
}

void WindowDriver::type(const std::string& text) {
    settle();
    for (const QChar letter : QString::fromStdString(text)) {
        press_at_once(static_cast<Qt::Key>(letter.toUpper().unicode()), letter);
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

void WindowDriver::send_mouse(QEvent::Type type, QPoint point) {
    const NoDatabaseHere responsive;
    QMouseEvent event(type, point, point, station.shell.mapToGlobal(point),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton,
                      Qt::NoModifier);
    event.setTimestamp(ui::HandGuard::now());
    // A widget takes the focus only from a click that seems to come from outside the program.
    QSpontaneKeyEvent::setSpontaneous(&event);
    qApp->notify(station.shell.windowHandle(), &event);
}

void WindowDriver::tap_at_once(QPoint point) {
    send_mouse(QEvent::MouseButtonPress, point);
    send_mouse(QEvent::MouseButtonRelease, point);
}

void WindowDriver::tap(const std::string& name, QPoint at) {
    settle();
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
    const QWidget* target = widget(name);
    tap_at_once(target->mapTo(&station.shell, at.isNull() ? target->rect().center() : at));
    settle();
}

void WindowDriver::drag(const std::string& name, int down) {
    const QWidget* target = widget(name);
    const QPoint from = target->mapTo(&station.shell, target->rect().center());
    send_mouse(QEvent::MouseButtonPress, from);
    send_mouse(QEvent::MouseMove, from + QPoint(0, down));
    send_mouse(QEvent::MouseButtonRelease, from + QPoint(0, down));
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
    const auto* view = qobject_cast<QAbstractItemView*>(widget(list));
    const QModelIndex index = view->model()->index(row, 0);
    qobject_cast<QAbstractItemView*>(widget(list))->scrollTo(index);
    tap(list, view->viewport()->mapTo(view, view->visualRect(index).center()));
}

void WindowDriver::tap_row(const std::string& list, const std::string& text) {
    const QAbstractItemModel* model = qobject_cast<QAbstractItemView*>(widget(list))->model();
    for (int at = 0; at < model->rowCount() * model->columnCount(); ++at) {
        if (model->index(at / model->columnCount(), at % model->columnCount())
                .data()
                .toString()
                .contains(QString::fromStdString(text))) {
            tap_row(list, at / model->columnCount());
            return;
        }
    }
    throw std::runtime_error("there is no row with " + text + " on " + screen() + ": " +
                             this->text());
}

void WindowDriver::press_for_file(Qt::Key key, const std::string& path) {
    press(key);
    await("file");
    scan(path);
}

void WindowDriver::receive(const std::string& model, const std::string& lot, int size) {
    press(Qt::Key_F2);
    for (const std::string& field : Words{model, "Acme", lot, std::to_string(size)}) {
        scan(field);
    }
    tap("Return");
    await("plan");
    press(Qt::Key_Return);
    if (screen() == "pull") {
        press(Qt::Key_Return);
    }
    await("seat");
}

void WindowDriver::agree_until(const std::string& screen_name) {
    await(
        [&] {
            if (screen() == "picture") {
                press_at_once(Qt::Key_Return);
            }
            return screen() == screen_name;
        },
        screen_name);
}

void WindowDriver::open_newest_lot() {
    press(Qt::Key_F3);
    tap_row("lots", 0);
    await("lot");
}

void WindowDriver::finish_round() {
    await("round");
    press(Qt::Key_Return, 3);
    press(station.shell.front()->actions().contains(Qt::Key_Return) ? Qt::Key_Return
                                                                    : ui::commit_key);
    await("verdict");
}

void WindowDriver::next_picture() {
    const QVariant visit = station.shell.front()->property("visit");
    press(Qt::Key_Return);
    await([&] { return station.shell.front()->property("visit") != visit; }, "the next picture");
}

void WindowDriver::confirm_pictures(int stop_at) {
    await("picture");
    for (int count = 1; screen() == "picture" && count != stop_at; ++count) {
        next_picture();
    }
}

void WindowDriver::pass_unit(const std::string& serial) {
    scan(serial);
    confirm_pictures();
    finish_round();
}

} // namespace lcdqc::test
