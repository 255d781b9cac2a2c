#pragma once

#include "station/ui/shell/station.hpp"

namespace lcdqc::ui {

/// Shows no verdict while a result cannot be stored. `answer` is told whether to try again.
class UnstoredScreen final : public Screen {
public:
    UnstoredScreen(Station& at, const Phrase& trouble, const std::function<void(bool)>& answer);
};

} // namespace lcdqc::ui
