#pragma once

#include "fixtures/jig/bus.hpp"
#include "tests/support/process.hpp"

namespace lcdqc::test {

/// A transient analysis of docs/jigs/reference.cir in ngspice, which runs only while this clock
/// waits. Sources can be changed and nodes read between the waits.
class Ngspice final : public Clock {
public:
    /// `bench` holds the lines that connect its subcircuits. `corner` is the netlist's `tol`.
    Ngspice(const std::string& bench, double corner, Duration longest_step = microseconds(200));

    Duration now() override { return now_; }
    void wait_until(Duration time) override;

    void set(const std::string& source, double value);
    /// Of an expression such as "v(a) - v(k)".
    double last(const std::string& expression);
    double highest(const std::string& expression) { return evaluate("vecmax(" + expression + ")"); }
    double lowest(const std::string& expression) { return evaluate("vecmin(" + expression + ")"); }

private:
    double evaluate(const std::string& expression);

    Scratch home_;
    Process process_;
    Duration longest_step_;
    Duration now_;
    std::string orders_; ///< They are run with the next question.
    int asked_ = 0;
};

} // namespace lcdqc::test
