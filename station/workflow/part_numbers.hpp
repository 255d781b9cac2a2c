#pragma once

#include "db/part_numbers.hpp"
#include "reports/document/document.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

/// The models of the folder's catalogue, with the part numbers on record.
ModuleNames module_names(const Database& station, const std::string& modules_folder);

/// By QA. A number names one module, so one that is already a name is refused.
void add_part_number(Session& session, const std::string& modules_folder, const PartNumber& typed);
/// By QA. Returns the number as it stood.
PartNumber remove_part_number(Session& session, std::string_view number);

/// "Ours", or the supplier's name.
Phrase owner_of(const PartNumber& number);
Document part_numbers_sheet(const std::vector<PartNumber>& numbers);

} // namespace lcdqc
