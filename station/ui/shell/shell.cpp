#include "station/ui/shell/shell.hpp"

#include "station/ui/shell/header_bar.hpp"
#include "station/ui/shell/touch_keyboard.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QLineEdit>
#include <QResizeEvent>
#include <QStackedWidget>
#include <QStyle>
#include <QTimer>

namespace lcdqc::ui {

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

void Shell::resizeEvent(QResizeEvent* /*event*/) {
    if (fit_to(width(), height())) {
        setStyleSheet(style_sheet());
    }
}

void Shell::closeEvent(QCloseEvent* event) {
    event->setAccepted(!may_close || may_close());
}

} // namespace lcdqc::ui
