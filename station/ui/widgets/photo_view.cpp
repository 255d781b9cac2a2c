#include "station/ui/widgets/photo_view.hpp"

#include <QMouseEvent>
#include <QPainter>

namespace lcdqc::ui {

PhotoView::PhotoView(const char* name) {
    setObjectName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PhotoView::set(const Image& image) {
    image_ = QImage(image.rgb.data(), image.width, image.height, qsizetype{image.width} * 3,
                    QImage::Format_RGB888)
                 .copy();
    update();
}

void PhotoView::set(const std::string& file) {
    image_ = QImage::fromData(QByteArray::fromStdString(file));
    update();
}

void PhotoView::zoom(Pixel centre, double reach) {
    part_ = {centre.x + 0.5 - reach, centre.y + 0.5 - reach, 2 * reach, 2 * reach};
    update();
}

void PhotoView::mark(std::vector<Pixel> points) {
    marks_ = std::move(points);
    update();
}

QTransform PhotoView::placement() const {
    const QRectF part = part_.isEmpty() ? QRectF(image_.rect()) : part_;
    const double factor =
        part.isEmpty() ? 1 : std::min(width() / part.width(), height() / part.height());
    return QTransform()
        .translate(width() / 2.0, height() / 2.0)
        .scale(factor, factor)
        .translate(-part.center().x(), -part.center().y());
}

QPointF PhotoView::point_of(Pixel pixel) const {
    return placement().map(QPointF(pixel.x + 0.5, pixel.y + 0.5));
}

void PhotoView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::Antialiasing);
    painter.setTransform(placement());
    painter.drawImage(0, 0, image_);
    painter.resetTransform();
    painter.setPen(QPen(QColor(255, 40, 40), 2));
    for (const Pixel& each : marks_) {
        const QPointF at = point_of(each);
        painter.drawLine(at - QPointF(9, 0), at + QPointF(9, 0));
        painter.drawLine(at - QPointF(0, 9), at + QPointF(0, 9));
        painter.drawLine(point_of(marks_.front()), at);
    }
}

void PhotoView::mousePressEvent(QMouseEvent* event) {
    const QPointF at = placement().inverted().map(event->position());
    if (on_tap && QRectF(image_.rect()).contains(at)) {
        on_tap({at.x() - 0.5, at.y() - 0.5});
    }
}

} // namespace lcdqc::ui
