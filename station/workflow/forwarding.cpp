#include "station/workflow/forwarding.hpp"

#include "db/plant/fetching.hpp"
#include "db/stations.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "station/workflow/settling.hpp"

namespace lcdqc {
namespace {

constexpr std::int64_t records_per_try = 2048;
constexpr int patience_seconds = 5;
constexpr std::int64_t listening_interval_ms = 15'000;

std::int64_t number_in_state(const Database& station, const char* name) {
    return std::atoll(station.sync_state(name).c_str());
}

/// Kept in the database, so that each short-lived command does not wait for a dead server afresh.
void note_failures(Database& station, int failures, const std::string& error) {
    Database::Transaction transaction(station);
    transaction.set_sync_state("failures", std::to_string(failures));
    transaction.set_sync_state("failed_at", std::to_string(station.now()));
    transaction.set_sync_state("error", error);
    if (station.sync_state("heard").empty()) {
        transaction.set_sync_state("heard", "never");
    }
    transaction.commit();
}

Phrase try_unless_backing_off(Database& station, const std::string& settings,
                              const std::atomic<bool>* stop) {
    rename_if_moved(station); // Before a copy stores anything under the original's code.
    const auto failures = static_cast<int>(number_in_state(station, "failures"));
    if (const std::int64_t since = station.now() - number_in_state(station, "failed_at");
        failures > 0 && since >= 0 && since < back_off_ms(failures)) {
        return station.sync_state("error");
    }
    try {
        Plant plant(settings, stop, patience_seconds);
        synchronise(station, plant, records_per_try);
    } catch (const Problem& problem) {
        if (stop == nullptr || !*stop) {
            note_failures(station, failures + 1, problem.what());
        }
        return problem.message();
    }
    return {};
}

} // namespace

SyncResult synchronise(Database& station, Plant& plant, std::int64_t most,
                       const Progress& progress) {
    // What one round stores may call for another, as when a lot's duplicate turns out rejected.
    constexpr int most_rounds = 5;
    SyncResult result;
    for (int round = 0; round < most_rounds; ++round) {
        exchange_records(station, plant, most, progress, result);
        const std::int64_t before = station.last_order();
        if (result.complete) {
            settle_lots(station, plant);
        }
        if (!result.complete || station.last_order() == before) {
            break;
        }
    }
    const bool awaits = plant.is_incomplete();
    Database::Transaction transaction(station);
    transaction.set_sync_state("awaits", awaits ? "1" : "");
    transaction.set_sync_state("failures", "0");
    transaction.set_sync_state("error", "");
    if (result.complete || station.sync_state("heard").empty()) {
        transaction.set_sync_state("heard", result.complete ? utc_text(station.now()) : "never");
    }
    transaction.commit();
    return result;
}

void hold_lot(Database& station, const std::string& settings, const std::string& id) {
    if (!holds_whole_lot(station, id)) {
        Plant plant(settings);
        synchronise(station, plant);
        fetch_lot(station, plant, id);
        synchronise(station, plant);
    }
}

std::int64_t back_off_ms(int failures) {
    return std::min<std::int64_t>(std::int64_t{1000} << std::min(failures, 7), 120'000);
}

Phrase try_sync(Database& station, const std::string& settings, const std::atomic<bool>* stop) {
    try {
        return try_unless_backing_off(station, settings, stop);
    } catch (const std::exception& error) {
        return error.what();
    }
}

Forwarder::Forwarder(const std::string& database, const std::string& settings)
    : thread_([=, this] { work(database, settings); }) {}

Forwarder::~Forwarder() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
    }
    woken_.notify_all();
    thread_.join();
}

void Forwarder::work(const std::string& database, const std::string& settings) {
    std::optional<Database> station;
    auto next_listen = std::chrono::steady_clock::now();
    while (!stopping_) {
        bool more = false;
        try {
            Database& own = station ? *station : station.emplace(database);
            if (backlog_of(own).records > 0 || std::chrono::steady_clock::now() >= next_listen) {
                const bool reached = try_sync(own, settings, &stopping_).empty();
                next_listen = std::chrono::steady_clock::now() +
                              std::chrono::milliseconds(reached ? listening_interval_ms : 0);
                more = reached && backlog_of(own).records > 100;
            }
        } catch (const std::exception&) {
            station.reset(); // The program itself reports a database that it cannot use.
        }
        std::unique_lock lock(mutex_);
        woken_.wait_for(lock, std::chrono::seconds(more ? 0 : 1), [&] { return stopping_.load(); });
    }
}

Phrase backlog_words(const Backlog& backlog) {
    return backlog.records == 0 ? say("nothing waiting")
                                : say("{} {record|records} waiting since {}", backlog.records,
                                      minute_text(backlog.since));
}

Phrase refusal_words(const Database& station) {
    const auto refused = refused_records(station);
    return refused.empty()
               ? Phrase()
               : say("The plant refused {} {record|records} of QA actions that none of its "
                     "accounts made. They have no effect. QA must adopt or dismiss them: see lcdqc "
                     "plant status",
                     refused.size());
}

Phrase plant_warnings(const Database& station) {
    const std::string successor = successor_of(station, station.station());
    return joined({refusal_words(station),
                   successor.empty()
                       ? Phrase()
                       : say("Station {} has replaced this one, and tests the same lots. "
                             "To keep both in use, run lcdqc plant clone here",
                             successor)},
                  ". ");
}

} // namespace lcdqc
