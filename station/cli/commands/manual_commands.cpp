#include "station/cli/commands/groups.hpp"

namespace lcdqc::cli {
namespace {

std::string roff(const std::string& text) {
    std::string page;
    for (const auto& line : split(join(split(join(split(text, "\\"), "\\e"), "-"), "\\-"), "\n")) {
        page += line.starts_with(' ') ? ".nf\n" + line + "\n.fi\n" : "\\&" + line + "\n";
    }
    return page;
}

std::string roff(const std::vector<Parameter>& parameters) {
    std::string page;
    for (const auto& each : parameters) {
        page += ".TP\n.B " + roff(trimmed(each.name + " " + each.value)) +
                roff(each.help +
                     (each.use == required && each.name.starts_with('-') ? " Required." : ""));
    }
    return page;
}

int manual(Invocation& call) {
    std::string page = ".TH LCDQC 1 \"\" \"lcdqc " + software_version() +
                       "\"\n.SH NAME\nlcdqc \\- test character LCD modules, and decide their lots\n"
                       ".SH SYNOPSIS\n.B lcdqc\n.I COMMAND\n.RI [ OPTION ]...\n.SH OPTIONS\n"
                       "These work with every command.\n" +
                       roff(global_parameters()) + ".SH COMMANDS\n";
    for (const auto& command : all_commands()) {
        if (command.run != nullptr) {
            page += ".SS " + roff(command.path) + roff(command.summary) + roff(command.parameters) +
                    (command.details.empty() ? "" : ".PP\n" + roff(command.details));
        }
    }
    page += ".SH EXIT STATUS\n" + roff(exit_status::meanings) +
            ".SH FILES\nExample files, jig files and instrument profiles are in /usr/share/lcdqc.\n"
            ".SH SEE ALSO\n.BR lcdqc\\-station (1),\nand the guides in /usr/share/doc/lcdqc.";
    call.print(page, {{"text", page}});
    return exit_status::done;
}

Words option_names(const std::vector<Parameter>& parameters) {
    Words names;
    for (const auto& each : parameters) {
        if (each.name.starts_with('-')) {
            names.push_back(each.name);
        }
    }
    return names;
}

int completion(Invocation& call) {
    Words paths;
    std::string cases = "        '') words='" + join(children_of(""), " ") + " --version' ;;\n";
    for (const auto& command : all_commands()) {
        paths.push_back(command.path);
        cases += "        '" + command.path + "') words='" +
                 join(command.run == nullptr ? children_of(command.path)
                                             : option_names(command.parameters),
                      " ") +
                 "' ;;\n";
    }
    const std::string script =
        R"bash(# shellcheck shell=bash
_lcdqc() {
    local now=${COMP_WORDS[COMP_CWORD]} path='' word words=''
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ '|)bash" +
        join(paths, "|") + R"bash(|' != *"|${path:+$path }$word|"* ]] || path=${path:+$path }$word
    done
    case $path in
)bash" + cases +
        R"bash(    esac
    [[ $now != -* ]] || words+=' --help )bash" +
        join(option_names(global_parameters()), " ") + R"bash('
    [[ $now == -* || $words != -* ]] || words=''
    case ${COMP_WORDS[COMP_CWORD-1]} in
        --module) words=$(lcdqc modules list --json 2>/dev/null | sed -n 's/^ *"model": "\([[:alnum:]_.-]*\)",$/\1/p') ;;
        --jig) words=sim ;;
        --db) words='' ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$now")
}
complete -o default -F _lcdqc lcdqc)bash";
    call.print(script, {{"text", script}});
    return exit_status::done;
}

} // namespace

Commands manual_commands() {
    return {{"manual", "Print the manual page, for man -l -.", {}, manual},
            {"completion", "Print the bash completion script.", {}, completion}};
}

} // namespace lcdqc::cli
