#include "station/ui/screens/receiving/pull_screen.hpp"

#include "station/ui/screens/common/print_screen.hpp"
#include "station/ui/screens/lots/lot_work.hpp"
#include "station/ui/widgets/lot_words.hpp"
#include "station/ui/widgets/pull_grid.hpp"

namespace lcdqc::ui {

PullScreen::PullScreen(Station& at, Lot lot, bool then_test)
    : Screen(at, "pull", say("Units to pull")), lot_(std::move(lot)),
      count_(new Chip(TextSize::body)) {
    QBoxLayout* card = add_card(body, 1);
    QBoxLayout* top = make_row();
    top->addWidget(make_label(lot_words(lot_), TextSize::lead), 1);
    top->addWidget(count_);
    card->addLayout(top);
    card->addWidget(make_label(pulling_words(lot_), TextSize::small, Tone::faint));
    auto* grid = new PullGrid(lot_, station.pulled[lot_.id], [this] { show_count(); });
    card->addWidget(grid, 1);
    setFocusProxy(grid);
    show_count();
    set_action(Qt::Key_F2, say("Print"), [this] {
        LotState state(lot_);
        state.simulated = station.simulated();
        open<PrintScreen>(pull_list(state));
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
    const auto pulled =
        std::ranges::count_if(lot_.draw, [&](int unit) { return ticked.contains(unit); });
    const bool all = pulled == std::ssize(lot_.draw);
    count_->set({lot_.draw.empty() ? Phrase() : say("{} of {} pulled", pulled, lot_.draw.size()),
                 all ? Tone::good : Tone::plain, all ? "✓" : "▶"});
}

} // namespace lcdqc::ui
