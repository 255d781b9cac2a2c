#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_view.hpp"

namespace lcdqc::ui {

class PartNumbersScreen final : public Screen {
public:
    explicit PartNumbersScreen(Station& at);

    void entered() override { numbers_->set(station.view.part_numbers); }

private:
    void ask_for_number();
    void ask_to_remove(const PartNumber& number);

    RowsModel<PartNumber>* numbers_;
};

} // namespace lcdqc::ui
