#pragma once

#include "db/nonconformances.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"

namespace lcdqc::ui {

/// A nonconformance report, and what QA can do with it.
class NonconformanceScreen final : public DocumentScreen {
public:
    NonconformanceScreen(Station& at, const std::string& number, bool from_plant);

    void entered() override;

private:
    void offer(const NonconformanceListing& record, bool can_resume);
    void ask(const Question& question, const RulingScreen::Ruling& ruling);
    void ask_for_reply(const Nonconformance& record);
    void ask_for_date(const Nonconformance& record);
    void ask_to_close();
    void ask_to_resume(const NonconformanceListing& record);

    std::string number_;
    std::string lot_;
    bool from_plant_;
};

} // namespace lcdqc::ui
