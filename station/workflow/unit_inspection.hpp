#pragma once

#include "fixtures/steps/unit_test.hpp"
#include "inspection/records/tally.hpp"
#include "station/workflow/operator.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

/// Keeps other processes from testing a lot for as long as it lives, or until its process dies.
class LotClaim {
public:
    /// Throws StorageError if another holds it.
    LotClaim(const Database& database, const std::string& lot_id);
    LotClaim(const LotClaim&) = delete;
    LotClaim& operator=(const LotClaim&) = delete;
    ~LotClaim();

private:
    int descriptor_;
};

/// Refuses a jig whose units this database cannot hold: simulated among real, or the reverse.
void require_same_kind(const Database& database, bool simulated);
/// The same check, and what must be stored before a run: the database's kind, and new photos.
std::vector<Entry> entries_before(const Database& database, const JigRun& run,
                                  const Words& photos = {});

/// Refuses, before any unit is tested, a module that could not be tested or stored on this jig.
void require_sound_jig(const Session& session, const ModuleSpec& spec, Jig& jig);
/// The same for a lot, which also needs its backlight measured or waived.
void require_ready(const Session& session, const LotFile& file, Jig& jig);

/// The serial as it will be stored. Throws InputError if another unit of the lot has it, or if a
/// unit that failed is being retested under another.
std::string checked_serial(const LotFile& file, const UnitTask& task, std::string_view serial);
/// A warning if another lot has tested this serial.
Phrase serial_warning(const RecordSource& source, const LotFile& file, const std::string& serial);

/// One unit in the jig, then round the module with the operator. Stores nothing, and may run on
/// any thread. `before_round` is told what the jig found.
UnitRecord inspect_unit(const ModuleSpec& spec, const UnitTask& task, Jig& jig, Operator& person,
                        TestOptions options, const WallClock& clock = system_time,
                        const std::function<void(const JigRun&)>& before_round = {});

/// Stores a failure in the jig ahead of its attempt, so that a power cut during the visual
/// inspection cannot earn the unit a second test. Does nothing for any other run.
void secure_failure(Session& session, LotFile& file, const UnitTask& task,
                    const std::string& serial, const JigRun& run);

/// Stores the attempt durably, with its photos and any decision, as the file's last attempt. If it
/// throws, nothing was stored and it can be called again.
void store_unit(Session& session, LotFile& file, const UnitRecord& unit, const Words& photos = {});

/// Advice to check the jig, if its last three units all failed in the same way.
Phrase jig_suspicion(const RecordSource& source, const std::string& jig);

} // namespace lcdqc
