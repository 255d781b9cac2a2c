#pragma once

#include <QSocketNotifier>

#include <deque>
#include <functional>
#include <mutex>

namespace lcdqc::ui {

/// Carries work from any thread to the window's, in order. What is still in it when it is destroyed
/// is dropped. Qt's queued calls do the same, but ThreadSanitizer cannot see their locks.
class Mailbox {
public:
    Mailbox();
    Mailbox(const Mailbox&) = delete;
    Mailbox& operator=(const Mailbox&) = delete;
    ~Mailbox();

    void post(std::function<void()> work);

private:
    void deliver_one();

    int count_; ///< An eventfd, which is readable while anything waits.
    QSocketNotifier* notifier_;
    std::mutex mutex_;
    std::deque<std::function<void()>> waiting_;
};

} // namespace lcdqc::ui
