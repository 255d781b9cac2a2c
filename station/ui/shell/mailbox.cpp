#include "station/ui/shell/mailbox.hpp"

#include <sys/eventfd.h>
#include <unistd.h>

#include <system_error>

namespace lcdqc::ui {

Mailbox::Mailbox() : count_(::eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK | EFD_SEMAPHORE)) {
    if (count_ < 0) {
        throw std::system_error(errno, std::generic_category(), "eventfd");
    }
    notifier_ = new QSocketNotifier(count_, QSocketNotifier::Read);
    QObject::connect(notifier_, &QSocketNotifier::activated, notifier_, [this] { deliver_one(); });
}

// The work that is being delivered may be what destroys the mailbox.
Mailbox::~Mailbox() {
    notifier_->setEnabled(false);
    notifier_->deleteLater();
    ::close(count_);
}

void Mailbox::post(std::function<void()> work) {
    const std::lock_guard lock(mutex_);
    waiting_.push_back(std::move(work));
    ::eventfd_write(count_, 1);
}

void Mailbox::deliver_one() {
    std::function<void()> work;
    if (eventfd_t one = 0; ::eventfd_read(count_, &one) == 0) {
        const std::lock_guard lock(mutex_);
        work = std::move(waiting_.front());
        waiting_.pop_front();
    }
    if (work) {
        work();
    }
}

} // namespace lcdqc::ui
