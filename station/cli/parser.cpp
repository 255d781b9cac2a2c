#include "db/record.hpp"
#include "inspection/text/errors.hpp"
#include "station/cli/command.hpp"
#include "station/workflow/places.hpp"

#include <CLI/CLI.hpp>

namespace lcdqc::cli {
namespace {

/// Wraps help at 80 columns, and lists the options that every command takes.
class HelpFormat : public CLI::Formatter {
public:
    std::string make_option(const CLI::Option* option, bool positional) const override {
        const std::string name =
            positional ? option->get_name(true) : option->get_name(false, true);
        const bool takes_value = !positional && option->get_expected_min() > 0;
        return entry(name + (takes_value ? " " + option->get_type_name() : ""),
                     option->get_description() +
                         (option->get_required() && !positional ? " Required." : ""));
    }
    std::string make_subcommand(const CLI::App* command) const override {
        return entry(command->get_name(), command->get_description());
    }
    std::string make_description(const CLI::App* command) const override {
        return join(wrapped(command->get_description(), 80), "\n") + "\n\n";
    }
    std::string make_footer(const CLI::App* command) const override {
        std::string text;
        for (const auto& line : split(command->get_footer(), "\n")) {
            text += "\n" + (line.starts_with(' ') ? line : join(wrapped(line, 80), "\n"));
        }
        return text + "\n";
    }

private:
    static std::string entry(const std::string& name, const std::string& help) {
        const std::string indent(25, ' ');
        const std::string head = "  " + name;
        return head +
               (head.size() < indent.size() - 1 ? indent.substr(head.size()) : "\n" + indent) +
               join(wrapped(help, 55), "\n" + indent) + "\n";
    }
};

void declare(CLI::App& app, const std::vector<Parameter>& parameters) {
    for (const auto& parameter : parameters) {
        if (parameter.name.starts_with('-') && parameter.value.empty()) {
            app.add_flag(parameter.name)->description(parameter.help)->disable_flag_override();
            continue;
        }
        CLI::Option* option = app.add_option(parameter.name)->description(parameter.help);
        option->type_name(parameter.value)
            ->required(parameter.use == Parameter::Use::required ||
                       parameter.use == Parameter::Use::one_or_more);
        option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    }
}

void collect(const CLI::App& app, const std::vector<Parameter>& parameters, Request& request) {
    for (const auto& parameter : parameters) {
        const Words& values = app.get_option(parameter.name)->results();
        if (values.size() > 1 && parameter.use != Parameter::Use::repeated &&
            parameter.use != Parameter::Use::one_or_more && !parameter.value.empty()) {
            throw InputError(say("{} is given more than once.", parameter.name));
        }
        if (!values.empty()) {
            request.values[parameter.name] = values;
        }
    }
}

Phrase complaint_about(const std::string& extra, const Command* command) {
    const std::string path = command != nullptr ? command->path : "";
    if (!extra.starts_with('-') && !children_of(path).empty()) {
        return say("unknown command \"{}\". {}", extra, suggestion(extra, children_of(path)));
    }
    Words options;
    for (const auto* list :
         {command != nullptr ? &command->parameters : &global_parameters(), &global_parameters()}) {
        for (const auto& parameter : *list) {
            options.push_back(parameter.name);
        }
    }
    const std::string meant = extra.starts_with('-') ? nearest_word(extra, options) : "";
    return meant.empty() ? say("\"{}\" was not expected.", extra)
                         : say("unknown option {}. Did you mean {}?", extra, meant);
}

} // namespace

Request parse_command_line(const Words& arguments) {
    CLI::App app("Tests HD44780-class character LCD modules at a jig, and decides their lots by "
                 "MIL-STD-105E or ISO 2859-1.",
                 "lcdqc");
    app.formatter(std::make_shared<HelpFormat>());
    app.fallthrough()->allow_extras()->require_subcommand(0, 1);
    app.set_version_flag("--version", "lcdqc " + software_version(), "Print the version.");
    app.set_help_flag("-h,--help", "Print this help.");
    declare(app, global_parameters());
    const std::string shipped = places::shipped_files();
    app.footer("Start with: lcdqc demo\n" +
               (shipped.empty() ? "" : "Examples and jig files: " + shipped + "\n") +
               "\nExit status: " + exit_status::meanings);
    std::map<std::string, CLI::App*> apps{{"", &app}};
    for (const auto& command : all_commands()) {
        const auto space = command.path.rfind(' ');
        CLI::App* parent = apps.at(space == std::string::npos ? "" : command.path.substr(0, space));
        CLI::App* own = apps[command.path] =
            parent->add_subcommand(command.path.substr(space + 1), command.summary);
        own->footer(command.details + (command.details.empty() ? "" : "\n\n") +
                    "--db, --operator and --json work anywhere on the line: see lcdqc --help.");
        declare(*own, command.parameters);
    }

    Request request;
    Phrase error;
    try {
        app.parse(Words(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::CallForHelp&) {
        return {.help = app.help()};
    } catch (const CLI::CallForVersion& version) {
        return {.help = version.what() + std::string("\n")};
    } catch (const CLI::ParseError& complaint) {
        error = complaint.what() + std::string(".");
    }
    for (const auto& command : all_commands()) {
        request.command = apps[command.path]->parsed() ? &command : request.command;
    }
    const std::string path = request.command != nullptr ? request.command->path : "";
    if (const Words extras = app.remaining(true); !extras.empty()) {
        error = complaint_about(extras.front(), request.command);
    } else if (error.empty() && (request.command == nullptr || request.command->run == nullptr)) {
        error = say("name a command: {}.", join(children_of(path)));
    }
    if (!error.empty()) {
        throw InputError(say("{} See {} --help.", error, trimmed("lcdqc " + path)));
    }
    collect(app, global_parameters(), request);
    collect(*apps[path], request.command->parameters, request);
    return request;
}

} // namespace lcdqc::cli
