#pragma once

#include "db/audit.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

Document audit_sheet(const Audit& audit);

struct Restoration {
    Audit audit;
    std::string set_aside; ///< Where the file that was replaced went, or "".
};

/// Puts a verified copy of a backup in a database's place. The file that was there is kept under
/// another name, since it may hold records that the backup lacks.
Restoration restore_backup(const std::string& backup, const std::string& database,
                           const std::string& person);

} // namespace lcdqc
