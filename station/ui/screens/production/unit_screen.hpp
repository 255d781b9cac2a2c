#pragma once

#include "inspection/production/unit_life.hpp"
#include "station/ui/screens/common/document_screen.hpp"

namespace lcdqc::ui {

/// One unit of an order: its ticket while it waits for a repair, and otherwise its life.
class UnitScreen final : public DocumentScreen {
public:
    UnitScreen(Station& at, std::string order, std::string serial, bool from_plant);

    void entered() override;

private:
    void show_unit(const UnitStory& story, const Document& sheet);
    void ask_to_record(const UnitLife& life, Repair::Kind kind);

    std::string order_;
    std::string serial_;
    bool from_plant_;
};

} // namespace lcdqc::ui
