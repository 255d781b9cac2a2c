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
    ~ReceiveScreen() override;

    void entered() override;
    bool steps_on_enter() override;
    bool scanned(const std::string& scan) override;
    [[nodiscard]] bool expects_scans() const override;

private:
    [[nodiscard]] std::string field_in_focus() const;
    /// Where a scan begins in the field's text, or `npos` if the text is the field's own value.
    [[nodiscard]] std::size_t scan_start(const std::string& field) const;
    void fill_from(const Label& label);
    void submit() override;
    void propose(const LotRequest& request);

    Label first_;
    QMetaObject::Connection watching_;
    Answers before_;    ///< The form before this field was entered: a scan types over its text.
    Words from_carton_; ///< The fields that the last carton's label gave.
    bool after_single_code_ = false;
};

} // namespace lcdqc::ui
