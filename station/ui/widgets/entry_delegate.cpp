#include "station/ui/widgets/entry_delegate.hpp"

#include "station/ui/shell/look.hpp"

#include <QListView>
#include <QPainter>

namespace lcdqc::ui {
namespace {

struct EntryPart {
    QString text;
    QFont font;
    int height;
};

std::array<EntryPart, 2> parts_of(const QModelIndex& index, const QFont& font, int width) {
    const auto part = [width](const QString& text, const QFont& face) {
        const QRect needed =
            QFontMetrics(face).boundingRect({0, 0, width, 0}, Qt::TextWordWrap, text);
        return EntryPart{text, face, text.isEmpty() ? 0 : needed.height()};
    };
    QFont smaller = font;
    smaller.setPixelSize(QFontInfo(font).pixelSize() * 9 / 10);
    const QString text = index.data().toString();
    return {part(text.section('\n', 0, 0), font), part(text.section('\n', 1), smaller)};
}

} // namespace

EntryDelegate::EntryDelegate(QListView* list) : QStyledItemDelegate(list), list_(list) {
    list->setWordWrap(true); // So that the list asks for sizes again when its width changes.
}

void EntryDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    list_->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, list_);
    const bool lit = option.state.testFlag(QStyle::State_Selected) && list_->hasFocus();
    const QVariant own = index.data(Qt::ForegroundRole);
    const QRect area = option.rect.adjusted(px(12), 0, -px(12), 0);
    const auto [title, detail] = parts_of(index, option.font, area.width());
    const int top = area.top() + (area.height() - title.height - detail.height) / 2;
    const auto draw = [&](const EntryPart& part, int y, Tone tone) {
        painter->setFont(part.font);
        painter->setPen(lit             ? Qt::white
                        : own.isValid() ? own.value<QBrush>().color()
                                        : QColor(ink_of(tone)));
        painter->drawText(area.left(), y, area.width(), part.height, Qt::TextWordWrap, part.text);
    };
    painter->save();
    draw(title, top, Tone::plain);
    draw(detail, top + title.height, Tone::faint);
    painter->restore();
}

QSize EntryDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const int width = list_->viewport()->width();
    const auto [title, detail] = parts_of(index, option.font, width - 2 * px(12));
    return {width, std::max(px(45), title.height + detail.height + px(12))};
}

} // namespace lcdqc::ui
