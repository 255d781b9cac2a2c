#include "station/ui/shell/touch_scrolling.hpp"

#include "station/ui/shell/look.hpp"

#include <QAbstractScrollArea>
#include <QMouseEvent>
#include <QScrollBar>

namespace lcdqc::ui {
namespace {

class DragToScroll final : public QObject {
public:
    explicit DragToScroll(QAbstractScrollArea* area)
        : QObject(area), bar_(area->verticalScrollBar()) {}

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const auto y = [event] {
            return qRound(static_cast<QMouseEvent*>(event)->globalPosition().y());
        };
        if (event->type() == QEvent::MouseButtonPress) {
            pressed_at_ = y();
            value_then_ = bar_->value();
            dragging_ = false;
        } else if (event->type() == QEvent::MouseMove && pressed_at_) {
            dragging_ = dragging_ || std::abs(y() - *pressed_at_) > px(16);
            if (dragging_) {
                bar_->setValue(value_then_ + *pressed_at_ - y());
            }
            return true;
        } else if (event->type() == QEvent::MouseButtonRelease) {
            pressed_at_.reset();
            return dragging_; // A drag is no tap.
        }
        return false;
    }

private:
    QScrollBar* bar_;
    std::optional<int> pressed_at_;
    int value_then_ = 0;
    bool dragging_ = false;
};

} // namespace

void scroll_by_touch(QWidget* viewport) {
    viewport->installEventFilter(
        new DragToScroll(static_cast<QAbstractScrollArea*>(viewport->parentWidget())));
}

} // namespace lcdqc::ui
