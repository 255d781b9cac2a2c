#pragma once

#include "fixtures/vision/image.hpp"

#include <QImage>
#include <QWidget>

namespace lcdqc::ui {

/// Shows a picture as large as fits, and reports taps in the picture's own pixels.
class PhotoView : public QWidget {
public:
    explicit PhotoView(const char* name);

    void set(const Image& image);
    /// From a JPEG or PNG file's bytes.
    void set(const std::string& file);
    /// Shows only the square of this half width round a pixel, or with 0 the whole picture.
    void zoom(Pixel centre, double reach);
    /// Crosses, with a line from the first to the second.
    void mark(std::vector<Pixel> points);
    /// Where a pixel of the picture is on the widget.
    [[nodiscard]] QPointF point_of(Pixel pixel) const;

    std::function<void(Pixel)> on_tap;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QTransform placement() const;

    QImage image_;
    QRectF part_;
    std::vector<Pixel> marks_;
};

} // namespace lcdqc::ui
