#pragma once

#include "station/ui/screens/common/document_screen.hpp"

namespace lcdqc::ui {

/// What documents are headed with, and the time zone.
class SiteScreen final : public DocumentScreen {
public:
    explicit SiteScreen(Station& at);

    void entered() override;

private:
    void ask_for_issuer();
    void ask_for_form_numbers();
    /// An empty path takes the logo away.
    void ask_about_logo(const std::string& path);
};

} // namespace lcdqc::ui
