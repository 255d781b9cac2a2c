#include "station/workflow/signals.hpp"

#include <csignal>
#include <initializer_list>

namespace lcdqc {
namespace {

std::atomic<bool> stop_flag = false;
static_assert(std::atomic<bool>::is_always_lock_free);

} // namespace

void catch_stop_signals() {
    struct sigaction action {};
    action.sa_handler = [](int /*number*/) { stop_flag = true; };
    action.sa_flags = SA_RESTART;
    for (const int number :
         {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU, SIGPWR}) {
        ::sigaction(number, &action, nullptr);
    }
}

const std::atomic<bool>& stop_signal() {
    return stop_flag;
}

bool take_stop_signal() {
    return stop_flag.exchange(false);
}

void ignore_write_signals() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

} // namespace lcdqc
