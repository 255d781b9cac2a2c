#include "station/ui/screens/qa/standing_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/qa/types_screen.hpp"

namespace lcdqc::ui {
namespace {

/// A choice of "as the spec" or one of an enum's values.
template <typename Enum>
Field override_field(const std::string& name, const Phrase& label, Enum of_spec,
                     std::optional<Enum> chosen) {
    Field field{name,
                label,
                Field::Kind::choice,
                std::to_string(chosen ? static_cast<int>(*chosen) + 1 : 0),
                {say("As the spec: {}", title_of(of_spec))}};
    for (std::size_t at = 0; at < Named<Enum>::names.size(); ++at) {
        field.choices.push_back(capitalised(title_of(static_cast<Enum>(at))));
    }
    return field;
}

template <typename Enum>
std::optional<Enum> override_in(const Answers& typed, const std::string& name) {
    const int index = typed.index(name);
    return index == 0 ? std::nullopt : std::optional(static_cast<Enum>(index - 1));
}

TableCell severity_cell(const Switching& each) {
    return {.detail = title_of(each.defect_class()),
            .chip = status_of(each.severity(), each.discontinued())};
}

TableCell outlook_cell(const Switching& each) {
    return {capitalised(each.reason()), say("Next: {}.", each.outlook())};
}

TableCell score_cell(const Switching& each) {
    const auto score = each.score();
    return score ? TableCell{.text = score_words(*score),
                             .progress = std::min(1.0 * *score / score_to_reduce, 1.0)}
                 : TableCell{};
}

} // namespace

StandingScreen::StandingScreen(Station& at, std::string supplier,
                               std::shared_ptr<const ModuleSpec> spec)
    : Screen(at, "standing", say("Suppliers and their severity")), supplier_(std::move(supplier)),
      spec_(std::move(spec)), scheme_(make_label({}, TextSize::small)),
      classes_(new RowsModel<Switching>(
          {{{}, 24, severity_cell}, {{}, 60, outlook_cell}, {{}, 16, score_cell}})),
      actions_(new ChoiceList("actions")) {
    QBoxLayout* card = add_card(body, 60);
    auto* table = new TableView("classes", classes_);
    table->setFocusPolicy(Qt::NoFocus);
    card->addWidget(make_label(say("{} from {}", spec_->model, supplier_), TextSize::lead));
    card->addWidget(scheme_);
    card->addWidget(table);
    add_card(body, 40, say("What QA can record"))->addWidget(actions_);
    setFocusProxy(actions_);
    set_action(Qt::Key_F2, say("Compare plans"), [this] { open<TypesScreen>(supplier_, spec_); });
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
    set_label(scheme_,
              joined({standing.scheme_words(), standing.choice_words, standing.gap_words()}));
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
    choices.push_back({say("Choose the sampling"),
                       say("The standard that the contract cites, and the type of plan."),
                       [this, standing] { ask_for_sampling(standing); }});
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

void StandingScreen::ask_for_sampling(const Standing& standing) {
    const SamplingChoice now = standing.choice();
    open<RulingScreen>(
        Question{say("Choose the sampling"),
                 say("{} from {}", spec_->model, supplier_),
                 say("Open lots keep their plans, and no severity becomes milder. Another standard "
                     "ends reduced inspection, and progress toward it."),
                 {override_field("method", say("Standard"), spec_->sampling.method, now.method),
                  override_field("type", say("Type of plan"), spec_->sampling.type, now.type),
                  {"gap",
                   say("Days with no delivery that end reduced; 0 for no limit"),
                   Field::Kind::number,
                   std::to_string(now.gap_days),
                   {},
                   checked_by(parse_gap_days)},
                  reason_field()}},
        Approval::qa, [supplier = supplier_, spec = spec_](Session& session, const Answers& typed) {
            choose_sampling(session, *spec, supplier,
                            {override_in<SamplingMethod>(typed, "method"),
                             override_in<PlanType>(typed, "type"),
                             parse_gap_days(typed.text("gap"))},
                            typed.text("reason"));
            return say("Recorded: {}.",
                       supplier_standing(session.db, supplier, *spec).scheme_words());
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
