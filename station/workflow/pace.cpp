#include "station/workflow/pace.hpp"

#include <algorithm>

namespace lcdqc {

Pace::Pace(int sockets) {
    for (int socket = 0; socket < sockets; ++socket) {
        places_[socket] = {Duration{}, ++tickets_};
    }
}

void Pace::wait_for_turn(std::unique_lock<std::mutex>& lock, int socket) {
    changed_.notify_all();
    changed_.wait(lock, [&] {
        return std::ranges::all_of(
            places_, [&](const auto& other) { return places_.at(socket) <= other.second; });
    });
}

void Pace::begin(int socket) {
    std::unique_lock lock(mutex_);
    wait_for_turn(lock, socket);
}

void Pace::await(int socket, Duration time) {
    std::unique_lock lock(mutex_);
    places_[socket] = {time, ++tickets_};
    wait_for_turn(lock, socket);
}

Duration Pace::idle(int socket) {
    std::unique_lock lock(mutex_);
    Duration time;
    for (const auto& [other, place] : places_) {
        time = std::max(time, place.first);
    }
    places_[socket] = {time, ++tickets_};
    wait_for_turn(lock, socket);
    return time;
}

void Pace::leave(int socket) {
    const std::lock_guard lock(mutex_);
    places_.erase(socket);
    changed_.notify_all();
}

} // namespace lcdqc
