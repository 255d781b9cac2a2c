#include "db/logbook.hpp"
#include "inspection/defects/defect_list.hpp"
#include "inspection/spec/catalogue.hpp"
#include "reports/content/spec_sheet.hpp"
#include "reports/content/wording.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/places.hpp"

#include <algorithm>

namespace lcdqc::cli {
namespace {

int list_defects(Invocation& call) {
    Table table{{{say("Code")}, {say("Defect")}, {say("Criterion")}}};
    Json kinds = Json::array();
    for (const auto& [code, name, criterion] : defect_list()) {
        table.add({code, name, criterion});
        kinds.push_back({{"code", code}, {"name", name}, {"criterion", criterion}});
    }
    call.print({.blocks = {table}}, {{"defects", kinds}});
    return exit_status::done;
}

int list_modules(Invocation& call) {
    const Catalogue catalogue = call.catalogue();
    Table table{
        {{say("Model")}, {say("Description")}, {say("Backlight")}, {say("Pinout")}, {say("From")}}};
    Json modules = Json::array();
    for (const auto& [model, path, approved] : catalogue.entries()) {
        const ModuleSpec spec = catalogue.find(model);
        table.add({model, spec.description, backlight_summary(spec), spec.pinout,
                   !path.empty() ? Phrase(path)
                   : approved    ? say("the plant")
                                 : say("built in")});
        modules.push_back({{"model", model},
                           {"revision", spec.revision},
                           {"description", spec.description},
                           {"pinout", spec.pinout},
                           {"file", path.empty() ? Json() : Json(path)}});
    }
    call.print({.blocks = {table}}, {{"modules", modules}});
    return exit_status::done;
}

int show_module(Invocation& call) {
    const auto spec = call.module("MODEL");
    call.print(spec_sheet(*spec), json_of(*spec));
    return exit_status::done;
}

int check_module(Invocation& call) {
    const ModuleSpec spec = load_spec(call.text("FILE"));
    call.print(say("{} is a valid spec for {}.", call.text("FILE"), spec.model),
               extended(json_of(spec), {{"valid", true}}));
    return exit_status::done;
}

int export_module(Invocation& call) {
    std::optional<SpecFile> file;
    for (const auto& part : built_in_parts()) {
        file = part.name == call.text("MODEL") + ".toml" ? part : file;
    }
    const std::string text = file ? file->text : call.module("MODEL")->source.files.front().text;
    call.print(trimmed(text), {{"toml", text}});
    return exit_status::done;
}

int add_module(Invocation& call) {
    const std::string model = load_spec(call.text("FILE")).model;
    const Catalogue before = call.catalogue();
    const bool replaces = std::ranges::any_of(before.entries(), [&](const auto& entry) {
        return keyword(entry.model) == keyword(model);
    });
    const std::string path = install_module(call.session(), call.text("FILE"), places::modules());
    call.print(joined({say("Added as {}.", path),
                       replaces ? say("It replaces the earlier spec of {} for new lots.", model)
                                : Phrase()},
                      " "),
               {{"file", path}, {"replaces", replaces}});
    return exit_status::done;
}

int withdraw_module(Invocation& call) {
    const std::string model = call.text("MODEL");
    const bool built_in = remove_module(call.session(), model, places::modules());
    call.print(built_in ? say("Removed. New lots of {} open on the built-in spec.", model)
                        : say("Removed {}.", model),
               {{"model", model}, {"built_in", built_in}});
    return exit_status::done;
}

int list_changes(Invocation& call) {
    const auto changes = load_spec_changes(call.records());
    Table table{
        {{say("Model")}, {say("Revision")}, {say("Action")}, {say("By")}, {say("Record digest")}}};
    for (const auto& each : changes) {
        table.add({each.model, each.revision, name_of(each.kind), signature(each.stamp),
                   each.spec.substr(0, 8)});
    }
    call.print({.blocks = {changes.empty() ? Block(Paragraph{say("None.")}) : Block(table)}},
               {{"changes", json_list(changes, [](const SpecChange& each) {
                     return Json{{"model", each.model},          {"revision", each.revision},
                                 {"change", name_of(each.kind)}, {"spec_digest", each.spec},
                                 {"by", each.stamp.person},      {"at", each.stamp.at}};
                 })}});
    return exit_status::done;
}

} // namespace

Commands module_commands() {
    const Parameter model{"MODEL", "", "A model from `lcdqc modules list`, or a spec file.",
                          required};
    const Parameter file{"FILE", "", "A module spec, in TOML.", required};
    return {{"modules", "List, read, check and add module specs."},
            {"modules list", "List the modules that this station knows.", {}, list_modules},
            {"modules show",
             "Print a module's limits with their origins, and how its datasheet was read.",
             {model},
             show_module},
            {"modules check",
             "Check a spec file, naming the line and the cause of any mistake.",
             {file},
             check_module},
            {"modules export",
             "Print a module's spec file, to start a new one from.",
             {model},
             export_module,
             "It also prints a shared part, such as section-8. To add a module:\n"
             "  lcdqc modules export LT-1602I-201 > mine.toml   # then edit it\n"
             "  lcdqc modules add mine.toml"},
            {"modules add",
             "QA: check a spec file, approve it and add it to this station and its plant.",
             {file},
             add_module,
             "It is copied to $LCDQC_MODULES or ~/.config/lcdqc/modules, and replaces any spec of "
             "the same "
             "model. Lots that are already open keep the spec that they were opened with."},
            {"modules remove",
             "QA: withdraw a module's spec. A built-in one of that model applies again.",
             {{"MODEL", "", "A model that was added.", required}},
             withdraw_module},
            {"modules changes",
             "List who approved, withdrew or once used which spec.",
             {parameter::from_plant()},
             list_changes},
            {"defects",
             "List the defect codes and names that reports, exports and views use.",
             {},
             list_defects}};
}

} // namespace lcdqc::cli
