#include "station/ui/widgets/notice.hpp"

#include "station/ui/widgets/status.hpp"

#include <QPaintEvent>
#include <QPainter>

namespace lcdqc::ui {

Notice::Notice(TextSize size) : words_(make_label({}, size)) {
    QBoxLayout* row = make_row(this);
    row->setContentsMargins(px(44), px(8), px(12), px(8));
    row->addWidget(words_);
    hide();
}

void Notice::set(const Phrase& message, Tone tone) {
    tone_ = tone;
    set_label(words_, message, tone);
    setVisible(!message.empty());
    update();
}

void Notice::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(strong_colour(tone_).lighter(170));
    painter.setBrush(pale_colour(tone_));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), px(6), px(6));
    paint_sign(painter, QRect(px(10), (height() - px(24)) / 2, px(24), px(24)), tone_,
               std::array{"i", "✓", "✗", "!", "–"}.at(static_cast<std::size_t>(tone_)));
}

} // namespace lcdqc::ui
