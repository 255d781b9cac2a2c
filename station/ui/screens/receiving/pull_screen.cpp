#include "station/ui/screens/receiving/pull_screen.hpp"

#include "station/ui/screens/common/print_screen.hpp"
#include "station/ui/screens/lots/lot_work.hpp"
#include "station/ui/widgets/lot_words.hpp"
#include "station/ui/widgets/pull_grid.hpp"

namespace lcdqc::ui {

PullScreen::PullScreen(Station& at, Lot lot, SamplePull pull, bool then_test)
    : Screen(at, "pull", say("Units to pull")), lot_(std::move(lot)), pull_(std::move(pull)),
      count_(new Chip(TextSize::body)) {
    QBoxLayout* card = add_card(body, 1);
    QBoxLayout* top = make_row();
    top->addWidget(make_label(lot_words(lot_), TextSize::lead), 1);
    top->addWidget(count_);
    card->addLayout(top);
    if (pull_.after > 0) {
        card->addWidget(make_label(pull_.words(), TextSize::body, Tone::warning));
    }
    card->addWidget(make_label(pulling_words(lot_, pull_), TextSize::small, Tone::faint));
    auto* grid = new PullGrid(lot_, pull_, station.pulled[lot_.id], [this] { show_count(); });
    card->addWidget(grid, 1);
    setFocusProxy(grid);
    show_count();
    set_action(Qt::Key_F2, say("Print"), [this] {
        LotState state(lot_);
        state.simulated = station.simulated();
        open<PrintScreen>(pull_list(state, pull_));
    });
    set_action(Qt::Key_Return, then_test ? say("Start testing") : say("Done"), [this, then_test] {
        leave();
        if (then_test) {
            work_on_lot(station, lot_.id);
        }
    });
}

void PullScreen::show_count() {
    const std::set<int>& ticked = station.pulled[lot_.id];
    const std::vector<int> units = units_of(lot_, pull_);
    const auto pulled =
        std::ranges::count_if(units, [&](int unit) { return ticked.contains(unit); });
    const bool all = pulled == std::ssize(units);
    count_->set({units.empty() ? Phrase() : say("{} of {} pulled", pulled, units.size()),
                 all ? Tone::good : Tone::plain, all ? "✓" : "▶"});
}

} // namespace lcdqc::ui
