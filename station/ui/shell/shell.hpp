#pragma once

#include "station/ui/shell/hand_guard.hpp"
#include "station/ui/shell/screen.hpp"

#include <QKeyEvent>

#include <atomic>
#include <deque>
#include <list>
#include <memory>

class QCloseEvent;
class QMouseEvent;
class QResizeEvent;
class QStackedWidget;
class QTimer;

namespace lcdqc::ui {

class HeaderBar;

/// The window: a header, a stack of screens, the touch keyboard and the buttons. Every key and tap
/// passes through it, and it lets through only those that `HandGuard` says were meant.
class Shell : public QWidget {
public:
    explicit Shell(double time_scale);
    ~Shell() override;

    // Each takes over the screen that it is given.
    void start_with(Screen* screen) { back_to(nullptr, screen); }
    void open(Screen* screen) { back_to(front(), screen); }
    /// Closes the screens over `under`. With `next`, puts that on top without showing `under`.
    void back_to(const Screen* under, Screen* next = nullptr);
    /// Closes a screen, and those over it.
    void dismiss(const Screen* screen, Screen* next = nullptr);
    [[nodiscard]] Screen* front() const;
    [[nodiscard]] Screen* first() const;
    /// False for one that has been closed, and for null.
    [[nodiscard]] bool holds(const Screen* screen) const;

    /// Shows the screen's title and actions again, if it is in front.
    void changed(const Screen* screen);
    /// The screen in front asks something new, so no press made so far can answer it.
    void ask_anew();
    /// The same, and Enter waits this long from when that is painted.
    void ask_anew(int enter_delay_ms);
    /// Whether a press made now would count.
    [[nodiscard]] bool takes_answers() const;
    /// While it is set, Esc does this on every screen, at once.
    void set_abort(std::function<void()> abort);

    /// While any such hold lives, the screen in front waits for another thread. Typing and scans
    /// are kept, and taps are dropped. Esc drops all that, and calls `on_escape`.
    using Hold = std::shared_ptr<void>;
    [[nodiscard]] Hold hold_input(std::function<void()> on_escape = {});
    [[nodiscard]] bool holds_input() const { return !holds_.empty() || !held_.empty(); }

    HeaderBar* header;
    /// How much the work that holds the input has done. Any thread may set it.
    std::atomic<std::int64_t> work_done = 0;
    /// May refuse to let the window close.
    std::function<bool()> may_close;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    struct Stroke {
        std::shared_ptr<QKeyEvent> event;
        std::int64_t made;
        bool fresh;
        bool ends_text; ///< It is the Enter or Tab after a scan, or after typing.
    };

    // Each returns true if the event is to go no further.
    bool filter_key(const QKeyEvent& event, std::int64_t made, bool is_ours);
    bool filter_tap(const QMouseEvent& event, std::int64_t made);
    bool take(const Stroke& stroke);

    void take_enter(const Stroke& stroke);
    void press(Qt::Key key, std::int64_t made);
    bool escape_at_once();
    void replay_held();
    void show_waiting();
    void show_actions();
    void follow_focus(QWidget* field, bool touched);

    HandGuard guard_;
    QStackedWidget* stack_;
    QWidget* keyboard_;
    QWidget* keypad_;
    ActionBar* bar_;
    QTimer* waiting_;
    QTimer* filling_;
    std::function<void()> abort_;
    std::list<std::function<void()>> holds_;
    bool hold_is_slow_ = false;
    std::deque<Stroke> held_;
    QString scanned_;
    bool after_text_ = false;
    std::optional<std::int64_t> tap_made_; ///< Of the last press, if it was let through.
    unsigned screens_left_ = 0;
};

} // namespace lcdqc::ui
