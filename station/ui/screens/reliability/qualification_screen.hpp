#pragma once

#include "inspection/records/qualification.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_model.hpp"

namespace lcdqc::ui {

/// The tests of one qualification. Choosing one does its next step.
class QualificationScreen final : public Screen {
public:
    QualificationScreen(Station& at, std::string id);

    void entered() override;

private:
    void offer_steps(const TestProgress& test);
    void take_next_step(const TestProgress& test);
    void ask_to_accept(const TestProgress& test);
    void show_report();

    std::string id_;
    std::shared_ptr<const ModuleSpec> spec_;
    RowsModel<TestProgress>* tests_;
};

} // namespace lcdqc::ui
