#include "station/ui/shell/shell.hpp"

#include "station/ui/shell/header_bar.hpp"
#include "station/ui/shell/touch_keyboard.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QInputEvent>
#include <QLineEdit>
#include <QMouseEvent>
#include <QResizeEvent>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStyle>
#include <QTimer>
#include <QWindow>

#include <utility>

namespace lcdqc::ui {
namespace {

constexpr int slow_hold_ms = 400;

bool takes_text(const QWidget* widget) {
    return qobject_cast<const QLineEdit*>(widget) != nullptr;
}

bool is_enter(const QKeyEvent& event) {
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

bool is_text(const QKeyEvent& event) {
    return !event.modifiers().testFlag(Qt::ControlModifier) && !event.text().isEmpty() &&
           event.text()[0].isPrint();
}

bool is_action_key(const QKeyEvent& event) {
    return event.key() == Qt::Key_Escape ||
           (event.key() >= Qt::Key_F1 && event.key() <= Qt::Key_F12);
}

void scroll_into_view(QWidget* field) {
    for (QWidget* above = field; above != nullptr; above = above->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(above)) {
            area->ensureWidgetVisible(field, 0, px(64));
        }
    }
}

} // namespace

Shell::Shell(double time_scale)
    : header(new HeaderBar), guard_(time_scale), stack_(new QStackedWidget),
      keyboard_(new TouchKeyboard(false, [this] { follow_focus(nullptr, true); })),
      keypad_(new TouchKeyboard(true, [this] { follow_focus(nullptr, true); })),
      bar_(new ActionBar(
          [this](Qt::Key key) {
              if (!(key == Qt::Key_Escape && escape_at_once()) && tap_made_ && !holds_input()) {
                  press(key, *tap_made_);
              }
          },
          // The bar is painted in one pass with whatever else has changed.
          [this] { guard_.painted(HandGuard::now()); })),
      waiting_(new QTimer(this)), filling_(new QTimer(this)) {
    setObjectName("shell");
    setAttribute(Qt::WA_StyledBackground);
    setMinimumSize(800, 480);
    QBoxLayout* column = make_column(this);
    column->setSpacing(0);
    column->addWidget(header);
    column->addWidget(stack_, 1);
    for (QWidget* keys : {keyboard_, keypad_}) {
        column->addWidget(keys);
        keys->hide();
    }
    column->addWidget(bar_);
    stack_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setStyleSheet(style_sheet());
    connect(waiting_, &QTimer::timeout, this, &Shell::show_waiting);
    connect(filling_, &QTimer::timeout, this, [this] {
        const double share = guard_.enter_readiness(HandGuard::now());
        bar_->set_enter_readiness(share);
        if (share >= 1) {
            filling_->stop();
        }
    });
    qApp->installEventFilter(this);
    connect(qApp, &QApplication::focusChanged, this,
            [this](QWidget* /*from*/, QWidget* to) { follow_focus(to, false); });
}

// The focus still moves while QWidget's destructor runs, when this is no longer a Shell.
Shell::~Shell() {
    disconnect(qApp, nullptr, this, nullptr);
    qApp->removeEventFilter(this);
}

Screen* Shell::front() const {
    return static_cast<Screen*>(stack_->widget(stack_->count() - 1));
}

Screen* Shell::first() const {
    return static_cast<Screen*>(stack_->widget(0));
}

bool Shell::holds(const Screen* screen) const {
    return screen != nullptr && stack_->indexOf(screen) >= 0;
}

void Shell::dismiss(const Screen* screen, Screen* next) {
    if (const int at = stack_->indexOf(screen); at > 0 || next != nullptr) {
        back_to(at < 0 ? front() : static_cast<Screen*>(stack_->widget(at - 1)), next);
    }
}

void Shell::back_to(const Screen* under, Screen* next) {
    while (front() != under && stack_->count() > (next != nullptr ? 0 : 1)) {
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
    Screen* screen = front();
    QWidget* focused = next == nullptr ? screen->focusWidget() : nullptr;
    follow_focus(nullptr, false);
    stack_->setCurrentWidget(screen);
    (focused != nullptr ? focused : screen)->setFocus();
    if (auto* field = qobject_cast<QLineEdit*>(screen->focusWidget());
        field != nullptr && next != nullptr) {
        field->selectAll(); // So that typing replaces what it holds.
    }
    changed(screen);
    ask_anew(0);
    screen->carry_on([screen] { screen->entered(); });
}

void Shell::changed(const Screen* screen) {
    if (screen == front()) {
        header->set_title(screen->title());
        setWindowTitle(shown(screen->title()) + " – lcdqc");
        show_actions();
    }
}

void Shell::show_actions() {
    Actions actions = front()->actions();
    if (abort_) {
        actions[Qt::Key_Escape] = {say("Abort"), abort_};
    } else if (hold_is_slow_ &&
               std::ranges::any_of(holds_, [](const auto& on_escape) { return !!on_escape; })) {
        actions = {{Qt::Key_Escape, {say("Cancel"), [this] { escape_at_once(); }}}};
    }
    bar_->show_actions(actions);
}

void Shell::ask_anew() {
    guard_.asked();
    bar_->update();
}

void Shell::ask_anew(int enter_delay_ms) {
    guard_.delay_enter(enter_delay_ms);
    bar_->set_enter_readiness(guard_.enter_readiness(HandGuard::now()));
    filling_->start(40);
    ask_anew();
}

bool Shell::takes_answers() const {
    const std::int64_t now = HandGuard::now();
    return !holds_input() && guard_.had_settled(now) && guard_.enter_readiness(now) >= 1;
}

void Shell::set_abort(std::function<void()> abort) {
    abort_ = std::move(abort);
    show_actions();
}

void Shell::follow_focus(QWidget* field, bool touched) {
    const bool was_up = keyboard_->isVisible() || keypad_->isVisible();
    const bool wanted = takes_text(field) && isAncestorOf(field) && (touched || was_up);
    const bool numeric = wanted && field->property("numeric").toBool();
    keyboard_->setVisible(wanted && !numeric);
    keypad_->setVisible(numeric);
    if (touched && wanted != was_up) {
        guard_.acted(HandGuard::now()); // Something else is under the finger now.
    }
    if (field != nullptr && isAncestorOf(field)) {
        QTimer::singleShot(0, field, [field] { scroll_into_view(field); });
    }
}

bool Shell::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseButtonRelease && qobject_cast<QLineEdit*>(watched) != nullptr) {
        follow_focus(focusWidget(), true);
    }
    const bool is_key = type == QEvent::KeyPress || type == QEvent::KeyRelease;
    const bool is_tap = type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick ||
                        type == QEvent::MouseButtonRelease;
    // Each event reaches a window once, and may then reach several of its widgets.
    if ((!is_key && !is_tap) || !watched->isWindowType() || front() == nullptr) {
        return false;
    }
    const std::int64_t made =
        guard_.made_at(static_cast<QInputEvent*>(event)->timestamp(), HandGuard::now());
    const bool is_ours = watched == windowHandle() && QApplication::activePopupWidget() == nullptr;
    return is_key ? filter_key(*static_cast<QKeyEvent*>(event), made, is_ours)
                  : is_ours && filter_tap(*static_cast<QMouseEvent*>(event), made);
}

bool Shell::filter_tap(const QMouseEvent& event, std::int64_t made) {
    if (event.type() == QEvent::MouseButtonRelease) {
        return false;
    }
    const QWidget* target = childAt(event.position().toPoint());
    const bool types = keyboard_->isAncestorOf(target) || keypad_->isAncestorOf(target);
    const bool meant = bar_->acts_at_once(event.globalPosition().toPoint()) ||
                       ((types || !holds_input()) && guard_.had_settled(made));
    tap_made_ = meant ? std::optional(made) : std::nullopt;
    after_text_ = false;
    return !meant;
}

bool Shell::filter_key(const QKeyEvent& event, std::int64_t made, bool is_ours) {
    if (event.type() == QEvent::KeyRelease) {
        guard_.released(event.key(), made);
        return false;
    }
    Stroke stroke{std::shared_ptr<QKeyEvent>(event.clone()), made,
                  guard_.pressed_afresh(event.key(), made) && !event.isAutoRepeat(),
                  is_enter(event) && after_text_};
    after_text_ = is_text(event) || (after_text_ && event.key() == Qt::Key_Shift);
    stroke.fresh =
        !(is_enter(event) && guard_.doubles_enter(made, stroke.ends_text)) && stroke.fresh;
    if (!is_ours) {
        return false;
    }
    if (event.key() == Qt::Key_Escape && stroke.fresh && escape_at_once()) {
        return true;
    }
    if (holds_input()) {
        if (stroke.ends_text || (!is_enter(event) && !is_action_key(event))) {
            held_.push_back(stroke);
        }
        return true;
    }
    return take(stroke);
}

bool Shell::take(const Stroke& stroke) {
    const QKeyEvent& event = *stroke.event;
    if (is_enter(event)) {
        take_enter(stroke);
        return true;
    }
    if (is_action_key(event)) {
        scanned_.clear();
        if (stroke.fresh) {
            // Where there is nothing to abort, Esc goes back as F1 does.
            press(event.key() == Qt::Key_Escape && front() != first()
                      ? Qt::Key_F1
                      : static_cast<Qt::Key>(event.key()),
                  stroke.made);
        }
        return true;
    }
    // Characters with no field to go into are a scan, and the Enter after them belongs to it.
    const bool toggles =
        event.key() == Qt::Key_Space && scanned_.isEmpty() && focusWidget() != nullptr &&
        (focusWidget()->inherits("QAbstractButton") || focusWidget()->inherits("QComboBox") ||
         focusWidget()->property("toggles").toBool());
    if (!takes_text(focusWidget()) && !toggles && is_text(event)) {
        scanned_ = scanned_.right(500) + event.text();
        return true;
    }
    return false;
}

void Shell::take_enter(const Stroke& stroke) {
    Screen* screen = front();
    const bool ends_field = stroke.ends_text && takes_text(focusWidget());
    const std::string scan = trimmed(std::exchange(scanned_, {}).toStdString());
    if (!scan.empty()) {
        screen->attempt([&] {
            if (!guard_.was_painted(stroke.made)) {
                screen->notify(say("That scan came before this screen, and was ignored."),
                               Tone::warning);
            } else if (!screen->scanned(scan)) {
                screen->notify(say("A scan cannot answer here, and was ignored."), Tone::warning);
            }
        });
    } else if ((stroke.fresh || ends_field) && guard_.was_painted(stroke.made) &&
               !screen->steps_on_enter()) {
        // A scan into a field takes aim too, so it need not wait for the screen to settle.
        press(Qt::Key_Return, ends_field ? INT64_MAX / 2 : stroke.made);
    }
}

void Shell::press(Qt::Key key, std::int64_t made) {
    Screen* screen = front();
    const auto action = screen->actions().find(key);
    if (action == screen->actions().end() || !action->second.act ||
        !(action->second.at_once || guard_.had_settled(made)) ||
        (key == Qt::Key_Return && guard_.enter_readiness(made) < 1)) {
        return;
    }
    guard_.acted(HandGuard::now());
    screen->attempt(
        std::function(action->second.act)); // A copy, since an action may replace itself.
}

bool Shell::escape_at_once() {
    held_.clear();
    std::list<std::function<void()>> all = holds_;
    all.push_back(abort_);
    std::erase(all, nullptr);
    for (const auto& on_escape : all) {
        on_escape();
    }
    return !all.empty();
}

Shell::Hold Shell::hold_input(std::function<void()> on_escape) {
    if (holds_.empty()) {
        work_done = 0;
        waiting_->start(slow_hold_ms);
    }
    const auto place = holds_.insert(holds_.end(), std::move(on_escape));
    return {this, [place](Shell* shell) {
                shell->holds_.erase(place);
                if (shell->holds_.empty()) {
                    shell->waiting_->stop();
                    QTimer::singleShot(0, shell, [shell] { shell->replay_held(); });
                }
            }};
}

void Shell::show_waiting() {
    const std::int64_t done = work_done;
    header->set_working(done > 0 ? say("Working… {} so far", done) : say("Working…"));
    hold_is_slow_ = true;
    show_actions();
}

void Shell::replay_held() {
    if (holds_.empty() && std::exchange(hold_is_slow_, false)) {
        header->set_working({});
        show_actions();
        guard_.acted(HandGuard::now());
    }
    while (holds_.empty() && !held_.empty()) {
        const Stroke stroke = held_.front();
        held_.pop_front();
        if (!take(stroke) && focusWidget() != nullptr) {
            QApplication::sendEvent(focusWidget(), stroke.event.get());
        }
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
