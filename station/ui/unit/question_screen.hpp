#pragma once

#include "station/ui/shell/station.hpp"

namespace lcdqc::ui {

/// A question from the jig. Enter gives the answer that fails no unit.
class QuestionScreen final : public Screen {
public:
    /// `reply` is told whether the answer was Enter's. With `failing`, there is a second answer.
    QuestionScreen(Station& at, const char* name, const Phrase& heading, const Phrase& question,
                   const Phrase& finding, const Phrase& safe, const Phrase& failing,
                   const std::function<void(bool)>& reply);
};

} // namespace lcdqc::ui
