#include "station/workflow/safekeeping.hpp"

#include "db/sqlite/database.hpp"
#include "inspection/text/errors.hpp"

#include <filesystem>

namespace lcdqc {

Document audit_sheet(const Audit& audit) {
    Document sheet;
    sheet.add(audit.faults.empty()
                  ? Banner{say("Intact"),
                           say("{} records match their hashes. The last is {}.", audit.records,
                               audit.head),
                           Tone::good}
                  : Banner{say("Altered"),
                           say("Keep this file as it is, and compare it with a backup."),
                           Tone::bad});
    for (const auto& fault : audit.faults) {
        sheet.add(Paragraph{fault, Tone::bad});
    }
    for (const auto& warning : audit.warnings) {
        sheet.add(Paragraph{warning, Tone::warning});
    }
    return sheet;
}

Restoration restore_backup(const std::string& backup, const std::string& database,
                           const std::string& person) {
    namespace fs = std::filesystem;
    std::error_code error;
    if (fs::equivalent(backup, database, error)) {
        throw InputError(say("The backup and the database are the same file."));
    }
    const Database source(backup, {DatabaseOptions::IfMissing::refuse});
    const std::string tag = random_code(4);
    const std::string draft = database + ".restoring-" + tag;
    fs::create_directories(fs::absolute(database).parent_path(), error);
    Restoration result{back_up(source, draft)};
    {
        // Under a new code, its next records cannot be mistaken for ones that the backup missed.
        Database copy(draft);
        Database::Transaction transaction(copy);
        transaction.rename_station("restored", person);
        transaction.commit();
    }
    if (fs::exists(database)) {
        result.set_aside = database + ".replaced-" + tag;
        fs::rename(database, result.set_aside);
    }
    // A journal left by a crash belongs to the old file, and would corrupt the new one.
    fs::rename(database + "-journal", database + ".replaced-" + tag + "-journal", error);
    fs::rename(draft, database);
    return result;
}

} // namespace lcdqc
