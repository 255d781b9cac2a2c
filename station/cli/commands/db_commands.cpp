#include "db/plant/plant.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/workflow/safekeeping.hpp"

namespace lcdqc::cli {
namespace {

int verify(Invocation& call) {
    console::ProgressBar bar(say("Records checked:"));
    const Progress progress = [&](std::int64_t done) { bar.show(done); };
    Audit result = call.has("--from-plant")
                       ? audit(Plant(call.required_plant()), progress)
                       : audit(call.database(DatabaseOptions::IfMissing::refuse), progress);
    bar.clear();
    if (!call.has("--from-plant") && !call.plant().empty()) {
        try {
            compare_ends(call.database(), Plant(call.plant()), result);
        } catch (const StorageError& error) {
            result.warnings.push_back(
                say("The chain's end was not compared with the plant's. {}", error.message()));
        }
    }
    call.print(audit_sheet(result), {{"intact", result.faults.empty()},
                                     {"records", result.records},
                                     {"head", result.head},
                                     {"faults", result.faults},
                                     {"warnings", result.warnings}});
    return result.faults.empty() ? exit_status::done : exit_status::failed;
}

int backup(Invocation& call) {
    const Audit result =
        back_up(call.database(DatabaseOptions::IfMissing::refuse), call.text("FILE"));
    call.print(
        result.faults.empty()
            ? say("Wrote {}: {} {record|records}, verified.", call.text("FILE"), result.records)
            : say("Wrote {}: {} records. It has the database's damage, so keep the older "
                  "backups: {}.",
                  call.text("FILE"), result.records, joined(result.faults)),
        {{"file", call.text("FILE")},
         {"records", result.records},
         {"head", result.head},
         {"intact", result.faults.empty()},
         {"faults", result.faults}});
    return exit_status::done;
}

int restore(Invocation& call) {
    const Restoration result = restore_backup(
        call.text("FILE"), call.database_path(), [&](Database& at) { return call.signed_in(at); },
        call.has("--damaged"));
    call.print(
        joined(
            {say("Restored {} {record|records} to {}.", result.audit.records, call.database_path()),
             result.set_aside.empty() ? Phrase()
                                      : say("The file that was there is now {}.", result.set_aside),
             result.carried_over == 0
                 ? Phrase()
                 : say("Its {} later {record was|records were} kept, for the plant.",
                       result.carried_over),
             result.lost.empty() ? Phrase() : say("Warning: {}.", joined(result.lost)),
             call.plant().empty() ? Phrase()
                                  : say("Run lcdqc sync now, for what the backup lacks.")},
            " "),
        {{"records", result.audit.records},
         {"lost", result.lost},
         {"carried_over", result.carried_over},
         {"replaced", result.set_aside.empty() ? Json() : Json(result.set_aside)}});
    return exit_status::done;
}

int accept_loss(Invocation& call) {
    const Audit result =
        accept_damage(call.session(DatabaseOptions::IfMissing::refuse), call.text("--reason"));
    call.print(say("On the record as lost or altered: {}.", joined(result.faults)),
               {{"faults", result.faults}});
    return exit_status::done;
}

int rebuild(Invocation& call) {
    Database::Transaction transaction(call.database(DatabaseOptions::IfMissing::refuse));
    transaction.rebuild_tables();
    transaction.commit();
    call.print(say("The typed tables follow from the records again."), {{"rebuilt", true}});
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
             "QA: replace the database with a backup. Close the station first.",
             {{"FILE", "", "The backup.", required},
              {"--damaged", "", "Restore it even if it does not verify."}},
             restore,
             "The database that is replaced is kept beside it, under another name."},
            {"db accept",
             "QA: put lost or altered records on the record, so that the station can go on.",
             {parameter::reason()},
             accept_loss,
             "A lot that may have lost a record stays undecidable, and `lcdqc db verify` goes on "
             "naming the damage."},
            {"db rebuild", "Fill the typed tables afresh from the records.", {}, rebuild}};
}

} // namespace lcdqc::cli
