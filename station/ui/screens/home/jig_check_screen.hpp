#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

class JigCheckScreen final : public FormScreen {
public:
    explicit JigCheckScreen(Station& at);

private:
    void submit() override;
    void show_result(const JigCheck& check);
    void set_up_camera();
};

} // namespace lcdqc::ui
