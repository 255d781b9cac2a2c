#include "station/ui/screens/qa/standing_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"

namespace lcdqc::ui {

StandingScreen::StandingScreen(Station& at, std::string supplier,
                               std::shared_ptr<const ModuleSpec> spec)
    : Screen(at, "standing", say("Suppliers and their severity")), supplier_(std::move(supplier)),
      spec_(std::move(spec)),
      classes_(new RowsModel<Switching>(
          {{{},
            28,
            [](const Switching& each) {
                return TableCell{.detail = title_of(each.defect_class()),
                                 .chip = status_of(each.severity(), each.discontinued())};
            }},
           {{},
            72,
            [](const Switching& each) {
                return TableCell{capitalised(each.reason()), say("Next: {}.", each.outlook())};
            }}})),
      actions_(new ChoiceList("actions")) {
    QBoxLayout* card = add_card(body, 60);
    auto* table = new TableView("classes", classes_);
    table->setFocusPolicy(Qt::NoFocus);
    card->addWidget(make_label(say("{} from {}", spec_->model, supplier_), TextSize::lead));
    card->addWidget(table);
    add_card(body, 40, say("What QA can record"))->addWidget(actions_);
    setFocusProxy(actions_);
    set_action(Qt::Key_Return, say("Choose"), [this] { actions_->open_current(); });
}

void StandingScreen::entered() {
    fetch([supplier = supplier_, spec = spec_](
              Session& session) { return supplier_standing(session.db, supplier, *spec); },
          std::bind_front(&StandingScreen::show_standing, this));
}

void StandingScreen::show_standing(const Standing& standing) {
    using enum SupplierAction::Kind;
    classes_->set(standing.classes);
    std::vector<Choice> choices;
    const auto offer = [&](SupplierAction::Kind kind, const Phrase& verb, const Phrase& meaning) {
        if (allows(standing, kind)) {
            choices.push_back({verb, meaning, [=, this] { ask(kind, verb, meaning); }});
        }
    };
    offer(corrective_action, say("Corrective action"),
          say("A discontinued supplier resumes on tightened inspection."));
    offer(start_reduced, say("Start reduced"),
          say("You confirm that production is steady. Each class that has earned it goes on "
              "reduced inspection."));
    offer(irregular_production, say("Irregular production"), say("This ends reduced inspection."));
    offer(starting_severity, say("Starting severity"),
          say("For a supplier whose history is on paper."));
    choices.push_back({say("Merge names"),
                       say("For one supplier that is on record under two names."),
                       [this] { ask_to_merge(); }});
    actions_->set(choices);
}

void StandingScreen::ask(SupplierAction::Kind kind, const Phrase& verb, const Phrase& meaning) {
    std::vector<Field> fields{reason_field()};
    if (kind == SupplierAction::Kind::starting_severity) {
        fields.insert(fields.begin(), {"severity",
                                       say("Severity"),
                                       Field::Kind::choice,
                                       "0",
                                       {title_of(Severity::normal), title_of(Severity::tightened),
                                        title_of(Severity::reduced)}});
    }
    open<RulingScreen>(
        Question{verb, say("{} from {}", spec_->model, supplier_), meaning, fields}, Approval::qa,
        [kind, verb, supplier = supplier_, spec = spec_](Session& session, const Answers& typed) {
            record_supplier_action(session, *spec,
                                   {.kind = kind,
                                    .supplier = supplier,
                                    .severity = static_cast<Severity>(typed.index("severity")),
                                    .reason = typed.text("reason")});
            return say("Recorded: {}.", verb);
        });
}

void StandingScreen::ask_to_merge() {
    open<RulingScreen>(
        Question{say("Merge names"),
                 supplier_,
                 say("{} becomes this supplier, with one history. It cannot be undone.", supplier_),
                 {supplier_field(station, say("The name to keep")), reason_field()}},
        Approval::qa, [supplier = supplier_](Session& session, const Answers& typed) {
            merge_suppliers(session, supplier, typed.text("supplier"), typed.text("reason"));
            return say("{} is now {}.", supplier, typed.text("supplier"));
        });
}

} // namespace lcdqc::ui
