#include "tests/support/spice/ngspice.hpp"

#include <fmt/core.h>

namespace lcdqc::test {

Ngspice::Ngspice(const std::string& bench, double corner, Duration longest_step)
    : process_(home_, {"/usr/bin/ngspice", "--pipe"}, {.input_stays_open = true}),
      longest_step_(longest_step) {
    home_.write("reference.cir", contents_of(source_path("docs/jigs/reference.cir")));
    home_.write(
        "bench.cir",
        fmt::format(
            "bench\n.param tol={}\n.include reference.cir\n.options method=gear\n{}\n.end\n",
            corner, bench));
    process_.type("set num_threads=1\nsource bench.cir\n");
}

void Ngspice::wait_until(Duration time) {
    if (time <= now_) {
        return;
    }
    const double step = longest_step_.units() / 1000;
    process_.type(fmt::format(
        "delete all\nstop when time > {}\n{}\n", time.units() / 1000,
        now_ == Duration{} ? fmt::format("tran {0} {1} 0 {0} uic", step, step * 1e5) : "resume"));
    // It stops at its first step past the time, and gives up in silence if it cannot converge.
    now_ = milliseconds(last("time") * 1000);
    if (now_ < time - longest_step_ / 10) {
        throw std::runtime_error("ngspice stopped early: " +
                                 process_.err().substr(process_.err().size() - 400));
    }
    now_ = std::max(now_, time);
}

void Ngspice::set(const std::string& source, double value) {
    process_.type(fmt::format("alter {} dc = {}\n", source, value));
}

double Ngspice::last(const std::string& expression) {
    return evaluate("(" + expression + ")[length(time) - 1]");
}

double Ngspice::evaluate(const std::string& expression) {
    // Each answer has a file of its own, so that nothing waits in a buffer.
    const std::string name = fmt::format("answer{}", ++asked_);
    const std::string path = home_.write(name, "");
    process_.type(fmt::format("let answer = {}\nprint answer > {}\nunlet answer\necho end >> {}\n",
                              expression, name, name));
    std::string text;
    eventually([&] { return (text = contents_of(path)).ends_with("end\n") || process_.ended(); });
    if (text.find('=') == std::string::npos) {
        throw std::runtime_error("ngspice cannot give " + expression + ": " + process_.err());
    }
    return std::stod(text.substr(text.find('=') + 1));
}

} // namespace lcdqc::test
