#pragma once

#include "station/ui/shell/screen.hpp"

#include <QElapsedTimer>

#include <deque>
#include <list>
#include <memory>

class QKeyEvent;
class QTimer;
class QStackedWidget;

namespace lcdqc::ui {

/// The window: a header, a stack of screens, and the touch keyboard. It routes keys to the screen
/// in front, and keeps a scan from being taken for an answer.
class Shell : public QWidget {
public:
    Shell();
    ~Shell() override;

    /// Each takes the screen over.
    void push(Screen* screen);
    void replace(Screen* screen);
    void pop() { pop_to(depth() - 1); }
    /// Leaves this many screens. With `next`, puts that on top without showing what is under it.
    void pop_to(int screens, Screen* next = nullptr);
    [[nodiscard]] int depth() const;
    [[nodiscard]] Screen* front() const;

    void set_status(const Phrase& status, const Phrase& badge);
    /// Gives a screen the usual way back.
    void add_back(Screen* screen);

    /// While any such hold lives, the screen in front waits for another thread. Keys are kept for
    /// the screen that comes next, and taps are dropped. Esc drops the keys, and calls `on_escape`.
    using Hold = std::shared_ptr<void>;
    [[nodiscard]] Hold hold_input(std::function<void()> on_escape = {});
    [[nodiscard]] bool holds_input() const { return !holds_.empty() || !held_keys_.empty(); }

    /// May refuse to let the window close.
    std::function<bool()> may_close;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void keep_key(const QKeyEvent& event);
    void replay_keys();
    bool take_key(const QKeyEvent& event);
    void finish_scan();
    void follow_focus(QWidget* field, bool touched);
    void bring_front();

    QLabel* title_;
    QLabel* status_;
    QLabel* badge_;
    QStackedWidget* stack_;
    QWidget* keyboard_;
    QWidget* keypad_;
    QLabel* working_;
    QTimer* slow_hold_;
    std::list<std::function<void()>> holds_;
    std::deque<std::unique_ptr<QKeyEvent>> held_keys_;
    bool replaying_ = false;
    QString scanned_;
    QElapsedTimer since_scan_;
    unsigned screens_left_ = 0;
};

} // namespace lcdqc::ui
