#pragma once

#include "station/ui/shell/station.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::test {

struct PlantLink {
    std::string settings;
    bool desk = false;
};

/// Works the station window through key and mouse events, as a careful person would: it waits until
/// each screen takes answers. Waits throw if they run out. Unless QA has set rules, it turns
/// attention checks off.
class WindowDriver {
public:
    explicit WindowDriver(const Scratch& home, QSize size = {1024, 600},
                          const std::string& language = "en", const std::string& jig = "sim",
                          double time_scale = 0.004, const PlantLink& plant = {}, int sockets = 1);

    [[nodiscard]] std::string screen() const;
    void await(const std::function<bool()>& happened, const std::string& what);
    void await(const std::string& screen_name);
    /// All the text that the window shows.
    [[nodiscard]] std::string text() const;

    /// Counted in `presses`.
    void press(Qt::Key key, int times = 1);
    /// Types the text and presses Enter, as a scanner does.
    void scan(const std::string& text);
    void type(const std::string& text);
    /// Taps the middle of the visible widget with that name, or a point of it.
    void tap(const std::string& name, QPoint at = {});
    /// A press and a release at a point of the window, with no wait before or after.
    void tap_at_once(QPoint point);
    /// The same for a key.
    void press_at_once(Qt::Key key, const QString& text = {});
    void drag(const std::string& name, int down);
    /// Taps a field, and then the keys on the screen.
    void tap_in(const std::string& field, const std::string& text);
    void tap_row(const std::string& list, int row);
    /// The first row that has the text.
    void tap_row(const std::string& list, const std::string& text);
    [[nodiscard]] QWidget* widget(const std::string& name) const;
    /// Presses a key that opens the file chooser, and gives that the path.
    void press_for_file(Qt::Key key, const std::string& path);

    /// From the home screen to the first unit's seat, by keyboard.
    void receive(const std::string& model, const std::string& lot, int size);
    /// Says yes, and waits for whatever follows.
    void next_picture();
    /// Confirms pictures until another screen comes, or until the picture numbered `stop_at`.
    void confirm_pictures(int stop_at = 0);
    /// Says yes to whatever the camera is unsure of, until that screen comes.
    void agree_until(const std::string& screen_name);
    /// Opens the newest lot from the board, by way of the history.
    void open_newest_lot();
    /// From the first stop to the verdict.
    void finish_round();
    /// From the seat to the verdict.
    void pass_unit(const std::string& serial);

    /// For the test's own thread, which is the window's only while events are handled.
    [[nodiscard]] Database records() const { return Database(station.setup.database); }

    ui::Station station;
    int presses = 0;
    int patience_ms = 60'000; ///< For a window that holds its input.

    /// Handles events until the window takes answers.
    void settle();

private:
    void send_mouse(QEvent::Type type, QPoint point);
};

/// The built `lcdqc-station`.
std::string station_program();

/// The process's QApplication, with no need of a display.
void start_application();

} // namespace lcdqc::test
