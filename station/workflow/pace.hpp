#pragma once

#include "inspection/measure/quantity.hpp"

#include <condition_variable>
#include <map>
#include <mutex>

namespace lcdqc {

/// Keeps simulated sockets, which each have a thread and a virtual clock, in the order of those
/// clocks. One runs at a time, so a run comes out the same each time.
class Pace {
public:
    explicit Pace(int sockets);

    /// Returns once the socket is the earliest. Those at one time take turns.
    void await(int socket, Duration time);
    /// The same at the start, when they go in their own order.
    void begin(int socket);
    /// For a socket with nothing to do. It waits until another has moved on, and returns the time.
    Duration idle(int socket);
    void leave(int socket);

private:
    void wait_for_turn(std::unique_lock<std::mutex>& lock, int socket);

    std::mutex mutex_;
    std::condition_variable changed_;
    std::map<int, std::pair<Duration, std::int64_t>> places_; ///< Each one's time, and its ticket.
    std::int64_t tickets_ = 0;
};

} // namespace lcdqc
