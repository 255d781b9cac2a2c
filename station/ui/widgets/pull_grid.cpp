#include "station/ui/widgets/pull_grid.hpp"

#include "station/ui/shell/touch_scrolling.hpp"
#include "station/ui/widgets/status.hpp"

#include <QAbstractItemDelegate>
#include <QAbstractItemModel>
#include <QAbstractTableModel>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyle>
#include <QStyleOptionViewItem>

namespace lcdqc::ui {
namespace {

/// The first column names the carton.
class PullModel final : public QAbstractTableModel {
public:
    PullModel(const Lot& lot, const SamplePull& pull, std::set<int>& ticked, QObject* parent)
        : QAbstractTableModel(parent), lot_(lot), across_(lot.serials ? 4 : 10), ticked_(ticked) {
        for (const auto& group : pull_groups(lot, pull)) {
            for (std::size_t at = 0; at < group.units.size(); ++at) {
                if (at % across_ == 0) {
                    rows_.push_back({at == 0 ? group.title : Phrase()});
                }
                rows_.back().units.push_back(group.units[at]);
            }
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : 1 + across_;
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return has_unit(index) ? Qt::ItemIsEnabled | Qt::ItemIsUserCheckable : Qt::NoItemFlags;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (index.isValid() && index.column() == 0 && role == Qt::DisplayRole) {
            return shown(rows_[index.row()].title);
        }
        if (!has_unit(index)) {
            return {};
        }
        const auto [unit, place] = rows_[index.row()].units[index.column() - 1];
        return role == Qt::DisplayRole
                   ? QVariant(QString::fromStdString(pull_name(lot_, {unit, place})))
               : role == Qt::CheckStateRole
                   ? QVariant(ticked_.contains(unit) ? Qt::Checked : Qt::Unchecked)
                   : QVariant();
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (!has_unit(index) || role != Qt::CheckStateRole) {
            return false;
        }
        const int unit = rows_[index.row()].units[index.column() - 1].first;
        if (value.toInt() == Qt::Checked) {
            ticked_.insert(unit);
        } else {
            ticked_.erase(unit);
        }
        Q_EMIT dataChanged(index, index);
        return true;
    }

private:
    [[nodiscard]] bool has_unit(const QModelIndex& index) const {
        return index.isValid() && index.column() > 0 &&
               index.column() <= std::ssize(rows_[index.row()].units);
    }

    Lot lot_;
    int across_;
    std::vector<PullGroup> rows_;
    std::set<int>& ticked_;
};

class TickDelegate final : public QAbstractItemDelegate {
public:
    using QAbstractItemDelegate::QAbstractItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        if (!index.data(Qt::CheckStateRole).isValid()) {
            painter->setPen(ink_of(Tone::plain));
            painter->setFont(face(TextSize::small, true));
            draw_text(*painter, option.rect, Qt::AlignVCenter, index.data().toString());
            return;
        }
        const bool ticked = index.data(Qt::CheckStateRole).toInt() == Qt::Checked;
        const bool focused = option.state.testFlag(QStyle::State_HasFocus);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(QColor(focused ? colour::accent : colour::edge), focused ? px(2) : 1));
        painter->setBrush(ticked ? strong_colour(Tone::good) : QColor(Qt::white));
        painter->drawRoundedRect(option.rect.adjusted(px(3), px(3), -px(3), -px(3)), px(6), px(6));
        const QString place = index.data().toString();
        painter->setPen(ticked ? "#ffffff" : ink_of(Tone::plain));
        painter->setFont(face(place.size() > 3 ? TextSize::small : TextSize::lead, true));
        painter->drawText(option.rect, Qt::AlignCenter, (ticked ? "✓" : "") + place);
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const override {
        return {px(80), px(54)};
    }
};

} // namespace

PullGrid::PullGrid(const Lot& lot, const SamplePull& pull, std::set<int>& ticked,
                   const std::function<void()>& on_tick) {
    setObjectName("grid");
    setProperty("toggles", true);
    setModel(new PullModel(lot, pull, ticked, this));
    setItemDelegate(new TickDelegate(this));
    setSelectionMode(NoSelection);
    setShowGrid(false);
    setVerticalScrollMode(ScrollPerPixel);
    horizontalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(px(54));
    verticalHeader()->hide();
    setCurrentIndex(model()->index(0, 1));
    scroll_by_touch(viewport());
    connect(this, &QTableView::clicked, this, &PullGrid::toggle);
    connect(model(), &QAbstractItemModel::dataChanged, this, on_tick);
}

void PullGrid::keyPressEvent(QKeyEvent* event) {
    event->key() == Qt::Key_Space ? toggle(currentIndex()) : QTableView::keyPressEvent(event);
}

void PullGrid::toggle(const QModelIndex& index) {
    model()->setData(
        index, index.data(Qt::CheckStateRole).toInt() == Qt::Checked ? Qt::Unchecked : Qt::Checked,
        Qt::CheckStateRole);
}

} // namespace lcdqc::ui
