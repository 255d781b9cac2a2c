#include "station/ui/widgets/tile.hpp"

#include <QPaintEvent>
#include <QPainter>

namespace lcdqc::ui {

Tile::Tile(const char* name, const std::function<void()>& on_tap) : is_button_(on_tap) {
    setObjectName(name);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    if (on_tap) {
        connect(this, &QAbstractButton::clicked, this, on_tap);
    }
}

void Tile::set(const Phrase& figure, const Status& caption) {
    figure_ = figure;
    caption_ = caption;
    setText(shown(say("{}: {}", caption.words, figure)));
    update();
}

void Tile::paintEvent(QPaintEvent* /*event*/) {
    const bool tinted = *caption_.sign != 0;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(is_button_ ? QPen(colour::edge) : QPen(Qt::NoPen));
    const QColor ground =
        tinted ? pale_colour(caption_.tone) : QColor(is_button_ ? "#ffffff" : colour::well);
    painter.setBrush(isDown() && is_button_ ? ground.darker(110) : ground);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), px(6), px(6));
    if (tinted) {
        paint_sign(painter, QRect(width() - px(28), px(8), px(20), px(20)), caption_.tone,
                   caption_.sign);
    }
    const QRect inside = rect().adjusted(px(10), px(4), -px(2), -px(7));
    painter.setPen(tinted ? strong_colour(caption_.tone) : QColor(ink_of(Tone::plain)));
    painter.setFont(face(TextSize::figure, true));
    const bool fits = draw_text(painter, inside, Qt::AlignTop, shown(figure_));
    painter.setPen(ink_of(tinted ? Tone::plain : Tone::faint));
    painter.setFont(face(TextSize::small));
    setProperty("clipped", !draw_text(painter, inside.adjusted(0, px(36), 0, 0), Qt::AlignBottom,
                                      shown(caption_.words)) ||
                               !fits);
}

} // namespace lcdqc::ui
