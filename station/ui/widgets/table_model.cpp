#include "station/ui/widgets/table_model.hpp"

#include <QCollator>
#include <QLocale>

#include <numeric>

namespace lcdqc::ui {

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(cells_.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headings.size());
}

const TableCell& TableModel::cell(const QModelIndex& index) const {
    return cells_.at(source_row(index.row())).at(index.column());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || role != Qt::DisplayRole) {
        return {};
    }
    const TableCell& at = cell(index);
    return shown(joined({at.chip ? at.chip->words : at.text, at.detail}, "\n"));
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section < 0 ||
        section >= columnCount()) {
        return {};
    }
    const char* arrow = section != sort_column_             ? ""
                        : sort_order_ == Qt::AscendingOrder ? " ▲"
                                                            : " ▼";
    return shown(headings[section].first) + arrow;
}

void TableModel::sort(int column, Qt::SortOrder order) {
    sort_column_ = column;
    sort_order_ = order;
    set_cells(cells_);
}

void TableModel::set_cells(std::vector<std::vector<TableCell>> cells) {
    beginResetModel();
    cells_ = std::move(cells);
    order_.resize(cells_.size());
    std::iota(order_.begin(), order_.end(), 0);
    if (sort_column_ >= 0) {
        QStringList texts;
        for (int row = 0; row < rowCount(); ++row) {
            texts << data(index(row, sort_column_), Qt::DisplayRole).toString();
        }
        // So that lot 9 comes before lot 10.
        QCollator collator(QLocale(QString::fromStdString(screen_language().tag)));
        collator.setNumericMode(true);
        collator.setCaseSensitivity(Qt::CaseInsensitive);
        const auto before = [&](std::size_t one, std::size_t other) {
            const auto& first = cells_[one][sort_column_].order;
            return first ? first < cells_[other][sort_column_].order
                         : collator(texts[static_cast<int>(one)], texts[static_cast<int>(other)]);
        };
        std::ranges::stable_sort(order_, [&](std::size_t one, std::size_t other) {
            return sort_order_ == Qt::AscendingOrder ? before(one, other) : before(other, one);
        });
    }
    endResetModel();
}

} // namespace lcdqc::ui
