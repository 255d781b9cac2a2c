#include "station/ui/line/socket_tile.hpp"

#include "fixtures/steps/unit_test.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/unit/verdict_screen.hpp"

#include <QPainter>

namespace lcdqc::ui {
namespace {

Status socket_status(const SocketView& view) {
    using enum SocketView::State;
    if (view.state == ended && !view.notice.empty()) {
        return {say("Stopped"), Tone::bad, "✗"};
    }
    if (view.holds_untested_unit()) {
        return {say("Not tested"), Tone::warning, "!"};
    }
    if (view.state == testing || view.state == calling) {
        return view.state == testing ? Status{say("Testing"), Tone::faint, "…"}
                                     : Status{say("Needs you"), Tone::plain, "▶"};
    }
    return view.last ? status_of(view.last->outcome)
                     : Status{view.state == free ? say("Empty") : say("Idle"), Tone::faint, "–"};
}

Phrase socket_instruction(const SocketView& view) {
    using enum SocketView::State;
    if (view.state == testing || view.state == calling) {
        return view.state == testing ? say("Leave it closed.") : Phrase();
    }
    if (view.holds_untested_unit()) {
        return view.state == free ? joined({view.wanted, say("Scan it, and start it again.")}, " ")
                                  : Phrase();
    }
    return joined(
        {view.last ? place_for(*view.last) : Phrase(), view.state == free ? view.wanted : Phrase()},
        " ");
}

/// Cuts the text short where it would not fit. The ticket and the records have all of it.
void draw_within(QPainter& painter, const QRect& box, QString text) {
    for (; text.size() > 8 && text_height(painter.font(), box.width(), text) > box.height();
         text += "…") {
        text.chop(8);
    }
    draw_text(painter, box, Qt::AlignTop, text);
}

} // namespace

SocketTile::SocketTile(int number, const std::function<void()>& on_tap) : number_(number) {
    setObjectName(QString("socket-%1").arg(number));
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(this, &QAbstractButton::clicked, this, on_tap);
}

void SocketTile::set(const SocketView& view, bool leads) {
    view_ = view;
    leads_ = leads;
    status_ = socket_status(view);
    const bool explains = view.last && view.last->outcome != Outcome::pass;
    detail_ = !view.notice.empty()         ? view.notice
              : !explains                  ? Phrase()
              : view.last->defects.empty() ? capitalised(view.last->reason())
                                           : defect_titles(*view.last);
    instruction_ = socket_instruction(view);
    setText(shown(joined(
        {say("Socket {}", number_), status_.words, view.serial, detail_, instruction_, view.yield},
        " · ")));
    update();
}

void SocketTile::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const int edge = px(3);
    painter.setPen(leads_ ? QPen(QColor(colour::accent), 2 * edge) : QPen(colour::edge));
    const QColor ground =
        status_.tone == Tone::faint ? QColor(Qt::white) : pale_colour(status_.tone);
    painter.setBrush(isDown() ? ground.darker(110) : ground);
    painter.drawRoundedRect(rect().adjusted(edge, edge, -edge, -edge), px(8), px(8));

    QRect left = rect().adjusted(px(16), px(12), -px(16), -px(10));
    const auto take = [&](int height) {
        const QRect part(left.topLeft(), QSize(left.width(), height));
        left.setTop(part.bottom() + px(3));
        return part;
    };
    const QRect top = take(px(22));
    painter.setPen(ink_of(Tone::faint));
    painter.setFont(face(TextSize::small));
    painter.drawText(top, Qt::AlignRight | Qt::AlignVCenter, shown(view_.yield));
    const int room =
        top.width() - painter.fontMetrics().horizontalAdvance(shown(view_.yield)) - px(8);
    painter.setPen(ink_of(Tone::plain));
    painter.setFont(face(TextSize::body, true));
    painter.drawText(top, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(shown(say("{} · {}", number_, view_.name)),
                                                      Qt::ElideRight, room));

    const bool is_verdict =
        view_.last && status_.tone != Tone::plain && view_.state != SocketView::State::ended;
    const QRect headline = take(px(58));
    paint_sign(painter, QRect(headline.left(), headline.top() + px(7), px(44), px(44)),
               status_.tone, status_.sign);
    painter.setPen(strong_colour(status_.tone));
    const QString words = shown(status_.words);
    const QRect beside = headline.adjusted(px(54), 0, 0, 0);
    painter.setFont(face(TextSize::huge, true));
    if (!is_verdict || painter.fontMetrics().horizontalAdvance(words) > beside.width()) {
        painter.setFont(face(TextSize::figure, true));
    }
    setProperty("clipped", !draw_text(painter, beside, Qt::AlignVCenter, words));

    painter.setPen(ink_of(Tone::plain));
    painter.setFont(face(TextSize::body, true));
    if (!view_.serial.empty()) {
        painter.drawText(
            take(px(20)), Qt::AlignVCenter,
            painter.fontMetrics().elidedText(shown(view_.serial), Qt::ElideMiddle, left.width()));
    }
    if (view_.state == SocketView::State::testing) {
        paint_bar(painter, take(px(22)).adjusted(0, px(6), 0, -px(6)),
                  std::min(1.0, view_.steps_done / static_cast<double>(test_steps().size())),
                  Tone::plain);
    }
    painter.setPen(ink_of(Tone::plain));
    painter.setFont(face(TextSize::small, true));
    const int foot =
        instruction_.empty() ? 0 : text_height(painter.font(), left.width(), shown(instruction_));
    draw_text(painter, left, Qt::AlignBottom, shown(instruction_));
    painter.setPen(ink_of(view_.notice.empty() ? Tone::plain : Tone::bad));
    painter.setFont(face(TextSize::small));
    draw_within(painter, left.adjusted(0, 0, 0, -foot), shown(detail_));
}

} // namespace lcdqc::ui
