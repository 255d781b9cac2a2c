#pragma once

#include "tests/support/rig/rig.hpp"

namespace lcdqc::test {

/// A person at a terminal beside the rig, who answers from what the rig shows. Waits throw if they
/// run out.
class RigOperator {
public:
    /// Runs lcdqc with these arguments, the rig's jig file and --json.
    RigOperator(Rig& rig, Words arguments);

    /// Waits for a prompt that comes after the last one, and returns its whole line.
    std::string await(const std::string& prompt);
    void answer(const std::string& prompt, const std::string& text);
    /// Gives the backlight's true voltage when it is asked for.
    void read_meter();
    /// Answers every picture by comparing the glass with it. False at the first that differs.
    bool judge_pictures(bool with_contrast);
    /// Holds a multimeter that reads `error` too high, through all of `jig calibrate`.
    void calibrate(double error = 0);
    Finished finish();

    Process process;

private:
    Rig& rig_;
    std::size_t read_up_to_ = 0;
};

/// Calibrates a reference rig as its user would, and seats a typical module again.
void calibrate(Rig& rig);

} // namespace lcdqc::test
