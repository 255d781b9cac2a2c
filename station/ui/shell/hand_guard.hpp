#pragma once

#include <cstdint>
#include <map>
#include <optional>

namespace lcdqc::ui {

/// Tells what a hand meant from what it did by accident. It goes by when each press was made, and
/// not by when a busy program got round to it. Times are in milliseconds, on the clock of `now`.
class HandGuard {
public:
    /// Tests shorten every wait by `time_scale`.
    explicit HandGuard(double time_scale) : time_scale_(time_scale) {}

    static std::int64_t now();
    /// When an event was made, from the stamp that the display server gave it by its own clock.
    std::int64_t made_at(std::uint64_t stamp, std::int64_t received);

    /// Whether the press follows a true release. A held key's repeats do not.
    bool pressed_afresh(int key, std::int64_t made);
    void released(int key, std::int64_t made);
    /// Whether this Enter is the LF of a scanner that ends with CR LF.
    bool doubles_enter(std::int64_t made, bool ends_text);

    /// The window asks something new, and nothing counts until that has been painted.
    void asked() { painted_.reset(); }
    /// Enter also has to wait this long from the next painting.
    void delay_enter(int time);
    void painted(std::int64_t at);
    /// A button has acted, so the next must not be the second half of a double tap.
    void acted(std::int64_t at) { acted_ = at; }

    [[nodiscard]] bool awaits_paint() const { return !painted_; }
    /// Whether the screen was there to be seen. That is enough for a scan, which takes aim.
    [[nodiscard]] bool was_painted(std::int64_t made) const {
        return painted_ && made >= *painted_;
    }
    /// Whether there had also been time to see it.
    [[nodiscard]] bool had_settled(std::int64_t made) const;
    /// How much of Enter's delay was over, from 0 to 1.
    [[nodiscard]] double enter_readiness(std::int64_t made) const;

private:
    [[nodiscard]] std::int64_t scaled(int time) const;

    double time_scale_;
    std::optional<std::uint32_t> lag_; ///< The least time from a stamp to its arrival.
    std::int64_t lag_seen_ = 0;
    std::map<int, std::optional<std::int64_t>> released_; ///< Nothing while the key is down.
    std::optional<std::int64_t> scan_ended_;
    std::optional<std::int64_t> painted_;
    std::int64_t acted_ = INT32_MIN;
    std::int64_t enter_delay_ = 0;
    std::optional<std::int64_t> enter_from_;
};

} // namespace lcdqc::ui
