#pragma once

#include "db/suppliers.hpp"
#include "inspection/sampling/comparison.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

Standing supplier_standing(const RecordSource& source, std::string_view supplier,
                           const ModuleSpec& spec);

/// Whether the action would change any class.
bool allows(const Standing& standing, SupplierAction::Kind kind);

/// Records QA's word on a supplier's module. Throws InputError if it would change nothing: reduced
/// inspection that is not earned, corrective action where nothing is discontinued, or a starting
/// severity once lots have been decided.
void record_supplier_action(Session& session, const ModuleSpec& spec, SupplierAction action);

/// From 0, which is no limit, to 3,650. Throws InputError.
int parse_gap_days(std::string_view text);
/// Records how QA has a supplier's module sampled, from its next lot on. Throws InputError if that
/// is no change, or the method has no such type.
void choose_sampling(Session& session, const ModuleSpec& spec, std::string_view supplier,
                     const SamplingChoice& choice, std::string_view reason);

/// The supplier's quality, and the time that a unit of the module has lately taken.
ComparisonBasis measured_basis(const RecordSource& source, const Standing& standing,
                               const ModuleSpec& spec);

/// From now on `name` is the supplier `into`, and each class has the stricter of their histories.
/// Both must be on record.
void merge_suppliers(Session& session, std::string_view name, std::string_view into,
                     std::string_view reason);

} // namespace lcdqc
