#include "station/workflow/membership.hpp"

#include "db/logbook.hpp"
#include "db/plant/sync.hpp"
#include "db/stations.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/whole_file.hpp"
#include "station/workflow/places.hpp"

#include <algorithm>
#include <filesystem>

namespace lcdqc {
namespace {

/// Whether the record would change the PIN, badge or role of an account that the plant has.
bool takes_over_account(const Record& record, const std::vector<Account>& accounts) {
    return record.kind == RecordKind::account &&
           std::ranges::any_of(accounts, [&](const Account& each) {
               return entry_for(each).subject == record.subject;
           });
}

Adoption rule_on_refused(Session& session, std::string_view reason, bool adopts) {
    Adoption ruling{.reason = required_text(reason, say("The reason"), 300)};
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    const auto accounts = load_accounts(session.db);
    for (const auto& record : refused_records(session.db)) {
        (adopts && !takes_over_account(record, accounts) ? ruling.records : ruling.dismissed)
            .push_back(record.stamp.id);
    }
    if (ruling.records.empty() && ruling.dismissed.empty()) {
        throw InputError(say("The plant has refused nothing of this station's."));
    }
    transaction.append(entry_for(ruling), by);
    transaction.commit();
    return ruling;
}

} // namespace

void become_clone(Database& station) {
    Database::Transaction transaction(station);
    transaction.rename_station("cloned", {}, {});
    transaction.set_sync_state("home", Database::home_of(station.path()));
    transaction.commit();
}

Words codes_of_station(const Plant& plant, std::string_view name) {
    const std::string typed = folded(required_text(name, say("The station")));
    const std::string start = typed.substr(0, typed.find('-'));
    std::set<std::set<std::string>> stations;
    Words known;
    for (const auto& [code, login] : plant.stations()) {
        known.push_back(login.empty() ? code : say("{} ({})", login, code).str());
        if (folded(login) == typed || (start.size() >= 4 && folded(code).starts_with(start))) {
            stations.insert(codes_tied_to(plant, code));
        }
    }
    if (stations.size() != 1) {
        throw InputError(
            stations.empty()
                ? say("The plant has no station \"{}\". It has: {}.", name, join(known))
                : say("\"{}\" could be several stations. Give a code: {}.", name, join(known)));
    }
    return {stations.begin()->begin(), stations.begin()->end()};
}

void replace_station(Session& session, const Words& codes) {
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    if (session.db.is_own(codes.front())) {
        return;
    }
    transaction.append(entry_for(Renaming{{}, codes}, Renaming::replaces), by);
    transaction.commit();
}

Phrase predecessor_words(const Database& station, const Plant& plant) {
    const auto own = own_codes(station);
    for (const auto& row :
         plant.select("SELECT code FROM stations WHERE login = session_user ORDER BY code", {})) {
        if (!own.contains(row[0]) && successor_of(station, row[0]).empty()) {
            return say("Station {} has used this login too. If this one takes its place, QA runs "
                       "lcdqc plant replace {}",
                       row[0], row[0]);
        }
    }
    return {};
}

Adoption adopt_refused(Session& session, std::string_view reason) {
    return rule_on_refused(session, reason, true);
}

int dismiss_refused(Session& session, std::string_view reason) {
    return static_cast<int>(rule_on_refused(session, reason, false).dismissed.size());
}

void save_plant_settings(const std::string& settings) {
    namespace fs = std::filesystem;
    const std::string path = places::setting("plant.conf");
    std::error_code ignored; // Writing the file then says what is wrong.
    fs::create_directories(fs::path(path).parent_path(), ignored);
    WholeFile file(path);
    fs::permissions(file.draft_path(), fs::perms::owner_read | fs::perms::owner_write);
    file.write(settings + "\n");
    file.publish();
}

} // namespace lcdqc
