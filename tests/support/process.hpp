#pragma once

#include "tests/support/scratch.hpp"

#include <functional>

namespace lcdqc::test {

struct Launch {
    Words environment; ///< NAME=value.
    std::string input;
    bool input_stays_open = false;
    std::int64_t file_size_limit = 0; ///< Stands in for a full disk.
    std::string user;                 ///< To run as, if the tests run as root.
};

struct Finished {
    int status = 0; ///< The exit status, or minus the signal.
    std::string out;
    std::string err;
    double processor_ms = 0;
    double peak_memory_mib = 0;
};

/// A program at work in a scratch folder, which is also its home. It is killed if it is left.
class Process {
public:
    Process(const Scratch& home, const Words& command, const Launch& launch = {});
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// Sends more to an input that stays open.
    void type(const std::string& text) const;
    void end_input();
    [[nodiscard]] int id() const { return id_; }
    void signal(int number) const;
    Finished finish();
    /// Whether it has, without waiting.
    [[nodiscard]] bool ended() const;
    /// Standard output and standard error so far.
    [[nodiscard]] std::string out() const { return contents_of(out_); }
    [[nodiscard]] std::string err() const { return contents_of(err_); }

private:
    int id_ = 0;
    int input_ = -1;
    std::string out_;
    std::string err_;
};

/// The built `lcdqc`, then these arguments.
Words lcdqc_command(const Words& arguments);
Finished run_lcdqc(const Scratch& home, const Words& arguments, const Launch& launch = {});

/// Waits for something that another process does. False after a minute.
bool eventually(const std::function<bool()>& happened);

} // namespace lcdqc::test
