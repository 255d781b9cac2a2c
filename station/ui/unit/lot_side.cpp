#include "station/ui/unit/lot_side.hpp"

#include "station/ui/screens/lots/lot_offers.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/status.hpp"
#include "station/ui/widgets/tally_panel.hpp"

namespace lcdqc::ui {
namespace {

Drawing units_grid(const LotPanel& panel) {
    constexpr int across = 8;
    Drawing grid{{}, across * 34.0, 5 * 34.0};
    for (int at = 0; at < std::ssize(panel.units); ++at) {
        const bool done = is_verdict(panel.units[at]);
        const bool in_hand = panel.first_position + at == panel.position;
        const Status status = status_of(panel.units[at]);
        const int row = at / across;
        const Place corner{at % across * 34.0 + 1, row * 34.0 + 1};
        grid.shapes.push_back({Shape::Kind::box,
                               {corner, {corner.x + 31, corner.y + 31}},
                               in_hand ? colour::accent : "",
                               done      ? ink_of(status.tone)
                               : in_hand ? colour::accent_wash
                                         : colour::well});
        grid.shapes.push_back({Shape::Kind::text_centred,
                               {{corner.x + 15.5, corner.y + 15.5}},
                               done ? "#ffffff" : ink_of(Tone::faint),
                               "",
                               done ? 18.0 : 11.0,
                               done ? Phrase(status.sign) : Phrase(panel.first_position + at)});
    }
    return grid;
}

} // namespace

void add_lot_side(Screen& screen, QBoxLayout* into, const LotPanel& panel, const Choose& choose) {
    QBoxLayout* card = add_card(into, 32);
    card->setSpacing(px(4));
    auto* status = new Chip;
    auto* tally = new TallyPanel;
    card->addWidget(
        make_label(say("{} · {}", panel.lot.receipt.supplier, panel.lot.receipt.lot_number),
                   TextSize::small, Tone::faint));
    card->addWidget(status);
    card->addWidget(tally);
    if (panel.first_position > 1) {
        card->addWidget(make_label(say("From unit {} on:", panel.first_position), TextSize::small,
                                   Tone::faint));
    }
    card->addWidget(new Canvas(units_grid(panel)), 1);
    Status of_lot = status_of(panel.tally.status);
    of_lot.words = say("Lot: {}", of_lot.words);
    status->set(of_lot);
    tally->set(panel.tally);
    if (panel.may_stop) {
        screen.set_action(
            Qt::Key_F5, say("Stop the sample"),
            [&station = screen.station, question = stopping_question(panel.lot), choose] {
                station.shell.open(new ConfirmScreen(station, question, [choose](const Answers&) {
                    choose(Seating{Seating::Kind::stop_sample});
                }));
            });
    }
}

} // namespace lcdqc::ui
