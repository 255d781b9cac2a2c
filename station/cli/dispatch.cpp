#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/workflow/signals.hpp"

#include <algorithm>
#include <cstdio>

namespace lcdqc::cli {

namespace {

/// The error, with those of its options that the command has.
std::string with_advice(const InputError& error, const Command* command) {
    Words options = error.options();
    std::erase_if(options, [&](const std::string& option) {
        return command == nullptr ||
               std::ranges::count(command->parameters, split(option, " ").front(),
                                  &Parameter::name) == 0;
    });
    return options.empty()
               ? error.what()
               : say("{} To settle it, give {}.", error.message(), join(options, " or ")).str();
}

} // namespace

const Commands& all_commands() {
    static const Commands all = [] {
        Commands list;
        for (const auto group :
             {demo_commands,           module_commands,     part_commands,   plan_commands,
              unit_commands,           receiving_commands,  lot_commands,    lot_action_commands,
              nonconformance_commands, production_commands, repair_commands, report_commands,
              supplier_commands,       qualify_commands,    site_commands,   people_commands,
              plant_commands,          jig_commands,        camera_commands, db_commands,
              manual_commands}) {
            const Commands more = group();
            list.insert(list.end(), more.begin(), more.end());
        }
        return list;
    }();
    return all;
}

Words children_of(const std::string& path) {
    Words names;
    for (const auto& command : all_commands()) {
        const auto space = command.path.rfind(' ');
        if ((space == std::string::npos ? "" : command.path.substr(0, space)) == path) {
            names.push_back(command.path.substr(space + 1));
        }
    }
    return names;
}

const std::vector<Parameter>& global_parameters() {
    static const std::vector<Parameter> all{
        {"--db", "FILE",
         "The database. Default: $LCDQC_DB, or ~/.local/share/lcdqc/records.sqlite."},
        {"--operator", "NAME", "Your name or badge. Default: $LCDQC_OPERATOR, or your login name."},
        {"--pin-file", "FILE", "Read PINs from this file, a line each, instead of asking."},
        {"--plant", "TEXT",
         "The plant's PostgreSQL connection string. Default: $LCDQC_PLANT, or the text of "
         "~/.config/lcdqc/plant.conf."},
        {"--json", "", "Print one JSON document, and nothing else, on standard output."}};
    return all;
}

int run(const Words& arguments) {
    ignore_write_signals();
    const auto fail = [&](int status, const std::string& message,
                          const Json& more = Json::object()) {
        for (const auto& line : split(message, "\n")) {
            console::line("lcdqc: " + line);
        }
        if (contains(arguments, "--json")) {
            std::puts(
                json_text(extended({{"error", message}, {"exit_status", status}}, more)).c_str());
        }
        return status;
    };
    Request request;
    try {
        request = parse_command_line(arguments);
        if (request.command == nullptr) {
            print_text(request.help);
            return exit_status::done;
        }
        Invocation call(request.values);
        const int status = request.command->run(call);
        call.forward();
        return status;
    } catch (const Mistakes& mistakes) {
        return fail(exit_status::bad_input, with_advice(mistakes, request.command),
                    {{"mistakes", json_list(mistakes.all(), [](const Mistake& each) {
                          return Json{{"file", each.file},
                                      {"line", each.line},
                                      {"key", each.key},
                                      {"message", each.complaint}};
                      })}});
    } catch (const InputError& error) {
        return fail(exit_status::bad_input, with_advice(error, request.command));
    } catch (const std::exception& error) {
        return fail(exit_status::jig_or_storage, error.what());
    }
}

} // namespace lcdqc::cli
