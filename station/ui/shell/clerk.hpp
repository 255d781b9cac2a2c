#pragma once

#include "station/workflow/session.hpp"

#include <condition_variable>
#include <deque>
#include <future>
#include <thread>

namespace lcdqc::ui {

/// The thread that makes the window's database calls, one job after another.
class Clerk {
public:
    using Job = std::function<void(Session&)>;

    /// Waits until the database is open, and throws a Problem if it cannot be.
    Clerk(const std::string& database, const std::string& operator_name);
    Clerk(const Clerk&) = delete;
    Clerk& operator=(const Clerk&) = delete;
    /// Finishes the jobs that it has been given.
    ~Clerk();

    /// The job must not throw.
    void give(Job job);

private:
    void work(Session& session);

    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Job> jobs_;
    bool closing_ = false;
    std::promise<void> opened_;
    std::thread thread_;
};

} // namespace lcdqc::ui
