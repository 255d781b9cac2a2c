#pragma once

#include "inspection/text/words.hpp"

#include <map>

namespace lcdqc::cli {

class Invocation;

namespace exit_status {
constexpr int done = 0;
constexpr int failed = 1;
constexpr int bad_input = 2;
constexpr int jig_or_storage = 3;
constexpr int stopped = 130; ///< Before a verdict, as a shell reports Ctrl-C.
constexpr const char* meanings = "0 done, passed or accepted; 1 failed or rejected; 2 bad input or "
                                 "usage; 3 jig or storage error; 130 stopped before a verdict.";
} // namespace exit_status

struct Parameter {
    enum class Use { optional, required, repeated, one_or_more };

    std::string name;  ///< "--module", or for a positional one "ID".
    std::string value; ///< What follows an option, such as "FILE". Empty for a flag.
    std::string help;
    Use use = Use::optional;
};

/// A command as data, from which the parser, the help, the manual page and completion are made.
struct Command {
    std::string path; ///< Such as "lot open".
    std::string summary;
    std::vector<Parameter> parameters;
    int (*run)(Invocation&) = nullptr; ///< Null for a group of commands.
    std::string details;
};

using Commands = std::vector<Command>;

const Commands& all_commands();
/// The names of the commands under `path`, or for "" those at the top.
Words children_of(const std::string& path);
const std::vector<Parameter>& global_parameters();

/// What a command line asked for.
struct Request {
    const Command* command = nullptr; ///< Null if it only asked for help or the version.
    std::map<std::string, Words> values;
    std::string help;
};

/// Throws InputError.
Request parse_command_line(const Words& arguments);

/// Runs a command line, and returns the exit status.
int run(const Words& arguments);

} // namespace lcdqc::cli
