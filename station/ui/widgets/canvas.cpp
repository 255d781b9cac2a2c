#include "station/ui/widgets/canvas.hpp"

#include "reports/print/typesetting.hpp"
#include "station/ui/shell/look.hpp"
#include "station/ui/shell/touch_scrolling.hpp"

#include <QAbstractScrollArea>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace lcdqc::ui {
namespace {

class DocumentView final : public QAbstractScrollArea {
public:
    explicit DocumentView(Document document) : document_(std::move(document)) {
        setObjectName("sheet");
        setAccessibleDescription(QString::fromStdString(as_text(document_, 10'000)).left(20'000));
        setFrameShape(QFrame::NoFrame);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
        scroll_by_touch(viewport());
        if (!document_.warning.empty()) {
            document_.blocks.insert(document_.blocks.begin(),
                                    Paragraph{document_.warning, Tone::warning});
        }
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const double zoom = 1.3 * scale();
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

private:
    static constexpr double margin = 12;

    Document document_;
    std::optional<Typesetting> text_;
    double width_ = 0;
};

} // namespace

Canvas::Canvas(Drawing drawing, double most_zoom)
    : drawing_(std::move(drawing)), most_zoom_(most_zoom) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Canvas::set(Drawing drawing) {
    drawing_ = std::move(drawing);
    update();
}

QTransform Canvas::placement() const {
    const double zoom = std::min({width() / drawing_.width,
                                  height() / std::max(drawing_.height, 1.0), most_zoom_ * scale()});
    return QTransform::fromTranslate((width() - drawing_.width * zoom) / 2,
                                     (height() - drawing_.height * zoom) / 2)
        .scale(zoom, zoom);
}

QPoint Canvas::point_of(Place place) const {
    return placement().map(QPointF(place.x, place.y)).toPoint();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(placement());
    paint_drawing(painter, drawing_, screen_language());
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    const QPointF at = placement().inverted().map(event->position());
    if (on_tap && QRectF(0, 0, drawing_.width, drawing_.height).contains(at)) {
        on_tap({at.x(), at.y()});
    }
}

QWidget* make_document_view(Document document) {
    return new DocumentView(std::move(document));
}

} // namespace lcdqc::ui
