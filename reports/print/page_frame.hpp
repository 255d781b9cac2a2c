#pragma once

#include "reports/document/document.hpp"

#include <QImage>

class QPainter;

namespace lcdqc {

/// What stands above and below the body on every page of a document: who issued it, what it is,
/// any warning, its form number, when it was printed, and the page's number.
class PageFrame {
public:
    /// The document and the language must outlive it.
    PageFrame(const Document& document, const Language& language, double page_height);

    [[nodiscard]] double body_top() const;
    [[nodiscard]] double body_height() const;
    /// Pages count from 0.
    void paint(QPainter& painter, int page, int pages) const;

private:
    void paint_heading(QPainter& painter, int page) const;

    const Document& document_;
    const Language& language_;
    double height_;
    QImage logo_;
    double heading_height_;
};

} // namespace lcdqc
