#include "station/ui/screens/lots/lot_screen.hpp"

#include "db/plant/fetching.hpp"
#include "reports/content/certificate.hpp"
#include "reports/content/lot_facts.hpp"
#include "station/ui/screens/lots/attempts_screen.hpp"
#include "station/ui/screens/lots/lot_offers.hpp"
#include "station/ui/screens/lots/lot_paper_screen.hpp"
#include "station/ui/screens/lots/lot_work.hpp"
#include "station/ui/screens/qa/nonconformance_screen.hpp"
#include "station/ui/screens/receiving/pull_screen.hpp"
#include "station/ui/widgets/lot_words.hpp"

namespace lcdqc::ui {
namespace {

/// What the screen does not show in other ways.
Document lot_details(const LotFile& file, const Tally& tally) {
    Document details{.warning =
                         file.damage.empty() ? Phrase() : lot_paper({}, file, tally).warning};
    if (const auto raised = raised_banner(file)) {
        details.add(*raised);
    }
    if (const Table defects = defect_summary_table(file); !defects.rows.empty()) {
        details.add(defects);
    }
    if (!tally.flagged.empty()) {
        details.add(Paragraph{flagged_words(tally), Tone::warning});
    }
    details.add(plan_facts(file));
    details.add(receipt_facts(file));
    details.add(Heading{say("Who and when")});
    details.add(signature_facts(file, tally));
    return details;
}

} // namespace

LotScreen::LotScreen(Station& at, std::string id, bool from_plant)
    : Screen(at, "lot", say("Lot {}", id)), id_(std::move(id)), from_plant_(from_plant),
      result_(new Chip(TextSize::lead)), stage_(new Chip),
      subject_(make_label({}, TextSize::small, Tone::faint)), reason_(make_label()),
      actions_(new ChoiceList("actions", say("Nothing is left to do."))), tally_(new TallyPanel),
      facts_(new DocumentView) {
    QBoxLayout* left = make_column();
    body->addLayout(left, 44);
    QBoxLayout* state = add_card(left, 0);
    QBoxLayout* chips = make_row();
    chips->addWidget(result_);
    chips->addWidget(stage_);
    chips->addStretch();
    state->setSpacing(px(4));
    state->addLayout(chips);
    state->addWidget(reason_);
    state->addWidget(subject_);
    add_card(left, 1, say("What to do next"))->addWidget(actions_);
    QBoxLayout* right = make_column();
    body->addLayout(right, 56);
    add_card(right, 0)->addWidget(tally_);
    right->addWidget(facts_, 1);
    setFocusProxy(actions_);
}

void LotScreen::entered() {
    if (!from_plant_) {
        read_lot();
        return;
    }
    // The station that tests a lot can be ahead of the plant, and must go on without it.
    fetch(
        [id = id_](Session& session) {
            return holds_whole_lot(session.db, id) && load_lot_state(session.db, id).kept_here;
        },
        [this](bool kept_here) {
            from_plant_ = !kept_here;
            read_lot();
        });
}

void LotScreen::read_lot() {
    read(
        from_plant_,
        [id = id_](const RecordSource& source, const Pulse&) {
            return load_lot_defects(source, id);
        },
        std::bind_front(&LotScreen::show_lot, this));
}

void LotScreen::show_lot(const LotFile& file) {
    id_ = file.lot.id;
    set_title(say("Lot {}", id_));
    const Tally tally = tally_of(file);
    const LotStage stage = progress_of(file).stage();
    result_->set(status_of(tally.status));
    stage_->set(title_of(stage) == title_of(tally.status) ? Status{} : status_of(stage));
    set_label(subject_, lot_words(file.lot), Tone::faint);
    set_label(reason_, capitalised(tally.reason));
    tally_->set(tally);
    facts_->set(lot_details(file, tally));
    set_action(Qt::Key_F2, say("Units"), [this] { open<AttemptsScreen>(id_, from_plant_); });
    set_action(Qt::Key_F3, say("Report"), [this] { show_paper(LotPaper::report); });
    set_action(Qt::Key_F4, say("Label"), [this] { show_paper(LotPaper::label); });
    if (file.nonconformance() != nullptr) {
        set_action(Qt::Key_F5, say("NCR"), [this, number = file.nonconformance()->target] {
            open<NonconformanceScreen>(number, from_plant_);
        });
    }
    remove_action(Qt::Key_F6);
    if (may_be_certified(file)) {
        set_action(Qt::Key_F6, say("Certificate"), [this] { show_paper(LotPaper::certificate); });
    } else if (!tally.finished && !file.lot.draw.empty()) {
        set_action(Qt::Key_F6, say("Units to pull"), [this, lot = file.lot, pull = tally.pull] {
            open<PullScreen>(lot, pull, false);
        });
    }
    offer_actions(file);
}

void LotScreen::offer_actions(const LotFile& file) {
    std::vector<Choice> choices;
    if (const auto next = next_unit(file); next && file.kept_here && file.damage.empty()) {
        choices.push_back({next->sorting ? say("Go on sorting") : say("Go on testing"),
                           say("Units left: {}", next->total - next->done),
                           [this] { work_on_lot(station, id_); }});
    }
    for (const LotOffer& offer : offers_for(file)) {
        if (station.setup.desk && offer.kind == LotAction::Kind::take_over) {
            continue;
        }
        choices.push_back({offer.question.verb, offer.question.consequence, [this, offer] {
                               open<RulingScreen>(offer.question, offer.approval,
                                                  on_held_lot(station, id_, offer.ruling));
                           }});
    }
    actions_->on_highlight = [this](int row) {
        set_action(Qt::Key_Return, actions_->at(row).title, [this] { actions_->open_current(); });
    };
    set_action(Qt::Key_Return, say("Done"), [this] { leave(); });
    actions_->set(choices);
    actions_->setCurrentIndex(actions_->model()->index(0, 0));
}

void LotScreen::show_paper(LotPaper paper) {
    read(
        from_plant_,
        [id = id_, paper](const RecordSource& source, const Pulse&) {
            return lot_document(source, load_lot(source, id), paper);
        },
        [this, paper](const Document& document) {
            open<LotPaperScreen>(id_, from_plant_, paper, document);
        });
}

} // namespace lcdqc::ui
