#pragma once

#include "db/plant/sync.hpp"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace lcdqc {

/// Exchanges records with the plant, and settles the lots that they bear on. `most` limits the
/// records each way; 0 for all. Success ends any backing off.
SyncResult synchronise(Database& station, Plant& plant, std::int64_t most = 0,
                       const Progress& progress = {});

/// Makes the station hold a lot that it has only heard of, so that it can act on it. `id` is the
/// whole id. It does nothing for a lot that it holds.
void hold_lot(Database& station, const std::string& settings, const std::string& id);

/// One short try that never throws, for a program that is about to act or to end. It is skipped
/// while the plant is being backed off from. Returns why it failed, or nothing.
Phrase try_sync(Database& station, const std::string& settings,
                const std::atomic<bool>* stop = nullptr);

/// How long to leave the plant alone after this many failures in a row: 2 s, doubling to 2 minutes.
std::int64_t back_off_ms(int failures);

/// Keeps a station and its plant in step from a thread of its own, for as long as it lives.
class Forwarder {
public:
    Forwarder(const std::string& database, const std::string& settings);
    Forwarder(const Forwarder&) = delete;
    Forwarder& operator=(const Forwarder&) = delete;
    ~Forwarder();

private:
    void work(const std::string& database, const std::string& settings);

    std::atomic<bool> stopping_ = false;
    std::mutex mutex_;
    std::condition_variable woken_;
    std::thread thread_;
};

/// Such as "12 records waiting since 2026-03-01 08:30 UTC".
Phrase backlog_words(const Backlog& backlog);

/// Such as "The plant refused 2 records of QA actions ...". Empty if it refused none.
Phrase refusal_words(const Database& station);
/// That, and whether QA has put another station in this one's place.
Phrase plant_warnings(const Database& station);

} // namespace lcdqc
