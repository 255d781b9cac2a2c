#pragma once

#include "reports/content/pull_list.hpp"

#include <QTableView>

class QKeyEvent;

namespace lcdqc::ui {

/// The units to pull, a row or more to each carton. A tap, or Space, ticks one off.
class PullGrid : public QTableView {
public:
    /// `ticked` holds numbers in the lot, and must outlive it.
    PullGrid(const Lot& lot, const SamplePull& pull, std::set<int>& ticked,
             const std::function<void()>& on_tick);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void toggle(const QModelIndex& index);
};

} // namespace lcdqc::ui
