#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Takes a hand meter's reading while the jig drives the module.
class ReadingScreen final : public FormScreen {
public:
    ReadingScreen(Station& at, const Phrase& heading, const Phrase& what, Dimension dimension,
                  std::function<void(std::int64_t)> give);

private:
    void submit() override;

    Dimension dimension_;
    std::function<void(std::int64_t)> give_;
};

} // namespace lcdqc::ui
