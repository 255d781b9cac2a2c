#pragma once

#include "inspection/records/unit.hpp"

namespace lcdqc::ui {

/// What the window knows of one socket.
struct SocketView {
    enum class State {
        starting,
        free, ///< It wants a unit.
        testing,
        calling, ///< It wants the operator.
        idle,    ///< It has no unit to ask for until another socket has ended its own.
        ended
    };

    std::string name;
    State state = State::starting;
    std::string serial; ///< Of the unit in test.
    int steps_done = 0;
    std::optional<UnitRecord> last; ///< The attempt that ended last, until the next begins.
    Phrase wanted;                  ///< Which unit it wants, if it matters.
    Phrase notice;                  ///< A refusal or a warning, or why it has ended.
    Phrase yield;
    bool started = false; ///< Since the last attempt ended.
    int call = 0;         ///< The number of its latest call.

    /// Someone has started it, so whatever it showed was of a unit that has left.
    void take_new_unit() {
        started = true;
        steps_done = 0;
        last.reset();
        serial.clear();
        notice = {};
    }
    /// Its start was refused.
    [[nodiscard]] bool holds_untested_unit() const {
        return started && !last && (state == State::free || state == State::idle);
    }
};

} // namespace lcdqc::ui
