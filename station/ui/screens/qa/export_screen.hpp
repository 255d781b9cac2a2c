#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

class ExportScreen final : public FormScreen {
public:
    explicit ExportScreen(Station& at);

private:
    void submit() override;
    void export_to(const HistoryFilter& filter, const std::string& path);
};

} // namespace lcdqc::ui
