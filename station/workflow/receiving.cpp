#include "station/workflow/receiving.hpp"

#include "db/lots.hpp"
#include "inspection/text/errors.hpp"

namespace lcdqc {
namespace {

Receipt checked(const Receipt& typed) {
    return {required_text(typed.supplier, say("The supplier")),
            required_text(typed.lot_number, say("The lot number"), 100),
            checked_text(typed.purchase_order, say("The purchase order"), 100),
            checked_text(typed.date_code, say("The date code"), 100), typed.received};
}

/// The id of the lot that this one resubmits, or "".
std::string resubmitted_lot(const std::vector<EarlierLot>& earlier, const Receipt& receipt,
                            bool declared) {
    if (earlier.empty()) {
        if (declared) {
            throw InputError(
                say("{} has no earlier lot {} of this module, so this is no resubmission.",
                    receipt.supplier, receipt.lot_number));
        }
        return {};
    }
    const EarlierLot& last = earlier.back();
    if (declared && last.status == LotStatus::rejected) {
        return last.id;
    }
    throw InputError(
        say("Lot {} from {} was already received, as {} ({}). {}", receipt.lot_number,
            receipt.supplier, last.id, title_of(last.status),
            last.status == LotStatus::rejected
                ? say("If it has been reworked, declare it a resubmission.")
                : say("Only a rejected lot can be resubmitted. Give a further delivery a "
                      "lot number of its own.")));
}

void require_resubmittable(const Database& database, const std::string& id, int size) {
    if (const int before = size_of_lot(database, id); size > before) {
        throw InputError(
            say("Lot {} had only {} units. Give the further ones a lot number of their own.", id,
                before));
    }
    // Another station's dispositions are not shared.
    const auto fate = has_lot(database, id) ? load_lot(database, id).disposition() : std::nullopt;
    if (fate == Disposition::scrap || fate == Disposition::concession) {
        throw InputError(say("Lot {} cannot come back, because its disposition is \"{}\".", id,
                             title_of(*fate)));
    }
}

Phrase supplier_warning(const Database& database, const std::string& supplier) {
    const SupplierNames names(database);
    const Words known = recent_suppliers(database);
    const std::string typed = keyword(supplier);
    std::string similar = nearest_word(supplier, known);
    for (const auto& name : known) {
        if (names.key(name) == names.key(supplier)) {
            return {};
        }
        const std::string other = keyword(name);
        similar = typed.starts_with(other) || other.starts_with(typed) ? name : similar;
    }
    return similar.empty() ? Phrase()
                           : say("\"{}\" is a new supplier, with no history. If it is \"{}\", use "
                                 "that name, or have QA merge the two.",
                                 supplier, similar);
}

} // namespace

ProposedLot propose_lot(const Database& database, const LotRequest& request) {
    const ModuleSpec& spec = *request.spec;
    const LotSize size(request.size);
    Lot lot{.receipt = checked(request.receipt),
            .spec = request.spec,
            .seed = request.seed.value_or(random_seed()),
            .plant_heard = database.sync_state("heard")};
    const SupplierNames names(database);
    lot.receipt.resubmits = resubmitted_lot(lots_numbered(database, names, lot.receipt, spec.model),
                                            lot.receipt, request.resubmission);
    if (request.resubmission) {
        require_resubmittable(database, lot.receipt.resubmits, request.size);
    }

    Standing standing =
        standing_of(database, names, lot.receipt.supplier, spec.model, spec.sampling.classes);
    std::map<DefectClass, Severity> severities;
    for (const auto& each : standing.classes) {
        if (each.discontinued()) {
            throw InputError(
                say("{} from {} is {}. No lot opens until QA records corrective action.",
                    spec.model, lot.receipt.supplier, each.reason()));
        }
        severities[each.defect_class()] = each.severity();
        // A lot that has failed once does not get the benefit of a smaller sample.
        if (request.resubmission && each.severity() == Severity::reduced) {
            severities[each.defect_class()] = Severity::normal;
        }
    }
    lot.plan = plan_for(size, spec.sampling, severities);
    for (std::size_t at = 0;
         at < lot.plan.classes.size() && lot.plan.method == SamplingMethod::mil_std_105e; ++at) {
        ClassPlan& plan = lot.plan.classes[at];
        plan.severity_reason =
            plan.severity == standing.classes[at].severity()
                ? standing.classes[at].reason()
                : say("normal for {}: a resubmitted lot is never on reduced inspection",
                      title_of(plan.defect_class));
    }
    if (lot.plan.method != SamplingMethod::every_unit) {
        lot.draw = draw_sample(size, lot.plan.sample_size(), lot.seed);
    }
    return {lot, standing};
}

Phrase receipt_warning(const Database& database, const LotRequest& request) {
    if (!request.resubmission) {
        return supplier_warning(database, request.receipt.supplier);
    }
    const int before = size_of_lot(database, propose_lot(database, request).lot.receipt.resubmits);
    return before == request.size
               ? Phrase()
               : say("The rejected lot had {} units. This decision will cover only {}.", before,
                     request.size);
}

void require_current_severity(const Database& database, const Lot& lot) {
    if (lot.plan.method != SamplingMethod::mil_std_105e) {
        return;
    }
    const Standing now = standing_of(database, SupplierNames(database), lot.receipt.supplier,
                                     lot.spec->model, lot.spec->sampling.classes);
    for (std::size_t at = 0; at < now.classes.size(); ++at) {
        const Switching& each = now.classes[at];
        const Severity planned = lot.plan.classes.at(at).severity;
        const bool stricter =
            each.severity() != planned &&
            (each.severity() == Severity::tightened || planned == Severity::reduced);
        if (stricter || each.discontinued()) {
            throw InputError(say("Since lot {} was opened, its supplier has become {}. Have QA "
                                 "cancel the lot, and receive it again.",
                                 lot.id, each.reason()));
        }
    }
}

std::string open_lot(Session& session, Database::Transaction& transaction,
                     const LotRequest& request) {
    const std::string by = session.author(Role::inspector);
    Lot lot = propose_lot(session.db, request).lot;
    lot.id = next_number(session.db.station(), last_lot_id(session.db));
    if (const auto spec = entry_for_new(session.db, lot.spec->source)) {
        transaction.append(*spec, by);
    }
    transaction.append(entry_for(lot), by);
    return lot.id;
}

std::string open_lot(Session& session, const LotRequest& request) {
    Database::Transaction transaction(session.db);
    std::string id = open_lot(session, transaction, request);
    transaction.commit();
    return id;
}

} // namespace lcdqc
