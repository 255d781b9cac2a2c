#include "station/ui/line/line_screen.hpp"

#include "inspection/defects/defect_list.hpp"
#include "reports/content/line_report.hpp"
#include "station/ui/widgets/tally_panel.hpp"
#include "station/ui/widgets/tile.hpp"

#include <QGridLayout>

namespace lcdqc::ui {

LineScreen::LineScreen(Station& at, const Phrase& title, int sockets, bool of_order,
                       const std::function<void(int)>& on_tap)
    : Screen(at, "line", title), instruction_(make_label({}, TextSize::body)) {
    QBoxLayout* left = make_column();
    body->addLayout(left, 74);
    auto* grid = new QGridLayout;
    grid->setSpacing(px(2));
    left->addLayout(grid, 1);
    for (int socket = 0; socket < sockets; ++socket) {
        tiles_.push_back(new SocketTile(
            socket + 1, [this, on_tap, socket] { attempt([&] { on_tap(socket); }); }));
        grid->addWidget(tiles_.back(), socket / 2, socket % 2);
    }
    instruction_->setObjectName("instruction");
    add_card(left, 0)->addWidget(instruction_);
    QBoxLayout* side = add_scrolling_card(body, 26);
    if (of_order) {
        for (Tile*& figure : figures_) {
            side->addWidget(figure = new Tile("figure"));
        }
        side->addWidget(make_heading(say("Leading defects")));
        side->addWidget(defects_ = make_label({}, TextSize::small));
    } else {
        side->addWidget(status_ = new Chip);
        side->addWidget(tally_ = new TallyPanel);
    }
    side->addStretch();
}

void LineScreen::show_sockets(const std::vector<SocketView>& views, std::optional<int> leading,
                              const Phrase& instruction) {
    for (int socket = 0; socket < std::ssize(views); ++socket) {
        tiles_[socket]->set(views[socket], leading == socket);
    }
    set_label(instruction_, instruction);
}

void LineScreen::show_order(const OrderProgress& progress) {
    const LineFigures& figures = progress.figures;
    figures_[0]->set(figures.good,
                     {progress.order.quantity > 0 ? say("Good, of {}", progress.order.quantity)
                                                  : say("Good units")});
    figures_[1]->set(yield_text(figures.first.yield()), {say("First-pass yield")});
    figures_[2]->set(rate_text(figures), {say("Units an hour")});
    std::vector<Phrase> lines;
    for (const auto& row : leading_defects_table(figures, 4).rows) {
        lines.push_back(say("{} × {}", row.cells[1], row.cells[0]));
    }
    set_label(defects_, lines.empty() ? say("None.") : joined(lines, "\n"));
}

void LineScreen::show_lot(const Tally& tally) {
    Status of_lot = status_of(tally.status);
    of_lot.words = say("Lot: {}", of_lot.words);
    status_->set(of_lot);
    tally_->set(tally);
}

bool LineScreen::scanned(const std::string& text) {
    on_scan(text);
    return true;
}

} // namespace lcdqc::ui
