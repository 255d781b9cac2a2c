#pragma once

#include "fixtures/jig/jig.hpp"
#include "inspection/records/jig_run.hpp"
#include "station/workflow/session.hpp"

// What must hold of the station before anything is tested or decided.

namespace lcdqc {

struct SocketStop;

/// Throws StorageError while records are missing and QA has not accepted that.
void require_whole_chain(const Database& database);

/// Refuses a jig whose units this database cannot hold: simulated among real, or the reverse.
void require_same_kind(const Database& database, bool simulated);
/// The same check, and what must be stored before a run: the database's kind, and new photos.
std::vector<Entry> entries_before(const Database& database, const std::optional<JigRun>& run,
                                  const Words& photos = {});

/// Refuses, before any unit is tested, a module that could not be tested or stored on this jig.
void require_sound_jig(const Session& session, const ModuleSpec& spec, Jig& jig);

/// It then tests nothing until its jig has passed a check.
void stop_socket(Session& session, const SocketStop& stop);

/// Whether the last three units on a jig, since its last good check, all failed in the same way.
bool fails_alike(const RecordSource& source, const std::string& jig);

} // namespace lcdqc
