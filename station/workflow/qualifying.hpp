#pragma once

#include "inspection/records/qualification.hpp"
#include "station/workflow/session.hpp"

// The reliability tests of section 9. Each function throws InputError for a step out of turn.

namespace lcdqc {

/// By QA. Freezes the spec, and returns the qualification's id.
std::string start_qualification(Session& session, const ModuleSpec& spec, std::string_view supplier,
                                bool spec_by_path = false);
/// By id, or by its running number alone.
Qualification load_qualification(const RecordSource& source, std::string_view id);
std::vector<Qualification> load_qualifications(const RecordSource& source);

/// Runs `add` under the write lock, on the qualification as it then stands, and stores what it
/// appends. Returns the stamp of the last record.
Stamp change_qualification(Session& session, Qualification& qualification, Role role,
                           const std::function<std::vector<Entry>()>& add);

bool is_long_enough(const ReliabilityTest& test, std::int64_t stay_ms);
/// The times are as typed. Refuses a stay that is shorter than the test's. Conditions other than
/// the spec's are stored as a deviation. A stay can be recorded again until a unit is tested after
/// it.
void record_chamber(Session& session, Qualification& qualification, std::string_view test,
                    std::string_view conditions, std::string_view went_in,
                    std::string_view came_out);
/// By QA. Until then a test with a deviation does not pass.
void accept_deviation(Session& session, Qualification& qualification, std::string_view test,
                      std::string_view reason);

} // namespace lcdqc
