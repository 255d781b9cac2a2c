#pragma once

#include "inspection/text/phrase.hpp"

#include <QWidget>

#include <map>

class QPaintEvent;

namespace lcdqc::ui {

/// What a key and its button do. With no `act` the button is greyed.
struct Action {
    Phrase label;
    std::function<void()> act;
    bool commits = false; ///< It cannot be undone.
    bool at_once =
        false; ///< It only stops something, so it need not wait for its screen to settle.
};
using Actions = std::map<Qt::Key, Action>;

/// The one key that confirms what cannot be undone. It is never Enter, which hands press by habit.
constexpr Qt::Key commit_key = Qt::Key_F4;

class ActionButton;

/// The buttons at the foot of the window: Esc, F1 to F6 and Enter, each always in its own place.
class ActionBar : public QWidget {
public:
    ActionBar(const std::function<void(Qt::Key)>& on_tap, std::function<void()> on_painted);

    void show_actions(const Actions& actions);
    /// Fills Enter's button from the left while it has to wait.
    void set_enter_readiness(double share);
    [[nodiscard]] bool acts_at_once(QPoint global) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::map<Qt::Key, ActionButton*> buttons_;
    std::function<void()> on_painted_;
};

} // namespace lcdqc::ui
