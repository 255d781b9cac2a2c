#include "station/ui/shell/shell.hpp"

#include "inspection/text/words.hpp"
#include "station/ui/shell/touch_keyboard.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStyle>
#include <QTimer>

#include <utility>

namespace lcdqc::ui {
namespace {

// A scanner that ends with CR LF presses Enter twice, this close together at most.
constexpr int double_enter_ms = 150;
constexpr int slow_hold_ms = 400;

bool takes_text(const QWidget* widget) {
    const auto* choice = qobject_cast<const QComboBox*>(widget);
    return qobject_cast<const QLineEdit*>(widget) != nullptr ||
           (choice != nullptr && choice->isEditable());
}

void scroll_into_view(QWidget* field) {
    for (QWidget* above = field; above != nullptr; above = above->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(above)) {
            area->ensureWidgetVisible(field, 0, px(24));
        }
    }
}

} // namespace

Shell::Shell()
    : title_(make_label({}, TextSize::lead)), status_(make_label({}, TextSize::small)),
      badge_(make_label({}, TextSize::small)), stack_(new QStackedWidget),
      keyboard_(new TouchKeyboard(false, [this] { follow_focus(nullptr, false); })),
      keypad_(new TouchKeyboard(true, [this] { follow_focus(nullptr, false); })),
      working_(make_label({}, TextSize::small)), slow_hold_(new QTimer(this)) {
    setObjectName("shell");
    setAttribute(Qt::WA_StyledBackground);
    setWindowTitle("lcdqc");
    setMinimumSize(800, 480);
    auto* header = new QFrame;
    header->setObjectName("header");
    QBoxLayout* line = make_row(header);
    line->setContentsMargins(14, 8, 10, 8);
    badge_->setObjectName("badge");
    for (QLabel* label : {title_, working_, status_, badge_}) {
        label->setWordWrap(false);
        label->setMinimumWidth(label == title_ ? 1 : 0);
        line->addWidget(label, label == title_ ? 1 : 0);
    }
    QBoxLayout* column = make_column(this);
    column->setSpacing(0);
    column->addWidget(header);
    column->addWidget(stack_, 1);
    for (QWidget* keys : {keyboard_, keypad_}) {
        column->addWidget(keys);
        keys->hide();
    }
    stack_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setStyleSheet(style_sheet());
    slow_hold_->setSingleShot(true);
    connect(slow_hold_, &QTimer::timeout, this,
            [this] { working_->setText(shown(say("Working…"))); });
    qApp->installEventFilter(this);
    connect(qApp, &QApplication::focusChanged, this,
            [this](QWidget* /*from*/, QWidget* to) { follow_focus(to, false); });
}

// The focus still moves while QWidget's destructor runs, when this is no longer a Shell.
Shell::~Shell() {
    disconnect(qApp, nullptr, this, nullptr);
    qApp->removeEventFilter(this);
}

int Shell::depth() const {
    return stack_->count();
}

Screen* Shell::front() const {
    return static_cast<Screen*>(stack_->widget(depth() - 1));
}

void Shell::push(Screen* screen) {
    pop_to(depth(), screen);
}

void Shell::replace(Screen* screen) {
    pop_to(depth() - 1, screen);
}

void Shell::pop_to(int screens, Screen* next) {
    while (depth() > std::max(screens, next != nullptr ? 0 : 1)) {
        Screen* leaving = front();
        stack_->removeWidget(leaving);
        leaving->deleteLater();
        // Qt keeps style rules for some widgets after they are gone. This empties those caches.
        if (++screens_left_ % 200 == 0) {
            style()->unpolish(qApp);
        }
    }
    if (next != nullptr) {
        stack_->addWidget(next);
    }
    bring_front();
}

void Shell::bring_front() {
    Screen* screen = front();
    follow_focus(nullptr, false);
    stack_->setCurrentWidget(screen);
    screen->setFocus();
    title_->setText(shown(screen->title));
    if (screen->on_front) {
        screen->attempt(std::function(screen->on_front));
    }
}

void Shell::add_back(Screen* screen) {
    screen->set_action(Qt::Key_F1, say("Back"), [this] { pop(); });
}

void Shell::set_status(const Phrase& status, const Phrase& badge) {
    status_->setText(shown(status));
    badge_->setText(shown(badge));
    badge_->setVisible(!badge.empty());
}

void Shell::follow_focus(QWidget* field, bool touched) {
    const bool wanted = takes_text(field) && isAncestorOf(field) &&
                        (touched || keyboard_->isVisible() || keypad_->isVisible());
    const bool numeric = wanted && field->property("numeric").toBool();
    keyboard_->setVisible(wanted && !numeric);
    keypad_->setVisible(numeric);
    if (field != nullptr && isAncestorOf(field)) {
        QTimer::singleShot(0, field, [field] { scroll_into_view(field); });
    }
}

bool Shell::eventFilter(QObject* watched, QEvent* event) {
    const bool is_key = event->type() == QEvent::KeyPress;
    const bool is_press =
        event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick;
    if ((!is_key && !is_press && event->type() != QEvent::MouseButtonRelease) ||
        !watched->isWidgetType() || static_cast<QWidget*>(watched)->window() != this ||
        QApplication::activePopupWidget() != nullptr || depth() == 0) {
        return false;
    }
    if (is_key && holds_input() && !std::exchange(replaying_, false)) {
        keep_key(*static_cast<QKeyEvent*>(event));
        return true;
    }
    if (is_press) {
        return holds_input() && watched->objectName() != "Esc";
    }
    if (is_key) {
        return take_key(*static_cast<QKeyEvent*>(event));
    }
    if (qobject_cast<QLineEdit*>(watched) != nullptr) {
        follow_focus(focusWidget(), true);
    }
    return false;
}

Shell::Hold Shell::hold_input(std::function<void()> on_escape) {
    if (holds_.empty()) {
        slow_hold_->start(slow_hold_ms);
    }
    const auto place = holds_.insert(holds_.end(), std::move(on_escape));
    return {this, [place](Shell* shell) {
                shell->holds_.erase(place);
                if (shell->holds_.empty()) {
                    shell->slow_hold_->stop();
                    shell->working_->clear();
                    QTimer::singleShot(0, shell, [shell] { shell->replay_keys(); });
                }
            }};
}

void Shell::keep_key(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape) {
        held_keys_.clear();
        for (const auto& on_escape : std::list(holds_)) {
            if (on_escape) {
                on_escape();
            }
        }
    } else if (!event.isAutoRepeat()) {
        held_keys_.emplace_back(event.clone());
    }
}

void Shell::replay_keys() {
    while (holds_.empty() && !held_keys_.empty()) {
        const std::unique_ptr<QKeyEvent> key = std::move(held_keys_.front());
        held_keys_.pop_front();
        replaying_ = !held_keys_.empty();
        QApplication::sendEvent(focusWidget() != nullptr ? focusWidget() : this, key.get());
        replaying_ = false;
    }
}

bool Shell::take_key(const QKeyEvent& event) {
    const bool control = event.modifiers().testFlag(Qt::ControlModifier);
    if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
        if (!scanned_.isEmpty()) {
            finish_scan();
        } else if (!event.isAutoRepeat() &&
                   (!since_scan_.isValid() || since_scan_.hasExpired(double_enter_ms))) {
            front()->press(Qt::Key_Return);
        }
        return true;
    }
    if (event.key() == Qt::Key_Escape ||
        (event.key() >= Qt::Key_F1 && event.key() <= Qt::Key_F12)) {
        scanned_.clear();
        return event.isAutoRepeat() || front()->press(event.key());
    }
    // Characters with no field to go into are a scan, and the Enter after them belongs to it.
    const bool toggles =
        event.key() == Qt::Key_Space && scanned_.isEmpty() && focusWidget() != nullptr &&
        (focusWidget()->inherits("QAbstractButton") || focusWidget()->inherits("QComboBox"));
    if (!takes_text(focusWidget()) && !control && !toggles && !event.text().isEmpty() &&
        event.text()[0].isPrint()) {
        scanned_ = scanned_.right(500) + event.text();
        return true;
    }
    return false;
}

void Shell::finish_scan() {
    const std::string text = trimmed(std::exchange(scanned_, {}).toStdString());
    since_scan_.start();
    Screen* screen = front();
    if (screen->on_scan && !text.empty()) {
        screen->attempt([act = screen->on_scan, &text] { act(text); });
    } else {
        screen->notify(say("A scan cannot answer here, and was ignored."), Tone::warning);
    }
}

void Shell::resizeEvent(QResizeEvent* /*event*/) {
    if (fit_to(width(), height())) {
        setStyleSheet(style_sheet());
    }
}

void Shell::closeEvent(QCloseEvent* event) {
    event->setAccepted(!may_close || may_close());
}

} // namespace lcdqc::ui
