#include "station/ui/shell/screen.hpp"

#include "inspection/text/errors.hpp"

#include <QBoxLayout>
#include <QElapsedTimer>
#include <QLabel>
#include <QPushButton>

namespace lcdqc::ui {
namespace {

/// Esc comes first and Enter last, with the function keys in order between them.
int rank_of(int key) {
    return key == Qt::Key_Escape ? 0 : key == Qt::Key_Return ? INT_MAX : key;
}

} // namespace

Screen::Screen(const char* name, Phrase heading)
    : title(std::move(heading)), body(make_row()), notice_(make_label()), bar_(make_row()) {
    setObjectName(name);
    setFocusPolicy(Qt::ClickFocus);
    notice_->setObjectName("notice");
    QBoxLayout* column = make_column(this);
    column->setContentsMargins(px(8), px(8), px(8), px(8));
    column->addLayout(body, 1);
    column->addWidget(notice_);
    column->addLayout(bar_);
    bar_->setSpacing(px(6));
    bar_->addStretch();
    notice_->hide();
}

void Screen::set_action(Qt::Key key, const Phrase& label, std::function<void()> act) {
    const int rank = rank_of(key);
    Action& action = actions_[rank];
    action.act = std::move(act);
    if (action.button == nullptr) {
        action.button = new QPushButton;
        action.button->setObjectName(QKeySequence(key).toString());
        action.button->setFocusPolicy(Qt::NoFocus);
        action.button->setProperty("role", "action");
        action.button->setProperty("main", key == Qt::Key_Return);
        action.button->setProperty("danger", key == Qt::Key_Escape);
        action.button->setMinimumWidth(px(key == Qt::Key_Return ? 190 : 92));
        connect(action.button, &QPushButton::clicked, this, [this, key] { press(key); });
        const auto before = static_cast<int>(std::distance(actions_.begin(), actions_.find(rank)));
        bar_->insertWidget(key == Qt::Key_Return ? -1 : before, action.button);
    }
    const QString name = key == Qt::Key_Return ? QString("Enter") : QKeySequence(key).toString();
    action.button->setText(shown(label).replace('&', "&&") + "\n" + name);
}

void Screen::remove_action(Qt::Key key) {
    if (const auto found = actions_.find(rank_of(key)); found != actions_.end()) {
        bar_->removeWidget(found->second.button);
        found->second.button->hide();
        found->second.button->deleteLater();
        actions_.erase(found);
    }
}

void Screen::clear_actions() {
    remove_action(Qt::Key_Return);
    remove_action(Qt::Key_Escape);
    while (!actions_.empty()) {
        remove_action(static_cast<Qt::Key>(actions_.begin()->first));
    }
}

bool Screen::press(int key) {
    auto found = actions_.find(rank_of(key));
    // Where there is nothing to abort, Esc goes back as F1 does.
    found = found == actions_.end() && key == Qt::Key_Escape ? actions_.find(Qt::Key_F1) : found;
    if (found == actions_.end()) {
        return false;
    }
    if (key == Qt::Key_Return) {
        static QElapsedTimer since_enter;
        if (since_enter.isValid() && since_enter.elapsed() < enter_guard_ms) {
            return true;
        }
        since_enter.start();
    }
    attempt(std::function(found->second.act)); // A copy, since an action may replace itself.
    return true;
}

void Screen::attempt(const std::function<void()>& act) {
    notice_->hide();
    carry_on(act);
}

void Screen::carry_on(const std::function<void()>& act) {
    try {
        act();
    } catch (const Problem& problem) {
        notify(problem.message());
    } catch (const std::exception& error) {
        notify(say("Unexpected error: {}", error.what()));
    }
}

void Screen::notify(const Phrase& message, Tone tone) {
    notice_->setText(shown(message));
    notice_->setStyleSheet(QString("color: %1; background: %2").arg(ink_of(tone), wash_of(tone)));
    notice_->setVisible(!message.empty());
}

} // namespace lcdqc::ui
