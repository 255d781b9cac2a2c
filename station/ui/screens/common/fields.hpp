#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/form.hpp"

namespace lcdqc::ui {

// Fields that several forms share.

/// With their part numbers.
ModuleNames known_modules(const Station& station);
/// The models that the station knows.
std::vector<Phrase> module_choices(const Station& station);
std::shared_ptr<const ModuleSpec> chosen_module(const Station& station, const std::string& model);

/// Named "module". Part of a model is enough, if only one has it.
Field module_field(const Station& station, const Phrase& label, bool optional = false);
/// Named "supplier".
Field supplier_field(const Station& station, const Phrase& label, bool optional = false);
Field reason_field();
/// Named "pin" and "again".
std::vector<Field> new_pin_fields();
/// Throws InputError if the two differ.
std::string new_pin_in(const Answers& typed);

/// Supplier, module and period.
std::vector<Field> filter_fields(const Station& station);
HistoryFilter filter_in(const Answers& typed);

} // namespace lcdqc::ui
