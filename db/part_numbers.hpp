#pragma once

#include "db/record.hpp"
#include "inspection/receiving/module_names.hpp"

namespace lcdqc {

Entry entry_for(const PartNumber& number);
/// Those that stand, by module.
std::vector<PartNumber> load_part_numbers(const RecordSource& source);

} // namespace lcdqc
