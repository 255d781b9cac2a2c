#include "station/ui/shell/action_bar.hpp"

#include "station/ui/shell/look.hpp"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QKeySequence>
#include <QPaintEvent>
#include <QPainter>
#include <QSizeF>

namespace lcdqc::ui {

class ActionButton final : public QAbstractButton {
public:
    explicit ActionButton(Qt::Key key) : key_(key) {
        setObjectName(QKeySequence(key).toString());
        setFocusPolicy(Qt::NoFocus);
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        policy.setRetainSizeWhenHidden(true);
        setSizePolicy(policy);
    }

    [[nodiscard]] QSize sizeHint() const override { return {px(100), px(62)}; }

    bool commits = false;
    bool at_once = false;
    double readiness = 1;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const bool strong = commits || key_ == Qt::Key_Return;
        const bool live = isEnabled() && readiness >= 1;
        const QColor own(commits || key_ == Qt::Key_Escape ? ink_of(Tone::bad) : colour::accent);
        const QColor ground = !live ? QColor(colour::well) : strong ? own : QColor(Qt::white);
        const QColor ink = !live                    ? QColor(ink_of(Tone::faint))
                           : strong                 ? QColor(Qt::white)
                           : key_ == Qt::Key_Escape ? own
                                                    : QColor(ink_of(Tone::plain));
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(live && (strong || key_ == Qt::Key_Escape) ? own : QColor(colour::edge));
        painter.setBrush(isDown() ? ground.darker(118) : ground);
        const QRectF box = QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5);
        painter.drawRoundedRect(box, px(6), px(6));
        if (isEnabled() && readiness < 1) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(QColor("#b4d0f0"));
            painter.drawRoundedRect(
                QRectF(box.topLeft(), QSizeF(box.width() * readiness, box.height())), px(6), px(6));
        }
        painter.setPen(ink);
        painter.setFont(face(key_ == Qt::Key_Return ? TextSize::body : TextSize::small, strong));
        const QRect words = rect().adjusted(px(5), px(2), -px(5), -px(19));
        setProperty("clipped", !draw_text(painter, words, Qt::AlignCenter, text()));
        painter.setFont(face(TextSize::caption));
        painter.setOpacity(0.8);
        painter.drawText(rect().adjusted(0, 0, 0, -px(4)), Qt::AlignHCenter | Qt::AlignBottom,
                         key_ == Qt::Key_Return ? QString("Enter") : objectName());
    }

private:
    Qt::Key key_;
};

ActionBar::ActionBar(const std::function<void(Qt::Key)>& on_tap, std::function<void()> on_painted)
    : on_painted_(std::move(on_painted)) {
    setObjectName("actions-bar");
    QBoxLayout* row = make_row(this);
    row->setContentsMargins(px(8), px(6), px(8), px(6));
    row->setSpacing(px(5));
    for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_F1, Qt::Key_F2, Qt::Key_F3, Qt::Key_F4,
                              Qt::Key_F5, Qt::Key_F6, Qt::Key_Return}) {
        auto* button = buttons_[key] = new ActionButton(key);
        row->addWidget(button, key == Qt::Key_Return ? 186 : key == Qt::Key_Escape ? 84 : 117);
        connect(button, &QAbstractButton::clicked, this, [on_tap, key] { on_tap(key); });
    }
}

void ActionBar::show_actions(const Actions& actions) {
    for (const auto& [key, button] : buttons_) {
        const auto action = actions.find(key);
        button->setVisible(action != actions.end());
        if (action != actions.end()) {
            button->setText(shown(action->second.label));
            button->setEnabled(static_cast<bool>(action->second.act));
            button->commits = action->second.commits;
            button->at_once = action->second.at_once || key == Qt::Key_Escape;
        }
    }
    update();
}

void ActionBar::set_enter_readiness(double share) {
    ActionButton* enter = buttons_.at(Qt::Key_Return);
    enter->readiness = share;
    enter->update();
}

bool ActionBar::acts_at_once(QPoint global) const {
    const auto* button = static_cast<const ActionButton*>(childAt(mapFromGlobal(global)));
    return button != nullptr && button->at_once;
}

void ActionBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), QColor(colour::bar));
    on_painted_();
}

} // namespace lcdqc::ui
