#pragma once

#include "station/ui/widgets/table_model.hpp"

#include <QTableView>

class QResizeEvent;

namespace lcdqc::ui {

/// Every list and table of the window. A row is chosen by a tap, or by the arrows.
class TableView : public QTableView {
public:
    /// It takes the model over. A table whose columns have no titles has no heading.
    TableView(const char* name, TableModel* model, Phrase if_empty = {});

    /// The highlighted row, or -1.
    [[nodiscard]] int current() const { return currentIndex().row(); }
    /// Lets a tap on a heading sort by it. `sort_by_next` does the same from a key.
    void allow_sorting();
    void sort_by_next();
    /// Calls `on_open` for the highlighted row, if there is one.
    void open_current() const;

    std::function<void(int)> on_open;
    std::function<void(int)> on_highlight;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void currentChanged(const QModelIndex& now, const QModelIndex& before) override;

private:
    void fit();

    TableModel* model_;
    Phrase if_empty_;
    int kept_row_ = 0;
};

} // namespace lcdqc::ui
