#pragma once

#include "inspection/records/qualification.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_model.hpp"

namespace lcdqc::ui {

class QualificationsScreen final : public Screen {
public:
    explicit QualificationsScreen(Station& at);

    void entered() override;

private:
    void ask_to_start();

    RowsModel<Qualification>* rows_;
};

} // namespace lcdqc::ui
