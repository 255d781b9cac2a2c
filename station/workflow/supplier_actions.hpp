#pragma once

#include "db/suppliers.hpp"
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

/// From now on `name` is the supplier `into`, and each class has the stricter of their histories.
/// Both must be on record.
void merge_suppliers(Session& session, std::string_view name, std::string_view into,
                     std::string_view reason);

} // namespace lcdqc
