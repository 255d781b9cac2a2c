#pragma once

#include "station/ui/screens/common/form_screen.hpp"
#include "station/workflow/receiving.hpp"

namespace lcdqc::ui {

class ReceiveScreen final : public FormScreen {
public:
    explicit ReceiveScreen(Station& at, const std::string& model = {});

private:
    void submit() override;
    void propose(const LotRequest& request);
};

} // namespace lcdqc::ui
