#include "tests/support/rig/stand_in_instrument.hpp"

namespace lcdqc::test {

ScpiCommand::ScpiCommand(const std::string& line) {
    const auto space = std::min(line.find(' '), line.size());
    is_query = space > 0 && line[space - 1] == '?';
    argument = folded(line.substr(space));
    Words nodes;
    for (std::string node : split(folded(line.substr(0, space - (is_query ? 1 : 0))), ":")) {
        if (node.size() > 4 && node[0] != '*') {
            node.resize(std::string_view("aeiou").find(node[3]) == std::string_view::npos ? 4 : 3);
        }
        if (!contains({"", "lev", "imm", "ampl", "stat", "dc", "next", "mode", "upp"}, node)) {
            nodes.push_back(node);
        }
    }
    header = join(nodes, ":");
}

std::string StandInScpi::execute(const std::string& line) {
    const ScpiCommand command(line);
    if (language != "SCPI" && !command.header.starts_with('*')) {
        return "";
    }
    if (command.header == "*cls") {
        errors_.clear();
        return "";
    }
    if (command.header == "syst:err") {
        errors_.push_back(no_error_);
        const std::string oldest = errors_.front();
        errors_.pop_front();
        std::erase(errors_, no_error_);
        return oldest + "\n";
    }
    const auto reply = command.is_query ? query(command.header) : std::nullopt;
    if (command.is_query ? !reply : !obey(command)) {
        queue_error("-113,\"Undefined header\"");
    }
    return reply ? *reply + "\n" : "";
}

} // namespace lcdqc::test
