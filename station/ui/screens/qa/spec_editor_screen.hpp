#pragma once

#include "inspection/spec/spec_pages.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/form.hpp"

namespace lcdqc {
struct SpecTrial;
}

namespace lcdqc::ui {

class SpecPreview;

/// Writes a spec in a form of several pages, tries it and approves it.
class SpecEditorScreen final : public Screen {
public:
    SpecEditorScreen(Station& at, const SpecDraft& draft);

    bool steps_on_enter() override;
    /// It asks once.
    bool lets_window_close() override;

private:
    void turn_to(std::size_t page);
    void show_page();
    Form* criterion_chooser();
    void take_typing();
    void show_state();
    /// Throws InputError, on the page of the first mistake, unless it has none.
    SpecReading faultless_reading();
    void try_it();
    void show_trial(const SpecReading& reading, const SpecTrial& trial);
    void ask_to_leave();

    SpecDraft draft_;
    SettingsDraft before_page_; ///< Its keys as the page was opened.
    std::string first_text_;
    std::string text_at_closing_; ///< When it last kept the window open.
    std::string criterion_;
    std::vector<SpecPage> pages_;
    std::size_t page_ = 0;
    QBoxLayout* card_ = nullptr;
    QWidget* sheet_ = nullptr;
    Form* form_ = nullptr;
    SpecPreview* preview_;
};

} // namespace lcdqc::ui
