#include "station/ui/shell/clerk.hpp"

namespace lcdqc::ui {

Clerk::Clerk(const std::string& database, const std::string& operator_name) {
    auto opened = opened_.get_future();
    thread_ = std::thread([=, this] {
        std::optional<Database> own;
        std::optional<Session> session;
        try {
            session.emplace(own.emplace(database), operator_name);
        } catch (...) {
            opened_.set_exception(std::current_exception());
            return;
        }
        opened_.set_value();
        work(*session);
    });
    try {
        opened.get();
    } catch (...) {
        thread_.join();
        throw;
    }
}

Clerk::~Clerk() {
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    changed_.notify_all();
    thread_.join();
}

void Clerk::give(Job job) {
    const std::lock_guard lock(mutex_);
    jobs_.push_back(std::move(job));
    changed_.notify_all();
}

void Clerk::work(Session& session) {
    for (;;) {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [&] { return closing_ || !jobs_.empty(); });
        if (jobs_.empty()) {
            return;
        }
        const Job job = std::move(jobs_.front());
        jobs_.pop_front();
        lock.unlock();
        job(session);
    }
}

} // namespace lcdqc::ui
