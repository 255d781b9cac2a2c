#include "station/workflow/receiving.hpp"

#include "db/lots.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/deliveries.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/readiness.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Receipt checked(const Receipt& typed) {
    return {required_text(typed.supplier, say("The supplier")),
            lot_number_for(typed.lot_number, typed.date_code),
            checked_text(typed.purchase_order, say("The purchase order"), 100),
            checked_text(typed.date_code, say("The date code"), 100),
            typed.received,
            {},
            typed.cartons,
            typed.carton_numbers,
            {},
            typed.order};
}

void require_resubmittable(const EarlierLot& rejected, int size) {
    require_no_larger(rejected, size);
    if (rejected.disposition == Disposition::scrap ||
        rejected.disposition == Disposition::concession) {
        throw InputError(say("Lot {} cannot come back, because its disposition is \"{}\".",
                             rejected.id, title_of(*rejected.disposition)));
    }
}

std::uint64_t seed_for(const Database& database, const SupplierNames& names, const Lot& lot) {
    // The station's first record keeps a supplier from working out which units will be pulled.
    const Words& before = lot.receipt.earlier_deliveries;
    const std::string digest =
        sha256_of_fields({database.first({.scope = Scope::chain}).value_or(Record{}).hash,
                          names.key(lot.receipt.supplier), keyword(lot.spec->model),
                          keyword(lot.receipt.lot_number), lot.receipt.resubmits + join(before)});
    return std::stoull(digest.substr(0, 16), nullptr, 16);
}

Standing current_standing(const Database& database, const SupplierNames& names, const Lot& lot) {
    Standing standing =
        standing_of(database, names, lot.receipt.supplier, lot.spec->model, lot.spec->sampling);
    for (const auto& each : standing.classes) {
        if (each.discontinued()) {
            throw InputError(say("Inspection of {} from {} has stopped. {}. No lot is opened or "
                                 "tested until QA records corrective action.",
                                 lot.spec->model, lot.receipt.supplier, each.reason()));
        }
    }
    return standing;
}

/// A lot that has a plan keeps its method and type, and any class that is on a stricter severity.
SamplingPlan plan_from(const Standing& standing, const Lot& lot, LotSize size,
                       bool failed_before = false) {
    std::map<DefectClass, Severity> severities;
    std::map<DefectClass, Phrase> reasons;
    for (const auto& each : standing.classes) {
        // A lot that has failed once does not get the benefit of a smaller sample.
        const bool resubmitted = !lot.receipt.resubmits.empty();
        const bool barred = (resubmitted || failed_before) && each.severity() == Severity::reduced;
        const Phrase name = title_of(each.defect_class());
        severities[each.defect_class()] = barred ? Severity::normal : each.severity();
        reasons[each.defect_class()] =
            !barred ? each.reason()
            : resubmitted
                ? say("{}: normal, as a resubmitted lot is never on reduced inspection", name)
                : say("{}: normal, as an earlier delivery of this lot was not accepted", name);
    }
    for (const auto& each : lot.plan.classes) {
        if (strictness(each.severity) >= strictness(severities[each.defect_class])) {
            severities[each.defect_class] = each.severity;
            reasons[each.defect_class] = each.severity_reason;
        }
    }
    const bool is_new = lot.plan.classes.empty();
    const bool switches = is_new ? standing.switches() : lot.plan.counts_for_switching();
    SamplingPlan plan =
        plan_for(size,
                 is_new ? standing.scheme
                        : with_choice(lot.spec->sampling, {lot.plan.method, lot.plan.type}),
                 switches ? severities : decltype(severities){});
    plan.switched = switches && !plan.counts_for_switching();
    plan.choice = is_new ? standing.choice_words : lot.plan.choice;
    for (auto& each : plan.classes) {
        each.severity_reason = switches ? reasons[each.defect_class] : Phrase();
    }
    return plan;
}

/// "Plant 1" and "Plant 2" are two suppliers, and no slip.
bool are_close(const std::string& one, const std::string& other) {
    const auto letters = [](std::string key) {
        std::erase_if(key, is_digit);
        return key;
    };
    const auto holds = [](const std::string& whole, const std::string& part) {
        return whole.starts_with(part) ||
               (part.size() >= 4 && whole.find(part) != std::string::npos);
    };
    const bool both_numbered = letters(one) != one && letters(other) != other;
    return !(both_numbered && letters(one) == letters(other)) &&
           (holds(one, other) || holds(other, one) || !nearest_word(one, {other}).empty());
}

bool has_failed_lot(const Database& database, const SupplierNames& names,
                    const std::string& supplier, const LotRequest& request) {
    return std::ranges::any_of(
        lots_numbered(database, names, {supplier, checked(request.receipt).lot_number},
                      request.spec->model),
        [](const EarlierLot& lot) { return lot.status != LotStatus::accepted; });
}

bool is_stricter(const Database& database, const SupplierNames& names, const std::string& supplier,
                 const LotRequest& request) {
    const ModuleSpec& spec = *request.spec;
    const Standing standing = standing_of(database, names, supplier, spec.model, spec.sampling);
    // A method that QA chose may be stricter than the spec's for any one lot.
    return standing.scheme.method != spec.sampling.method ||
           !std::ranges::equal(standing.classes, spec.sampling.classes,
                               [](const Switching& known, const ClassAql& of) {
                                   return !known.stricter_than(Switching(of));
                               });
}

void require_right_supplier(const Session& session, const LotRequest& request) {
    const auto known = lookalike_of(session.db, request);
    if (known && known->stricter && !(request.new_supplier && session.may_act_as(Role::qa))) {
        throw InputError(
            say("\"{}\" is close to \"{}\", whose history bears on this lot. If it is that "
                "supplier, use that name. "
                "If not, QA opens the lot as one from a new supplier.",
                request.receipt.supplier, known->name),
            {"--new-supplier"});
    }
}

} // namespace

ProposedLot propose_lot(const Database& database, const LotRequest& request) {
    const LotSize size(request.size);
    Lot lot{.receipt = checked(request.receipt),
            .spec = request.spec,
            .plant_heard = database.sync_state("heard"),
            .serials = request.serials};
    const SupplierNames names(database);
    const auto earlier = lots_numbered(database, names, lot.receipt, lot.spec->model);
    if (request.resubmission) {
        const EarlierLot& rejected = resubmitted_lot(earlier, lot.receipt);
        require_resubmittable(rejected, request.size);
        lot.receipt.resubmits = rejected.id;
    } else {
        require_new_delivery(earlier, lot.receipt, request.further);
        std::ranges::transform(earlier, std::back_inserter(lot.receipt.earlier_deliveries),
                               &EarlierLot::id);
    }
    const Standing standing = current_standing(database, names, lot);
    lot.plan =
        plan_from(standing, lot, size, std::ranges::any_of(earlier, [](const EarlierLot& each) {
                      return each.status == LotStatus::rejected || each.status == LotStatus::held;
                  }));
    lot.seed = request.seed.value_or(seed_for(database, names, lot));
    // An outgoing lot's units are asked for by serial, so even all of them have an order.
    if (lot.plan.method != SamplingMethod::every_unit || lot.serials) {
        lot.draw = draw_sample(size, lot.plan.largest_sample(), lot.seed);
    }
    return {lot, standing, earlier};
}

Phrase Lookalike::question(const std::string& typed) const {
    return say("\"{}\" is a new supplier, with no history. Is it \"{}\"?", typed, name);
}

std::optional<Lookalike> lookalike_of(const Database& database, const LotRequest& request) {
    const SupplierNames names(database);
    const std::string& typed = request.receipt.supplier;
    const bool has_history = !names.topics(typed, request.spec->model).empty();
    const bool is_new = !names.knows(typed);
    std::optional<Lookalike> found;
    for (const auto& name : names.all()) {
        if (names.key(name) != names.key(typed) &&
            are_close(supplier_key(typed), supplier_key(name)) && !(found && found->stricter)) {
            const bool stricter =
                (!has_history && is_stricter(database, names, name, request)) ||
                (!request.resubmission && has_failed_lot(database, names, name, request));
            found = stricter || is_new ? Lookalike{name, stricter} : found;
        }
    }
    for (const auto& spelling : found ? recent_suppliers(database) : Words{}) {
        found->name = folded(spelling) == found->name ? spelling : found->name;
    }
    return found;
}

Phrase receipt_warning(const Database& database, const LotRequest& request) {
    if (!request.resubmission) {
        const auto known = request.new_supplier ? std::nullopt : lookalike_of(database, request);
        const auto earlier = lots_numbered(database, SupplierNames(database),
                                           checked(request.receipt), request.spec->model);
        return joined(
            {known ? say("\"{}\" is a new supplier, with no history. If it is \"{}\", use that "
                         "name, or have QA merge the two.",
                         request.receipt.supplier, known->name)
                   : Phrase(),
             earlier.empty()
                 ? Phrase()
                 : say("This lot number has come before: {}.", deliveries_words(earlier))},
            " ");
    }
    const int before =
        earlier_lot(database, propose_lot(database, request).lot.receipt.resubmits).size;
    return before == request.size
               ? Phrase()
               : say("The rejected lot had {} units. This decision will cover only {}.", before,
                     request.size);
}

void require_no_larger(const EarlierLot& rejected, int size) {
    if (size > rejected.size) {
        throw InputError(
            say("Lot {} had only {} units. Give the further ones a lot number of their own.",
                rejected.id, rejected.size));
    }
}

void require_current_severity(const Database& database, const LotState& state) {
    const Lot& lot = state.lot;
    if (tally_of(state).status == LotStatus::rejected) {
        return;
    }
    const Standing now = current_standing(database, SupplierNames(database), lot);
    const int leeway = state.ledger.totals().units > 0 ? 1 : 0;
    for (std::size_t at = 0; at < now.classes.size() && lot.plan.counts_for_switching(); ++at) {
        if (strictness(now.classes[at].severity()) >
            strictness(lot.plan.classes.at(at).severity) + leeway) {
            throw InputError(
                say("Since lot {} was opened, a stricter plan has become due. {}. Correct the lot "
                    "to that plan (lcdqc lot correct), or have QA cancel it.",
                    lot.id, now.classes[at].reason()));
        }
    }
}

SamplingPlan plan_now_due(const Database& database, const Lot& lot, LotSize size) {
    return plan_from(current_standing(database, SupplierNames(database), lot), lot, size);
}

std::string open_lot(Session& session, Database::Transaction& transaction,
                     const LotRequest& request) {
    const Author by = session.author(Role::inspector);
    require_whole_chain(session.db);
    const ProposedLot proposal = propose_lot(session.db, request);
    Lot lot = proposal.lot;
    // An outgoing lot has its order's spec, and no supplier whose name could be mistyped.
    if (!lot.serials) {
        require_right_supplier(session, request);
    }
    // Else a rejected lot could be drawn afresh under an invented order.
    if (const EarlierLot* waiting = awaiting_qa(proposal.earlier);
        waiting != nullptr && !request.resubmission && !session.may_act_as(Role::qa)) {
        throw InputError(say("An earlier delivery of this lot is waiting for QA: {}. Until QA has "
                             "dealt with it, only QA may open another.",
                             waiting->words()));
    }
    if (request.resubmission && !session.may_act_as(Role::qa)) {
        const LotSize whole(earlier_lot(session.db, lot.receipt.resubmits).size);
        if (const SamplingPlan needed = plan_from(proposal.standing, lot, whole);
            needed.sample_size() > lot.plan.sample_size() ||
            needed.largest_sample() > lot.plan.largest_sample()) {
            throw InputError(say("The rejected lot had {} units. Only QA may take it back with a "
                                 "smaller sample than that needs.",
                                 whole.units()));
        }
    }
    if (!lot.serials) {
        freeze_approved_spec(session, transaction, *lot.spec, request.spec_by_path);
    }
    lot.id = next_number(session.db.station(), last_lot_id(session.db));
    transaction.append(entry_for(lot), by);
    if (lot.serials) {
        transaction.append(packing_entry(lot), by);
    }
    return lot.id;
}

std::string open_lot(Session& session, const LotRequest& request) {
    close_abandoned_attempts(session);
    const std::string rejected =
        request.resubmission ? propose_lot(session.db, request).lot.receipt.resubmits : "";
    const bool undisposed = request.resubmission && !earlier_lot(session.db, rejected).disposition;
    if (undisposed && !session.may_act_as(Role::qa)) {
        throw InputError(
            say("Lot {} can come back only after QA has sent it for rework, sorting or return.",
                rejected));
    }
    // Only a station that holds a lot can give it its disposition.
    if (undisposed && has_lot(session.db, rejected)) {
        LotState first = load_lot_state(session.db, rejected);
        LotChange change(session, first, Role::qa);
        std::string id = open_lot(session, change.transaction(), request);
        change.dispose(Disposition::rework, "resubmitted as " + id);
        change.commit();
        return id;
    }
    Database::Transaction transaction(session.db);
    std::string id = open_lot(session, transaction, request);
    transaction.commit();
    return id;
}

} // namespace lcdqc
