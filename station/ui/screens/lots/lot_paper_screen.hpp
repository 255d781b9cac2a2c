#pragma once

#include "station/ui/screens/common/document_screen.hpp"

namespace lcdqc::ui {

/// A lot's report, nonconformance report or label.
class LotPaperScreen final : public DocumentScreen {
public:
    LotPaperScreen(Station& at, const std::string& id, bool from_plant, LotPaper paper,
                   const Document& document);

private:
    [[nodiscard]] Words endings() const override;
    void save_as(const std::string& path) override;
    void print() override;

    std::string id_;
    bool from_plant_;
    LotPaper paper_;
};

} // namespace lcdqc::ui
