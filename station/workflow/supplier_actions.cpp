#include "station/workflow/supplier_actions.hpp"

#include "db/history.hpp"
#include "db/lots.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

using ActionKind = SupplierAction::Kind;

bool takes_effect(ActionKind kind, const Switching& state) {
    switch (kind) {
    case ActionKind::start_reduced: return state.reduced_offer().has_value();
    case ActionKind::irregular_production: return state.severity() == Severity::reduced;
    case ActionKind::corrective_action: return state.discontinued();
    default: return !state.has_lots();
    }
}

Phrase refusal_of(ActionKind kind) {
    switch (kind) {
    case ActionKind::start_reduced: return say("Reduced inspection is not earned.");
    case ActionKind::irregular_production: return say("No class is on reduced inspection.");
    case ActionKind::corrective_action: return say("No class is discontinued.");
    default: return say("A starting severity can be set only before the first lot is decided.");
    }
}

} // namespace

Standing supplier_standing(const RecordSource& source, std::string_view supplier,
                           const ModuleSpec& spec) {
    return standing_of(source, SupplierNames(source), required_text(supplier, say("The supplier")),
                       spec.model, spec.sampling);
}

bool allows(const Standing& standing, ActionKind kind) {
    return std::ranges::any_of(standing.classes,
                               [&](const Switching& state) { return takes_effect(kind, state); });
}

void record_supplier_action(Session& session, const ModuleSpec& spec, SupplierAction action) {
    action.supplier = required_text(action.supplier, say("The supplier"));
    action.reason = required_text(action.reason, say("The reason"), 300);
    action.module = spec.model;
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    const Standing standing = supplier_standing(session.db, action.supplier, spec);
    std::vector<Phrase> states;
    bool effective = false;
    for (const auto& state : standing.classes) {
        if (action.defect_class.value_or(state.defect_class()) == state.defect_class()) {
            effective |= takes_effect(action.kind, state);
            states.push_back(say("{} ({})", state.reason(), state.outlook()));
        }
    }
    if (states.empty()) {
        throw InputError(say("{} has no such class.", spec.model));
    }
    if (!effective) {
        throw InputError(say("{} {}.", refusal_of(action.kind), joined(states)));
    }
    action.method = standing.scheme.method;
    transaction.append(entry_for(action), by);
    transaction.commit();
}

int parse_gap_days(std::string_view text) {
    return parse_count(text, 0, 3650);
}

void choose_sampling(Session& session, const ModuleSpec& spec, std::string_view supplier,
                     const SamplingChoice& choice, std::string_view reason) {
    const SupplierAction action{.kind = ActionKind::sampling,
                                .supplier = required_text(supplier, say("The supplier")),
                                .module = spec.model,
                                .reason = required_text(reason, say("The reason"), 300),
                                .choice = choice,
                                .method = with_choice(spec.sampling, choice).method};
    require_type_fits(action.method, choice.type.value_or(PlanType::single));
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    if (supplier_standing(session.db, action.supplier, spec).choice() == choice) {
        throw InputError(say("{} from {} is already sampled so.", spec.model, action.supplier));
    }
    transaction.append(entry_for(action), by);
    transaction.commit();
}

ComparisonBasis measured_basis(const RecordSource& source, const Standing& standing,
                               const ModuleSpec& spec) {
    std::vector<std::int64_t> times = recent_unit_times(source, spec.model);
    if (times.empty()) {
        return {standing.quality};
    }
    const auto middle = times.begin() + std::ssize(times) / 2;
    std::ranges::nth_element(times, middle);
    return {standing.quality, static_cast<double>(*middle) / 60'000,
            static_cast<int>(times.size())};
}

void merge_suppliers(Session& session, std::string_view name, std::string_view into,
                     std::string_view reason) {
    const SupplierAction merge{.kind = ActionKind::merge,
                               .supplier = required_text(name, say("The supplier")),
                               .into = required_text(into, say("The supplier")),
                               .reason = required_text(reason, say("The reason"), 300)};
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    const SupplierNames names(session.db);
    for (const std::string& each : {merge.supplier, merge.into}) {
        if (!names.knows(each)) {
            const std::string meant = nearest_word(each, recent_suppliers(session.db));
            throw InputError(joined({say("No supplier \"{}\" is on record.", each),
                                     meant.empty() ? Phrase() : say("Did you mean \"{}\"?", meant)},
                                    " "));
        }
    }
    if (names.key(merge.supplier) == names.key(merge.into)) {
        throw InputError(say("{} and {} are already one supplier.", merge.supplier, merge.into));
    }
    transaction.append(entry_for(merge), by);
    transaction.commit();
}

} // namespace lcdqc
