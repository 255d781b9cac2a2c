#include "tests/support/spice/ngspice.hpp"

#include <fmt/core.h>

#include <utility>

namespace lcdqc::test {
namespace {

/// Batch mode, with a loop that runs the file `orders` at each line of input. The pipe mode of
/// ngspice 44 crashes where there is no display.
Words command_in(const Scratch& home, const std::string& bench, double corner) {
    home.write("reference.cir", contents_of(source_path("docs/jigs/reference.cir")));
    home.write("bench.cir",
               fmt::format(
                   "bench\n.param tol={}\n.include reference.cir\n.options method=gear\n{}\n.end\n",
                   corner, bench));
    home.write("await", "read -r line || printf '*ng_script\\nquit\\n' >orders\n");
    return {"/usr/bin/ngspice", "--batch",
            home.write("loop.cir", "loop\n.control\nset num_threads=1\nsource bench.cir\nwhile "
                                   "1\nshell sh await\nsource orders\nend\n.endc\n.end\n")};
}

} // namespace

Ngspice::Ngspice(const std::string& bench, double corner, Duration longest_step)
    : process_(home_, command_in(home_, bench, corner), {.input_stays_open = true}),
      longest_step_(longest_step) {}

void Ngspice::wait_until(Duration time) {
    if (time <= now_) {
        return;
    }
    const double step = longest_step_.units() / 1000;
    orders_ += fmt::format(
        "delete all\nstop when time > {}\n{}\n", time.units() / 1000,
        now_ == Duration{} ? fmt::format("tran {0} {1} 0 {0} uic", step, step * 1e5) : "resume");
    // It stops at its first step past the time, and gives up in silence if it cannot converge.
    now_ = milliseconds(last("time") * 1000);
    if (now_ < time - longest_step_ / 10) {
        throw std::runtime_error("ngspice stopped early: " +
                                 process_.err().substr(process_.err().size() - 400));
    }
    now_ = std::max(now_, time);
}

void Ngspice::set(const std::string& source, double value) {
    orders_ += fmt::format("alter {} dc = {}\n", source, value);
}

double Ngspice::last(const std::string& expression) {
    return evaluate("(" + expression + ")[length(time) - 1]");
}

double Ngspice::evaluate(const std::string& expression) {
    // Each answer has a file of its own, so that nothing waits in a buffer.
    const std::string name = fmt::format("answer{}", ++asked_);
    const std::string path = home_.write(name, "");
    home_.write(
        "orders",
        fmt::format(
            "*ng_script\n{}let answer = {}\nprint answer > {}\nunlet answer\necho end >> {}\n",
            std::exchange(orders_, {}), expression, name, name));
    process_.type("\n");
    std::string text;
    eventually([&] { return (text = contents_of(path)).ends_with("end\n") || process_.ended(); });
    if (text.find('=') == std::string::npos) {
        throw std::runtime_error("ngspice cannot give " + expression + ": " + process_.err());
    }
    return std::stod(text.substr(text.find('=') + 1));
}

} // namespace lcdqc::test
