#pragma once

#include "station/ui/screens/screens.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::test {

/// Works the station window through real key and mouse events. Waits throw if they run out.
class WindowDriver {
public:
    explicit WindowDriver(const Scratch& home, QSize size = {1024, 600},
                          const std::string& language = "en", const std::string& jig = "sim");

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
    void drag(const std::string& name, int down);
    /// Taps a field, and then the keys on the screen.
    void tap_in(const std::string& field, const std::string& text);
    void tap_row(const std::string& list, int row);
    [[nodiscard]] QWidget* widget(const std::string& name) const;
    /// Presses a key that opens a file dialog, and gives that the path.
    void press_for_file(Qt::Key key, const std::string& path);

    /// From the home screen to the first unit's seat, by keyboard.
    void receive(const std::string& model, const std::string& lot, int size);
    /// Confirms pictures until another screen comes, or until the picture numbered `stop_at`.
    void confirm_pictures(bool by_touch = false, int stop_at = 0);
    /// From the seat to the verdict.
    void pass_unit(const std::string& serial);

    /// For the test's own thread, which is the window's only while events are handled.
    [[nodiscard]] Database records() const { return Database(station.setup.database); }

    ui::Station station;
    int presses = 0;
    int patience_ms = 60'000; ///< For a window that holds its input.

private:
    /// Handles events until the window waits for no other thread.
    void settle();
};

/// The process's QApplication, with no need of a display.
void start_application();

} // namespace lcdqc::test
