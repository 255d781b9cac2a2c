#pragma once

#include "inspection/production/line_tally.hpp"
#include "station/ui/screens/common/document_screen.hpp"

namespace lcdqc::ui {

/// An order's board, from which its units are tested, repaired, labelled and gathered.
class OrderScreen final : public DocumentScreen {
public:
    OrderScreen(Station& at, std::string id, bool from_plant);

    void entered() override;
    bool scanned(const std::string& text) override;

private:
    [[nodiscard]] Words endings() const override {
        return {".pdf", ".html", ".xlsx", ".csv", ".json"};
    }
    void save_as(const std::string& path) override;
    void show_order(const OrderFile& file);
    void test_units(const Order& order);

    std::string id_;
    bool from_plant_;
};

} // namespace lcdqc::ui
