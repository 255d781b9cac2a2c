#include "station/ui/screens/receiving/plan_screen.hpp"

#include "reports/content/plan_sheet.hpp"
#include "station/ui/screens/lots/lot_work.hpp"
#include "station/ui/screens/receiving/pull_screen.hpp"
#include "station/ui/widgets/document_view.hpp"
#include "station/ui/widgets/lot_words.hpp"
#include "station/ui/widgets/tile.hpp"

namespace lcdqc::ui {
namespace {

Document proposal_sheet(const ProposedLot& proposal) {
    const SamplingPlan& plan = proposal.lot.plan;
    Document sheet;
    sheet.add(Paragraph{say("{}: {}", plan.basis(), plan.summary())});
    if (!plan.choice.empty()) {
        sheet.add(Paragraph{capitalised(plan.choice)});
    }
    add_plan_remarks(sheet, named_classes(plan));
    sheet.add(plans_table(named_classes(plan)));
    for (const auto& each : plan.classes) {
        if (!each.severity_reason.empty()) {
            sheet.add(
                Paragraph{capitalised(each.severity_reason),
                          each.severity == Severity::tightened ? Tone::warning : Tone::plain});
        }
    }
    for (const auto& each : proposal.standing.classes) {
        if (each.reduced_offer()) {
            sheet.add(Paragraph{say("{}: {}", title_of(each.defect_class()), each.outlook()),
                                Tone::good});
        }
    }
    sheet.add(Paragraph{lot_risk_words(plan), Tone::faint});
    return sheet;
}

} // namespace

PlanScreen::PlanScreen(Station& at, LotRequest request, const ProposedLot& proposal,
                       const Phrase& warning)
    : Screen(at, "plan", say("The plan for this lot")), request_(std::move(request)) {
    const Lot& lot = proposal.lot;
    QBoxLayout* column = make_column();
    body->addLayout(column);
    QBoxLayout* card = add_card(column, 0);
    QBoxLayout* tiles = make_row();
    card->addWidget(make_label(lot_words(lot), TextSize::lead));
    card->addLayout(tiles);
    const auto add_tile = [tiles](const Phrase& figure, const Status& caption) {
        auto* tile = new Tile("figure");
        tile->set(figure, caption);
        tiles->addWidget(tile, 1);
    };
    add_tile(say("{} of {}", lot.plan.sample_size(), lot.plan.lot_size),
             {lot.plan.largest_sample() > lot.plan.sample_size() ? say("Units to inspect first")
                                                                 : say("Units to inspect")});
    for (const auto& each : lot.plan.classes) {
        const bool tightened = each.severity == Severity::tightened;
        add_tile(say("{} in {}", each.stages[0].re, each.stages[0].n),
                 {say("{} {defective rejects|defectives reject} it", title_of(each.defect_class)),
                  Tone::warning, tightened ? "!" : ""});
    }
    auto* view = new DocumentView(proposal_sheet(proposal));
    column->addWidget(view, 1);
    setFocusProxy(view);
    set_action(Qt::Key_Return, say("Open the lot"), [this] { open_the_lot(); });
    notify(warning, Tone::warning);
}

void PlanScreen::open_the_lot() {
    fetch([request = request_](
              Session& session) { return load_lot_state(session.db, open_lot(session, request)); },
          [this](const LotState& state) {
              if (state.lot.plan.sample_size() < state.lot.plan.lot_size) {
                  station.shell.back_to(
                      station.shell.first(),
                      new PullScreen(station, state.lot, tally_of(state).pull, true));
              } else {
                  station.shell.back_to(station.shell.first());
                  work_on_lot(station, state.lot.id);
              }
          });
}

} // namespace lcdqc::ui
