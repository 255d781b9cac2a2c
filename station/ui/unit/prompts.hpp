#pragma once

#include "station/workflow/lot_run.hpp"

namespace lcdqc::ui {

// What the jig's thread has the window show. Each is a copy, so that it can cross between them.

struct FrameOnShow {
    int visit = 0; ///< Counts every turn of a page, so that an answer cannot land on the next one.
    int page_index = 0;
    int page_count = 0;
    Phrase title;
    Phrase question;
    Frame frame;
    int least_ms = 0;
    std::optional<Glass> simulated;
    std::optional<Doubt> doubt;
    std::optional<Reveal> reveal;
};

struct RoundPrompt {
    JigRun run;
    VisualInspection kept;  ///< What an earlier attempt left,
    VisualInspection found; ///< and that with all that is entered by now.
    std::vector<Finding> proposals;
    bool can_light = false;
    bool has_camera = false;
    bool may_look_again = false;
};

/// How a lot stands, for the side of a screen.
struct LotPanel {
    Lot lot;
    Tally tally;
    int first_position = 1;
    std::vector<Outcome> units; ///< Of the positions from there on, as many as the panel shows.
    int position = 0;           ///< Of the unit in hand.
    bool may_stop = false;      ///< It is rejected, and its sample is unfinished.
};

struct SeatPrompt {
    Phrase which;
    Phrase notice;
    std::optional<LotPanel> lot;
    bool opens_pull = false; ///< The unit's stage is still to be pulled.
};

struct VerdictPrompt {
    UnitRecord unit;
    Phrase place;             ///< What to do with the unit, if not what its outcome says.
    Phrase next;              ///< What to do after that,
    Phrase enter;             ///< and what Enter does.
    bool starts_next = false; ///< A scan or the start button begins the next unit.
    bool enter_pauses = false;
    Phrase notice;
    std::optional<LotPanel> lot;
};

/// How a screen between two units is answered. Nothing just goes on.
using Choose = std::function<void(const std::optional<Seating>&)>;

} // namespace lcdqc::ui
