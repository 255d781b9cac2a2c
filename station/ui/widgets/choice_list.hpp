#pragma once

#include "station/ui/widgets/table_view.hpp"

namespace lcdqc::ui {

struct Choice {
    Phrase title;
    Phrase detail;
    std::function<void()> choose;
};

/// A list of things to do, each with a line that says what it means.
class ChoiceList : public TableView {
public:
    explicit ChoiceList(const char* name, const Phrase& if_empty = {});

    void set(std::vector<Choice> choices) { rows_->set(std::move(choices)); }
    [[nodiscard]] Choice at(int row) const { return rows_->at(row); }

private:
    RowsModel<Choice>* rows_;
};

} // namespace lcdqc::ui
