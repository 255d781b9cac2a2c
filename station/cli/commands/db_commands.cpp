#include "db/plant/plant.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/workflow/safekeeping.hpp"

namespace lcdqc::cli {
namespace {

int verify(Invocation& call) {
    console::ProgressBar bar(say("Records checked:"));
    const Progress progress = [&](std::int64_t done) { bar.show(done); };
    const Audit result = call.has("--from-plant")
                             ? audit(Plant(call.required_plant()), progress)
                             : audit(call.database(DatabaseOptions::IfMissing::refuse), progress);
    bar.clear();
    call.print(audit_sheet(result), {{"intact", result.faults.empty()},
                                     {"records", result.records},
                                     {"head", result.head},
                                     {"faults", Json::list(result.faults)},
                                     {"warnings", Json::list(result.warnings)}});
    return result.faults.empty() ? exit_status::done : exit_status::failed;
}

int backup(Invocation& call) {
    const Audit result =
        back_up(call.database(DatabaseOptions::IfMissing::refuse), call.text("FILE"));
    call.print(say("Wrote {}: {} records, verified.", call.text("FILE"), result.records),
               {{"file", call.text("FILE")}, {"records", result.records}, {"head", result.head}});
    return exit_status::done;
}

int restore(Invocation& call) {
    const Restoration result =
        restore_backup(call.text("FILE"), call.database_path(), call.operator_name());
    call.print(
        joined({say("Restored {} records to {}.", result.audit.records, call.database_path()),
                result.set_aside.empty()
                    ? Phrase()
                    : say("The file that was there is now {}.", result.set_aside)},
               " "),
        {{"records", result.audit.records},
         {"replaced", result.set_aside.empty() ? Json() : Json(result.set_aside)}});
    return exit_status::done;
}

} // namespace

Commands db_commands() {
    return {{"db", "Verify, back up and restore the database."},
            {"db verify",
             "Check that no record was altered, removed or inserted. Exits 1 if one was.",
             {parameter::from_plant()},
             verify},
            {"db backup",
             "Write a verified copy of the database. The station can go on working.",
             {{"FILE", "", "The copy. It must not exist yet.", required}},
             backup},
            {"db restore",
             "Replace the database with a backup. Close the station first.",
             {{"FILE", "", "The backup.", required}},
             restore,
             "The database that is replaced is kept beside it, under another name."}};
}

} // namespace lcdqc::cli
