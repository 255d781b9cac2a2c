#pragma once

#include "inspection/receiving/label.hpp"
#include "station/ui/screens/common/form_screen.hpp"
#include "station/workflow/receiving.hpp"

namespace lcdqc::ui {

/// The form for a delivery. A label that is scanned into any field fills in the fields that it
/// gives.
class ReceiveScreen final : public FormScreen {
public:
    explicit ReceiveScreen(Station& at, Label first = {});

    void entered() override;
    bool steps_on_enter() override;
    bool scanned(const std::string& scan) override;
    [[nodiscard]] bool expects_scans() const override { return true; }

private:
    /// False if the field's text is its own value.
    bool take_label_from(const std::string& field);
    void fill_from(const Label& label);
    void submit() override;
    void propose(const LotRequest& request);

    Label first_;
    Answers before_;    ///< The form as the last entry left it, which a scan then types over.
    Words from_carton_; ///< The fields that the last carton's label gave.
    bool after_single_code_ = false;
};

} // namespace lcdqc::ui
