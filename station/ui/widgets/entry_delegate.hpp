#pragma once

#include <QStyledItemDelegate>

class QListView;

namespace lcdqc::ui {

/// Paints a list's entry whole: its first line as a title, and the rest smaller, both wrapped.
/// Qt's own delegate cuts entries short when a line falls back to a taller font, as Chinese does.
class EntryDelegate final : public QStyledItemDelegate {
public:
    explicit EntryDelegate(QListView* list);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override;

private:
    const QListView* list_;
};

} // namespace lcdqc::ui
