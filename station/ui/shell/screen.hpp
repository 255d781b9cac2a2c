#pragma once

#include "station/ui/shell/look.hpp"

#include <QWidget>

class QPushButton;

namespace lcdqc::ui {

/// One page of the window, with a row of actions under it. Each action is both a key and a button.
/// No action has a letter or digit for its key, so nothing that a scanner types can set one off.
class Screen : public QWidget {
public:
    /// `name` is for tests and screenshots.
    Screen(const char* name, Phrase heading);

    /// Adds an action, or replaces the one with that key.
    void set_action(Qt::Key key, const Phrase& label, std::function<void()> act);
    void remove_action(Qt::Key key);
    void clear_actions();
    /// Runs the key's action, and shows any Problem that it throws. False if there is none.
    bool press(int key);
    /// Runs `act`, and shows any Problem that it throws.
    void attempt(const std::function<void()>& act);
    /// The same, but it leaves any notice up.
    void carry_on(const std::function<void()>& act);
    void notify(const Phrase& message, Tone tone = Tone::bad);

    Phrase title;
    /// An Enter within this time of the one before, on any screen, is a bounce and is ignored. Set
    /// on screens that must be read before they are answered.
    int enter_guard_ms = 0;
    /// Called when it comes to the front, at first and again later.
    std::function<void()> on_front;
    /// Takes what was scanned while no field had the focus.
    std::function<void(const std::string&)> on_scan;
    /// Where the screen's content goes.
    QBoxLayout* body;

private:
    struct Action {
        QPushButton* button;
        std::function<void()> act;
    };

    QLabel* notice_;
    QBoxLayout* bar_;
    std::map<int, Action> actions_;
};

} // namespace lcdqc::ui
