#pragma once

#include "reports/document/document.hpp"

#include <QWidget>

namespace lcdqc::ui {

/// Shows a drawing as large as fits, and reports taps in the drawing's own units.
class Canvas : public QWidget {
public:
    explicit Canvas(Drawing drawing = {}, double most_zoom = 1e9);

    void set(Drawing drawing);
    /// Where a place of the drawing is on the widget.
    [[nodiscard]] QPoint point_of(Place place) const;

    std::function<void(Place)> on_tap;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QTransform placement() const;

    Drawing drawing_;
    double most_zoom_;
};

} // namespace lcdqc::ui
