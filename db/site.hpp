#pragma once

#include "db/record.hpp"
#include "inspection/records/site.hpp"

namespace lcdqc {

Entry entry_for(const Site& site);
/// QA's latest, or an empty one.
Site load_site(const RecordSource& source);

} // namespace lcdqc
