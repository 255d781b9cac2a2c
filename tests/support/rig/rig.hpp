#pragma once

#include "fixtures/real/monotonic_clock.hpp"
#include "tests/support/process.hpp"
#include "tests/support/rig/stand_in_instrument.hpp"
#include "tests/support/rig/stand_in_pair.hpp"
#include "tests/support/rig/stand_in_video.hpp"

#include <atomic>
#include <mutex>
#include <thread>

namespace lcdqc::test {

/// What an instrument's link does wrong, once.
struct Mischief {
    enum class Kind { none, split, silent, late, overflow, garbled, queued_error, dropped };

    Kind kind = Kind::none;
    std::string on; ///< Part of the command that sets it off.
    int skips = 0;
};

/// The hardware of a jig file, in real time, around a strict simulated module. It answers for a
/// GPIO chip and an I²C bus, and for instruments on loopback TCP and on pseudo-terminals.
class Rig {
public:
    /// `file` names one in docs/jigs, or with "format-1/" before it one that release 1.0 shipped.
    Rig(const std::string& file, const std::string& model, const Words& faults = {},
        double corner = 0.5);
    Rig(const Rig&) = delete;
    Rig& operator=(const Rig&) = delete;
    ~Rig();

    struct Parts {
        StandInWiring& wiring;
        StandInInstrument& meter;  ///< The instrument on the backlight.
        StandInInstrument& supply; ///< The one on VDD.
        Mischief& mischief;
        std::optional<StandInVideo>& video;
        StandInPair* pair; ///< Null with one socket. With two, `wiring` is the left one.
    };
    struct State {
        Words violations;
        bool at_rest;
        bool ever_powered; ///< Since the module was seated.
        bool pass_lamp;
        Glass glass;
        StandInWiring::Levels levels;
    };

    void change(const std::function<void(const Parts&)>& how);
    /// Socket 1 is the right one of two.
    void seat(const Words& faults = {}, int socket = 0);
    void seat_specimen(const Specimen& specimen, int socket = 0);
    /// Puts a camera above the socket, and in the jig file with these further keys.
    void add_camera(const std::string& keys = {});
    /// Of all its sockets, but for the last four, which are of the first.
    State state();

    /// The shipped file with its blanks filled in. Edit it and call `jig_file`.
    std::string text;
    [[nodiscard]] std::string jig_file() const { return home.write("jig.toml", text); }
    [[nodiscard]] Launch launch(const std::string& input = {}, bool stays_open = false) const;

    Scratch home;
    const ModuleSpec& spec;

private:
    struct Connection {
        int descriptor;
        StandInInstrument* instrument; ///< Null for the chip and the bus.
        bool listens = false;
        std::string unread;
        std::string withheld;
        Duration last_quiet;                   ///< When nothing was last seen waiting.
        std::array<Duration, 2> last_commands; ///< The soonest that the last two can have come.
    };

    std::string listen_on_loopback(StandInInstrument& instrument);
    std::string open_terminal(StandInInstrument& instrument);
    void advance();
    StandInChip& chip() { return pair_ ? pair_->chip : wiring_.chip; }
    void serve();
    bool serve_one(Connection& connection);
    int answer_ioctl(int descriptor, IoctlMessage& message);
    bool take_commands(Connection& connection);
    bool answer(Connection& connection, const std::string& command);

    MonotonicClock clock_;
    StandInWiring wiring_;
    std::unique_ptr<StandInPair> pair_;
    std::unique_ptr<StandInInstrument> meter_;
    std::unique_ptr<StandInInstrument> supply_;
    Mischief mischief_;
    std::optional<StandInVideo> video_;
    std::deque<Connection> connections_;
    std::vector<int> terminals_;
    std::mutex mutex_;
    std::atomic<bool> stopping_ = false;
    std::thread server_;
};

} // namespace lcdqc::test
