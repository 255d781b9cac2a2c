#pragma once

#include "station/ui/widgets/status.hpp"

#include <QAbstractTableModel>

namespace lcdqc::ui {

/// What a table shows in one place.
struct TableCell {
    Phrase text;
    Phrase detail; ///< A smaller second line.
    Tone tone = Tone::plain;
    std::optional<Status> chip;     ///< In place of the text.
    std::optional<double> progress; ///< A bar, from 0 to 1, in place of the detail.
    std::optional<double> order;    ///< What it sorts by, if not its text.
};

/// Rows of cells, which can be sorted by any column.
class TableModel : public QAbstractTableModel {
public:
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    void sort(int column, Qt::SortOrder order) override;

    [[nodiscard]] const TableCell& cell(const QModelIndex& index) const;
    /// A column's share of the width.
    [[nodiscard]] int weight(int column) const { return headings.at(column).second; }

protected:
    void set_cells(std::vector<std::vector<TableCell>> cells);
    /// Where a row stood before it was sorted.
    [[nodiscard]] std::size_t source_row(int row) const { return order_.at(row); }

    std::vector<std::pair<Phrase, int>> headings;

private:
    std::vector<std::vector<TableCell>> cells_;
    std::vector<std::size_t> order_;
    int sort_column_ = -1;
    Qt::SortOrder sort_order_ = Qt::AscendingOrder;
};

/// A table of plain values, as a worker hands them over.
template <typename Row>
class RowsModel final : public TableModel {
public:
    struct Column {
        Phrase title;
        int weight;
        std::function<TableCell(const Row&)> cell;
    };

    explicit RowsModel(std::vector<Column> columns) : columns_(std::move(columns)) {
        for (const auto& column : columns_) {
            headings.emplace_back(column.title, column.weight);
        }
    }

    void set(std::vector<Row> rows) {
        rows_ = std::move(rows);
        std::vector<std::vector<TableCell>> cells(rows_.size());
        for (std::size_t at = 0; at < rows_.size(); ++at) {
            for (const auto& column : columns_) {
                cells[at].push_back(column.cell(rows_[at]));
            }
        }
        set_cells(std::move(cells));
    }

    /// A copy, since opening a row may fill the table again.
    [[nodiscard]] Row at(int row) const { return rows_.at(source_row(row)); }

private:
    std::vector<Column> columns_;
    std::vector<Row> rows_;
};

} // namespace lcdqc::ui
