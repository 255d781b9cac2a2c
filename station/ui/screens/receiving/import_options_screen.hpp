#pragma once

#include "inspection/receiving/list_table.hpp"
#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// All that a person can say about a list, other than its columns.
struct ImportOptions {
    ListChoices choices;
    std::string sheet;
    std::string encoding;
    bool one_module_column = false; ///< A module in any other column is no reason to stop.
};

class ImportOptionsScreen final : public FormScreen {
public:
    ImportOptionsScreen(Station& at, const ImportOptions& now,
                        std::function<void(const ImportOptions&)> chosen);

private:
    void submit() override;

    std::function<void(const ImportOptions&)> chosen_;
};

} // namespace lcdqc::ui
