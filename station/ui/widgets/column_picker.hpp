#pragma once

#include "inspection/receiving/receiving_list.hpp"

#include <QWidget>

class QBoxLayout;

namespace lcdqc::ui {

/// The first rows of a receiving list, a few columns at a time, with a chooser of its field above
/// each column.
class ColumnPicker final : public QWidget {
public:
    static constexpr std::size_t columns_shown = 4;
    static constexpr std::size_t rows_shown = 8;

    ColumnPicker();

    void set(const ListPreview& preview, const std::map<ListField, std::size_t>& chosen);
    /// Shows the next few columns, and after the last ones the first.
    void turn_page();
    [[nodiscard]] const std::map<ListField, std::size_t>& chosen() const { return chosen_; }
    /// Such as "Columns 1 to 4 of 9".
    [[nodiscard]] Phrase page_words() const;

    std::function<void()> on_change;

private:
    void show_page();
    void choose_for(std::size_t column, int index);

    ListPreview preview_;
    std::map<ListField, std::size_t> chosen_;
    std::size_t first_ = 0;
    QBoxLayout* layout_;
    QWidget* page_ = nullptr;
};

} // namespace lcdqc::ui
