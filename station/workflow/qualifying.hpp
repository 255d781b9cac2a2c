#pragma once

#include "inspection/records/qualification.hpp"
#include "inspection/records/tally.hpp"
#include "station/workflow/session.hpp"

// The reliability tests of section 9. Each function throws InputError for a step out of turn.

namespace lcdqc {

/// By QA. Freezes the spec, and returns the qualification's id.
std::string start_qualification(Session& session, const ModuleSpec& spec,
                                std::string_view supplier);
/// By id, or by its running number alone.
Qualification load_qualification(const RecordSource& source, std::string_view id);
std::vector<Qualification> load_qualifications(const RecordSource& source);

struct QualificationTask {
    std::string test;
    bool after = false;
    UnitTask unit;
    std::string serial; ///< After the chamber: of the unit that went in.
};

/// The test's next unit. Refuses while the chamber's record is missing or the units are recovering.
QualificationTask next_qualification_unit(const Qualification& qualification, std::string_view test,
                                          std::int64_t now);
/// The serial as it will be stored: new before the chamber, and the same unit's after it.
std::string qualification_serial(const Qualification& qualification, const QualificationTask& task,
                                 std::string_view typed);
void store_qualification_unit(Session& session, Qualification& qualification,
                              const QualificationTask& task, const UnitRecord& unit,
                              const Words& photos = {});

/// The times are as typed. Refuses a stay that is shorter than the test's.
void record_chamber(Session& session, Qualification& qualification, std::string_view test,
                    std::string_view conditions, std::string_view went_in,
                    std::string_view came_out);

} // namespace lcdqc
