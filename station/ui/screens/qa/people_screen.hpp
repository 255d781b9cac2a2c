#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_model.hpp"

namespace lcdqc::ui {

class PeopleScreen final : public Screen {
public:
    explicit PeopleScreen(Station& at);

    void entered() override;

private:
    RowsModel<Account>* accounts_;
};

} // namespace lcdqc::ui
