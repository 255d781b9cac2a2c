#pragma once

#include "station/ui/screens/common/form_screen.hpp"
#include "station/workflow/importing.hpp"

namespace lcdqc::ui {

/// Reads a receiving list, shows what it holds, and opens its lots.
class ImportScreen final : public FormScreen {
public:
    explicit ImportScreen(Station& at);

private:
    void submit() override;
    void check(const std::string& path);
    void preview(const std::vector<ListedLot>& lots);
    void open_lots(const std::vector<ListedLot>& lots);
};

} // namespace lcdqc::ui
