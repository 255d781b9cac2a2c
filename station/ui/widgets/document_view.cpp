#include "station/ui/widgets/document_view.hpp"

#include "station/ui/shell/look.hpp"
#include "station/ui/shell/touch_scrolling.hpp"

#include <QFrame>
#include <QPaintEvent>
#include <QPainter>
#include <QScrollBar>

namespace lcdqc::ui {

DocumentView::DocumentView(Document document) {
    setObjectName("sheet");
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    scroll_by_touch(viewport());
    set(std::move(document));
}

void DocumentView::set(Document document) {
    document_ = std::move(document);
    setAccessibleDescription(QString::fromStdString(as_text(document_, 10'000)).left(20'000));
    if (!document_.warning.empty()) {
        document_.blocks.insert(document_.blocks.begin(),
                                Paragraph{document_.warning, Tone::warning});
    }
    text_.reset();
    viewport()->update();
}

void DocumentView::paintEvent(QPaintEvent* /*event*/) {
    constexpr double margin = 12;
    const double zoom = 1.25 * scale();
    const double width = viewport()->width() / zoom - 2 * margin;
    if (!text_ || width != width_) {
        text_.emplace(document_, screen_language(), width_ = width);
    }
    verticalScrollBar()->setRange(
        0, std::max(0, static_cast<int>((text_->height() + 2 * margin) * zoom) -
                           viewport()->height()));
    verticalScrollBar()->setEnabled(verticalScrollBar()->maximum() > 0);
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(px(48));
    QPainter painter(viewport());
    const double top = verticalScrollBar()->value() / zoom - margin;
    painter.scale(zoom, zoom);
    painter.translate(margin, -top);
    text_->paint(painter, 0, top, top + viewport()->height() / zoom);
}

} // namespace lcdqc::ui
