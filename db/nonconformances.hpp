#pragma once

#include "db/record.hpp"
#include "inspection/records/nonconformance.hpp"

namespace lcdqc {

struct NonconformanceListing : Nonconformance {
    std::string lot;
    std::string supplier;
    std::string module;
    std::string lot_number;
};

/// The most pressing first, and then by due date.
std::vector<NonconformanceListing> list_nonconformances(const RecordSource& source,
                                                        const std::string& today);

/// By number, running number, or the whole id of a lot. The station's own come before any others.
std::vector<NonconformanceListing> nonconformances_named(const RecordSource& source,
                                                         std::string_view number);
/// The only one of those. Throws InputError.
NonconformanceListing find_nonconformance(const RecordSource& source, std::string_view number);

} // namespace lcdqc
