#pragma once

#include "inspection/production/order.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Shows serial labels, to print or to save.
class LabelsScreen final : public DocumentScreen {
public:
    LabelsScreen(Station& at, Order order, Words serials);

private:
    [[nodiscard]] Words endings() const override { return {".pdf"}; }
    void save_as(const std::string& path) override;
    void print() override;

    Order order_;
    Words serials_;
};

/// Issues serials for new units, or finds those that are issued already.
class IssueLabelsScreen final : public FormScreen {
public:
    IssueLabelsScreen(Station& at, Order order);

private:
    void submit() override;

    Order order_;
};

} // namespace lcdqc::ui
