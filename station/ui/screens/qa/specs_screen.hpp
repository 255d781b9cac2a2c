#pragma once

#include "inspection/spec/catalogue.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_model.hpp"

namespace lcdqc::ui {

/// The modules that the station knows.
class SpecsScreen final : public Screen {
public:
    explicit SpecsScreen(Station& at);

    void entered() override;

private:
    void ask_to_add(const std::string& path);
    void ask_to_remove(const std::string& model);

    RowsModel<Catalogue::Entry>* specs_;
};

} // namespace lcdqc::ui
