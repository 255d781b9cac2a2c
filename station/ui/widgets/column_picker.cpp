#include "station/ui/widgets/column_picker.hpp"

#include "station/ui/shell/look.hpp"
#include "station/ui/widgets/form.hpp"

#include <QComboBox>
#include <QGridLayout>

namespace lcdqc::ui {
namespace {

constexpr int cell_columns = 26;

std::string chooser_name(std::size_t column) {
    return "column " + column_letters(column);
}

} // namespace

ColumnPicker::ColumnPicker() : layout_(make_column(this)) {}

void ColumnPicker::set(const ListPreview& preview, const std::map<ListField, std::size_t>& chosen) {
    preview_ = preview;
    chosen_ = chosen;
    first_ = 0;
    show_page();
}

void ColumnPicker::turn_page() {
    first_ = first_ + columns_shown < preview_.headings.size() ? first_ + columns_shown : 0;
    show_page();
}

Phrase ColumnPicker::page_words() const {
    const std::size_t all = preview_.headings.size();
    return say("Columns {} to {} of {}", first_ + 1, std::min(first_ + columns_shown, all), all);
}

void ColumnPicker::show_page() {
    delete page_;
    page_ = new QWidget;
    layout_->addWidget(page_);
    auto* grid = new QGridLayout(page_);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(px(8));
    grid->setVerticalSpacing(px(4));
    std::vector<Phrase> fields{say("Not used")};
    for (std::size_t at = 0; at < list_field_count; ++at) {
        fields.push_back(title_of(static_cast<ListField>(at)));
    }
    for (int place = 0; place < static_cast<int>(columns_shown); ++place) {
        grid->setColumnStretch(place, 1);
        const std::size_t column = first_ + place;
        if (column >= preview_.headings.size()) {
            grid->addWidget(new QWidget, 0, place);
            continue;
        }
        const auto used =
            std::ranges::find(chosen_, column, [](const auto& each) { return each.second; });
        const int index = used == chosen_.end() ? 0 : static_cast<int>(used->first) + 1;
        auto* form = new Form({{chooser_name(column), say("Column {}", column_letters(column)),
                                Field::Kind::choice, std::to_string(index), fields}});
        form->on_change = [this, form, column] {
            choose_for(column, form->index(chooser_name(column)));
        };
        grid->addWidget(form, 0, place);
        for (std::size_t row = 0; row <= preview_.rows.size(); ++row) {
            const std::string& text =
                row == 0 ? preview_.headings[column] : preview_.rows[row - 1][column];
            const std::string line = substituted(text, "\n", " ");
            QLabel* cell = make_label(shortened(line, row == 0 ? 2 * cell_columns : cell_columns),
                                      TextSize::small);
            cell->setFont(face(TextSize::small, row == 0));
            cell->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
            grid->addWidget(cell, static_cast<int>(row) + 1, place, Qt::AlignTop);
        }
        if (place == 0) {
            setFocusProxy(form);
        }
    }
    page_->show();
    setFocus();
    on_change();
}

void ColumnPicker::choose_for(std::size_t column, int index) {
    std::erase_if(chosen_, [&](const auto& each) { return each.second == column; });
    if (index > 0) {
        // A field has one column, so the one that had it gives it up.
        const auto field = static_cast<ListField>(index - 1);
        if (auto* other = chosen_.contains(field)
                              ? page_->findChild<QComboBox*>(
                                    QString::fromStdString(chooser_name(chosen_.at(field))))
                              : nullptr) {
            other->setCurrentIndex(0);
        }
        chosen_[field] = column;
    }
    on_change();
}

} // namespace lcdqc::ui
