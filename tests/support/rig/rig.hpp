#pragma once

#include "fixtures/real/monotonic_clock.hpp"
#include "fixtures/sim/simulated_module.hpp"
#include "tests/support/process.hpp"
#include "tests/support/rig/stand_in_chip.hpp"
#include "tests/support/rig/stand_in_instrument.hpp"

#include <atomic>
#include <mutex>
#include <thread>

namespace lcdqc::test {

enum class Mischief { none, split, silent, late, overflow, garbled, queued_error, dropped };

/// The hardware of the jig files in docs/jigs, in real time, around a strict simulated module: a
/// GPIO chip, a level shifter, an INA226, and instruments on loopback TCP and a pseudo-terminal.
class Rig {
public:
    /// `file` is reference, bench or budget.
    Rig(const std::string& file, const std::string& model, const Words& faults = {});
    Rig(const Rig&) = delete;
    Rig& operator=(const Rig&) = delete;
    ~Rig();

    struct Controls {
        bool lid_closed = true;
        bool start_down = false;
        int adapter_id = 0;
        unsigned stuck_low = 0; ///< Masks of the host's own pins.
        unsigned bridged = 0;
        Mischief mischief = Mischief::none;
        std::string mischief_on; ///< Part of the command that sets it off, once.
        int mischief_skips = 0;
    };
    struct State {
        Words violations;
        bool at_rest;
        bool ever_powered;
        bool lit;
        bool pass_lamp;
    };

    void change(const std::function<void(Controls&, StandInChip&, StandInInstrument&)>& how);
    void seat(const Words& faults);
    State state();

    /// The shipped file with its blanks filled in. Edit it and call `jig_file`.
    std::string text;
    [[nodiscard]] std::string jig_file() const { return home.write("jig.toml", text); }
    [[nodiscard]] Launch launch(const std::string& input = {}, bool stays_open = false) const;

    Scratch home;

private:
    struct Connection {
        int descriptor;
        StandInInstrument* instrument; ///< Null for the chip.
        bool listens = false;
        std::string unread;
        std::string withheld;
    };

    int listen_on_loopback(StandInInstrument& instrument);
    void serve();
    bool serve_one(Connection& connection);
    bool answer(Connection& connection, const std::string& line);
    [[nodiscard]] bool high(unsigned offset) const;
    bool level_at(unsigned offset);
    void pins_changed();
    void supply(Supply which, const std::optional<Drive>& output);
    void update_sensor();

    const ModuleSpec& spec_;
    MonotonicClock clock_;
    std::optional<SimulatedModule> module_;
    StandInChip chip_;
    StandInInstrument smu_;
    StandInInstrument bench_supply_{StandInInstrument::Model::rigol_dp832};
    Controls controls_;
    std::map<Supply, std::optional<Drive>> outputs_;
    std::array<bool, 2> switches_{};
    Words shifter_faults_;
    bool ever_powered_ = false;
    std::deque<Connection> connections_;
    int terminal_ = -1;
    std::mutex mutex_;
    std::atomic<bool> stopping_ = false;
    std::thread server_;
};

} // namespace lcdqc::test
