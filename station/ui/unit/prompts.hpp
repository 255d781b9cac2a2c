#pragma once

#include "fixtures/steps/observer.hpp"
#include "inspection/records/tally.hpp"

// What the jig's thread has the window show. Each is a copy, so that it can cross between them.

namespace lcdqc::ui {

struct FrameOnShow {
    int visit = 0; ///< Counts every turn of a page, so that an answer cannot land on the next one.
    int page_index = 0;
    int page_count = 0;
    Phrase title;
    Phrase question;
    bool characters = false;
    bool two_forms = false;
    Glass expected;
    std::optional<Glass> simulated;
    std::optional<Doubt> doubt;
};

struct RoundPrompt {
    JigRun run;
    VisualInspection kept; ///< What an earlier attempt left.
    std::vector<Finding> proposals;
    bool can_light = false;
    bool has_camera = false;
};

/// How a lot stands, for the side of a screen.
struct LotPanel {
    Receipt receipt;
    Tally tally;
    int first_position = 1;
    std::vector<Outcome> units; ///< Of the positions from there on, as many as the panel shows.
    std::vector<int> draw;
    bool may_stop = false; ///< It is rejected, and its sample is unfinished.
};

struct SeatPrompt {
    Phrase which;
    Phrase notice;
    std::optional<LotPanel> lot;
};

struct VerdictPrompt {
    UnitRecord unit;
    Phrase next;              ///< What to do now,
    Phrase enter;             ///< and what Enter does.
    bool starts_next = false; ///< A scan or the start button begins the next unit.
    Phrase notice;
    std::optional<LotPanel> lot;
};

} // namespace lcdqc::ui
