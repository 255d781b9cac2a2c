#include "station/ui/widgets/table_view.hpp"

#include "station/ui/shell/screen.hpp"
#include "station/ui/shell/touch_scrolling.hpp"

#include <QHeaderView>
#include <QPaintEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>

namespace lcdqc::ui {
namespace {

// Longer tables keep one height for every row, and shorten what does not fit.
constexpr int most_wrapped_rows = 100;

class CellDelegate final : public QStyledItemDelegate {
public:
    CellDelegate(TableView* view, const TableModel* model)
        : QStyledItemDelegate(view), view_(view), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->save();
        const QRect whole = option.rect;
        if (index.row() == view_->current()) {
            painter->fillRect(whole, QColor(view_->hasFocus() ? "#f0f6fd" : "#f6f7f9"));
            if (index.column() == 0) {
                painter->fillRect(whole.x(), whole.y(), px(4), whole.height(),
                                  QColor(view_->hasFocus() ? colour::accent : colour::edge));
            }
        }
        painter->fillRect(whole.x(), whole.bottom(), whole.width(), 1, QColor(colour::rule));
        paint_cell(*painter, whole.adjusted(px(10), 0, -px(4), 0), model_->cell(index));
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& index) const override {
        const int width = view_->columnWidth(index.column()) - px(14);
        const auto [text, detail] = heights(model_->cell(index), width);
        return {width, std::max(px(46), text + detail + px(10))};
    }

private:
    [[nodiscard]] bool wraps() const { return model_->rowCount() <= most_wrapped_rows; }

    [[nodiscard]] QString fitted(const Phrase& words, TextSize size, int width) const {
        return wraps() ? shown(words)
                       : QFontMetrics(face(size)).elidedText(shown(words), Qt::ElideRight, width);
    }

    [[nodiscard]] std::pair<int, int> heights(const TableCell& cell, int width) const {
        const auto height = [&](const Phrase& words, TextSize size) {
            return words.empty() ? 0 : text_height(face(size), width, fitted(words, size, width));
        };
        return {cell.chip ? chip_size(*cell.chip).height() : height(cell.text, TextSize::body),
                cell.progress ? px(12) : height(cell.detail, TextSize::small)};
    }

    void paint_cell(QPainter& painter, const QRect& area, const TableCell& cell) const {
        const auto [text, detail] = heights(cell, area.width());
        const QRect upper(area.x(), area.y() + (area.height() - text - detail) / 2, area.width(),
                          text);
        const QRect lower(area.x(), upper.bottom() + 1, area.width(), detail);
        if (cell.chip) {
            paint_chip(painter, {upper.topLeft(), chip_size(*cell.chip).boundedTo(upper.size())},
                       *cell.chip);
        } else {
            painter.setFont(face(TextSize::body));
            painter.setPen(ink_of(cell.tone));
            draw_text(painter, upper, Qt::AlignLeft,
                      fitted(cell.text, TextSize::body, area.width()));
        }
        if (cell.progress) {
            paint_bar(painter, lower.adjusted(0, px(4), -px(8), 0), *cell.progress, Tone::plain);
        } else {
            painter.setFont(face(TextSize::small));
            painter.setPen(ink_of(cell.tone == Tone::plain ? Tone::faint : cell.tone));
            draw_text(painter, lower, Qt::AlignLeft,
                      fitted(cell.detail, TextSize::small, area.width()));
        }
    }

    const TableView* view_;
    const TableModel* model_;
};

} // namespace

TableView::TableView(const char* name, TableModel* model, Phrase if_empty)
    : model_(model), if_empty_(std::move(if_empty)) {
    setObjectName(name);
    model->setParent(this);
    setModel(model);
    setItemDelegate(new CellDelegate(this, model));
    setSelectionMode(NoSelection);
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(px(48));
    horizontalHeader()->setVisible(
        !model->headerData(0, Qt::Horizontal, Qt::DisplayRole).toString().isEmpty());
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setFixedHeight(px(30));
    scroll_by_touch(viewport());
    connect(model, &TableModel::modelReset, this, [this] {
        fit();
        setCurrentIndex(model_->index(std::min(kept_row_, model_->rowCount() - 1), 0));
    });
    connect(this, &QTableView::clicked, this, [this] {
        QWidget* above = this;
        while (dynamic_cast<Screen*>(above) == nullptr) {
            above = above->parentWidget();
        }
        static_cast<Screen*>(above)->attempt([this] { open_current(); });
    });
}

void TableView::allow_sorting() {
    horizontalHeader()->setFixedHeight(px(44));
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
            [this] { kept_row_ = 0; });
    setSortingEnabled(true);
}

void TableView::sort_by_next() {
    const int column = horizontalHeader()->sortIndicatorSection();
    const bool turns =
        column >= 0 && horizontalHeader()->sortIndicatorOrder() == Qt::AscendingOrder;
    sortByColumn(turns ? column : (column + 1) % model_->columnCount(),
                 turns ? Qt::DescendingOrder : Qt::AscendingOrder);
}

void TableView::open_current() const {
    if (current() >= 0 && on_open) {
        on_open(current());
    }
}

void TableView::fit() {
    int total = 0;
    for (int column = 0; column < model_->columnCount(); ++column) {
        total += model_->weight(column);
    }
    for (int column = 0; column < model_->columnCount(); ++column) {
        setColumnWidth(column, viewport()->width() * model_->weight(column) / total);
    }
    if (model_->rowCount() <= most_wrapped_rows) {
        resizeRowsToContents();
    }
}

void TableView::resizeEvent(QResizeEvent* event) {
    fit();
    QTableView::resizeEvent(event);
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(ink_of(Tone::faint));
        painter.setFont(face(TextSize::body));
        draw_text(painter, viewport()->rect().adjusted(px(16), 0, -px(16), 0), Qt::AlignCenter,
                  shown(if_empty_));
    }
}

void TableView::currentChanged(const QModelIndex& now, const QModelIndex& before) {
    QTableView::currentChanged(now, before);
    viewport()->update();
    if (now.isValid()) {
        kept_row_ = now.row();
        if (on_highlight) {
            on_highlight(now.row());
        }
    }
}

} // namespace lcdqc::ui
