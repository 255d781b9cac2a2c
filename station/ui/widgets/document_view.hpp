#pragma once

#include "reports/print/typesetting.hpp"

#include <QAbstractScrollArea>

class QPaintEvent;

namespace lcdqc::ui {

/// A document that scrolls, typeset as the reports are.
class DocumentView final : public QAbstractScrollArea {
public:
    explicit DocumentView(Document document = {});

    void set(Document document);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Document document_;
    std::optional<Typesetting> text_;
    double width_ = 0;
};

} // namespace lcdqc::ui
