#pragma once

#include "inspection/spec/module_spec.hpp"
#include "station/ui/screens/common/choice_screen.hpp"

namespace lcdqc::ui {

/// Gets a font for a spec that is being written, and shows it for QA to look over.
class FontScreen final : public ChoiceScreen {
public:
    /// Given the font file's name and text, once the screen has gone.
    using Taken = std::function<void(const std::string&, const std::string&)>;

    FontScreen(Station& at, std::shared_ptr<const ModuleSpec> spec, Taken taken);

private:
    void learn();
    void look_over(const std::string& name, const std::string& text);

    std::shared_ptr<const ModuleSpec> spec_;
    Taken taken_;
};

} // namespace lcdqc::ui
