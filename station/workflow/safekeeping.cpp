#include "station/workflow/safekeeping.hpp"

#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "db/plant/restores.hpp"
#include "db/sqlite/head_file.hpp"
#include "inspection/text/errors.hpp"

#include <climits>
#include <filesystem>

namespace lcdqc {
namespace {

/// Nothing if the database's accounts cannot be read.
std::optional<std::string> qa_of(const std::string& path,
                                 const std::function<Session(Database&)>& sign_in) {
    std::optional<Database> database;
    try {
        load_accounts(database.emplace(path, DatabaseOptions{DatabaseOptions::IfMissing::refuse}));
    } catch (const StorageError&) {
        return std::nullopt;
    }
    return sign_in(*database).author(Role::qa).name;
}

/// The database's records that the restored copy lacks, and the lots with defectives among them.
AcceptedDamage loss_by_restoring(const Database& present, const Database& backup,
                                 const Database& copy) {
    AcceptedDamage loss{.reason = "restored from " +
                                  std::filesystem::path(backup.path()).filename().string()};
    const auto end = backup.first({.newest_first = true, .scope = Scope::chain});
    const auto last = present.first({.id = end.value_or(Record{}).stamp.id, .scope = Scope::chain});
    std::int64_t records = 0;
    std::map<std::string, std::string> lots;
    present.each({.after = last ? last->order : 0, .scope = Scope::chain},
                 [&](const Record& record) {
                     if (!copy.holds(record.stamp.id)) {
                         lots[record.lot] = record.stamp.id;
                         ++records;
                     }
                     return true;
                 });
    lots.erase("");
    if (records > 0) {
        loss.faults.push_back(say("the backup lacks {} later {record|records}", records));
    }
    for (const auto& [id, last_record] : lots) {
        if (const LotState state = load_lot_state(present, id);
            state.ledger.totals().defective_units > 0 || !state.open.all().empty()) {
            loss.faults.push_back(
                say("lot {} ({}) had evidence against it", id, title_of(tally_of(state).status)));
            if (has_lot(copy, id) && !load_lot_state(copy, id).decision.finished) {
                loss.lots.push_back(id);
                loss.awaited[id] = last_record;
            }
        }
    }
    return loss;
}

/// Gives the copy of a backup a new code, and what can be saved of the database that it replaces.
void prepare_copy(Database& copy, const Database& backup, const std::string& database,
                  const Author& by, Restoration& result) {
    Database::Transaction transaction(copy);
    Words codes{copy.station()};
    AcceptedDamage loss;
    try {
        const Database present(database, {DatabaseOptions::IfMissing::refuse});
        // A plant would send them back, and may not have them all yet.
        if (!present.sync_state("heard").empty() &&
            holds_simulated(copy).value_or(holds_simulated(present).value_or(false)) ==
                holds_simulated(present).value_or(false)) {
            codes.push_back(present.station());
            result.carried_over = carry_over(present, copy, transaction);
        }
        loss = loss_by_restoring(present, backup, copy);
    } catch (const Problem&) {
        loss = {}; // A database that cannot be read is the usual reason for a restore.
    }
    // Under a new code, its next records cannot be mistaken for ones that the backup missed.
    transaction.rename_station("restored", by, codes);
    transaction.set_sync_state("home", Database::home_of(database));
    if (!loss.faults.empty()) {
        transaction.append(entry_for(loss, copy.open_breaks().empty() ? copy.records_missing() : 0),
                           by);
    }
    transaction.commit();
    result.lost = loss.faults;
}

void remove_draft(const std::string& draft) {
    for (const char* ending : {"-head", "-claims", ""}) {
        std::error_code ignored;
        std::filesystem::remove(draft + ending, ignored);
    }
}

} // namespace

Document audit_sheet(const Audit& audit) {
    Document sheet;
    sheet.add(
        audit.faults.empty()
            ? Banner{say("Intact"),
                     say("{} {record matches its hash|records match their hashes}. The last is {}.",
                         audit.records, audit.head),
                     Tone::good}
            : Banner{say("Altered"), say("Keep this file as it is, and compare it with a backup."),
                     Tone::bad});
    for (const auto& fault : audit.faults) {
        sheet.add(Paragraph{fault, Tone::bad});
    }
    for (const auto& warning : audit.warnings) {
        sheet.add(Paragraph{warning, Tone::warning});
    }
    return sheet;
}

Audit accept_damage(Session& session, std::string_view reason, const Progress& progress) {
    // It bears only on this station's file, so a plant has no say in it.
    const Author by{session.author(Role::qa).name};
    const std::string why = required_text(reason, say("The reason"), 300);
    Audit result = audit(session.db, progress);
    if (result.faults.empty()) {
        throw InputError(say("The records are intact, so there is nothing to accept."));
    }
    Database::Transaction transaction(session.db);
    Words unfinished;
    for (const auto& lot : list_lots(session.db, {.with_work_left = true, .most = INT_MAX})) {
        if (!load_lot_state(session.db, lot.id).damage.empty()) {
            unfinished.push_back(lot.id);
        }
    }
    transaction.append(entry_for(AcceptedDamage{{}, why, result.faults, result.altered, unfinished},
                                 session.db.records_missing()),
                       by);
    transaction.accept_end();
    transaction.commit();
    return result;
}

Restoration restore_backup(const std::string& backup, const std::string& database,
                           const std::function<Session(Database&)>& sign_in, bool even_damaged) {
    namespace fs = std::filesystem;
    std::error_code error;
    if (fs::equivalent(backup, database, error)) {
        throw InputError(say("The backup and the database are the same file."));
    }
    const Database source(backup,
                          {.if_missing = DatabaseOptions::IfMissing::refuse, .leave_as_is = true});
    const auto qa = qa_of(database, sign_in);
    fs::create_directories(fs::absolute(database).parent_path(), error);
    const Claim alone = Claim::on_whole(database);
    const std::string path = companion_path(database, "");
    const std::string tag = random_code(4);
    const std::string draft = path + ".restoring-" + tag;
    Restoration result{back_up(source, draft)};
    try {
        if (!result.audit.faults.empty() && !even_damaged) {
            throw StorageError(say("{} does not verify: {}. Use an older backup, or give --damaged "
                                   "to restore it as it is.",
                                   backup, result.audit.faults.front()));
        }
        Database copy(draft);
        prepare_copy(copy, source, database, {qa ? *qa : sign_in(copy).author(Role::qa).name},
                     result);
    } catch (...) {
        remove_draft(draft);
        throw;
    }
    const std::string aside = path + ".replaced-" + tag;
    if (fs::exists(path)) {
        result.set_aside = aside;
        fs::rename(path, aside);
    }
    // A journal left by a crash belongs to the old file, and would corrupt the new one.
    for (const char* ending : {"-journal", "-head"}) {
        fs::rename(path + ending, aside + ending, error);
    }
    fs::rename(draft, path);
    fs::rename(draft + "-head", path + "-head", error);
    remove_draft(draft);
    return result;
}

} // namespace lcdqc
