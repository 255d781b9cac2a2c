#include "station/ui/shell/touch_keyboard.hpp"

#include "station/ui/shell/look.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QPushButton>

namespace lcdqc::ui {
namespace {

void type_into_focus(int key, const QString& text) {
    if (QWidget* field = QApplication::focusWidget()) {
        QKeyEvent press(QEvent::KeyPress, key, Qt::NoModifier, text);
        QApplication::sendEvent(field, &press);
    }
}

} // namespace

TouchKeyboard::TouchKeyboard(bool digits_only, const std::function<void()>& hide_me) {
    setObjectName(digits_only ? "keypad" : "keyboard");
    QBoxLayout* rows = make_column(this);
    rows->setContentsMargins(px(8), 0, px(8), px(6));
    rows->setSpacing(px(4));
    const QStringList layout =
        digits_only
            ? QStringList{"1234567890.-⌫▼"}
            : QStringList{"1234567890-/:⌫", "QWERTYUIOP.,_=", "ASDFGHJKL&()+#", "⇧ZXCVBNM ▼"};
    for (const auto& line : layout) {
        QBoxLayout* row = make_row();
        row->setSpacing(px(4));
        rows->addLayout(row);
        for (const QChar symbol : line) {
            auto* key = new QPushButton(symbol == '&' ? QString("&&") : QString(symbol));
            key->setObjectName(QString("key ") + symbol);
            key->setProperty("role", "key");
            key->setFocusPolicy(Qt::NoFocus);
            key->setCheckable(symbol == u'⇧');
            row->addWidget(key, symbol == ' ' ? 5 : 1);
            connect(key, &QPushButton::clicked, this, [this, symbol, hide_me](bool checked) {
                if (symbol == u'⇧') {
                    lower_case_ = checked;
                } else if (symbol == u'▼') {
                    hide_me();
                } else if (symbol == u'⌫') {
                    type_into_focus(Qt::Key_Backspace, {});
                } else {
                    type_into_focus(symbol.unicode(), lower_case_ ? symbol.toLower() : symbol);
                }
            });
        }
    }
}

} // namespace lcdqc::ui
