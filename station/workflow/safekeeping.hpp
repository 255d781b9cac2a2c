#pragma once

#include "db/audit.hpp"
#include "reports/document/document.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

Document audit_sheet(const Audit& audit);

/// By QA. Puts on record what is missing or altered, and lets the station go on with the lots that
/// it does not touch. Throws InputError if nothing is.
Audit accept_damage(Session& session, std::string_view reason, const Progress& progress = {});

struct Restoration {
    Audit audit;
    std::string set_aside;    ///< Where the file that was replaced went, or "".
    std::vector<Phrase> lost; ///< What that file has and the backup lacks. It is put on the record.
    std::int64_t carried_over = 0; ///< In a plant: the later records that were saved from it.
};

/// Puts a copy of a backup in a database's place, unless a program is using that. The file that was
/// there is kept under another name, since it may hold records that the backup lacks.
/// `sign_in` is given the database, or the backup if that cannot be read, and must find QA there.
/// A backup that does not verify is refused, unless `even_damaged`.
Restoration restore_backup(const std::string& backup, const std::string& database,
                           const std::function<Session(Database&)>& sign_in,
                           bool even_damaged = false);

} // namespace lcdqc
