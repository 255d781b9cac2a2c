#include "fixtures/driver/module_fault.hpp"
#include "fixtures/steps/font_lesson.hpp"
#include "inspection/defects/defect_list.hpp"
#include "inspection/spec/catalogue.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/content/spec_sheet.hpp"
#include "reports/content/wording.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/places.hpp"
#include "station/workflow/signals.hpp"
#include "station/workflow/sockets.hpp"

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
    call.deliver(spec_sheet(*spec), json_of(*spec));
    return exit_status::done;
}

int check_module(Invocation& call) {
    const ModuleSpec spec = check_spec(call.text("FILE")).faultless();
    Document result{
        .blocks = {Paragraph{say("{} is a valid spec for {}.", call.text("FILE"), spec.model)}}};
    add_assumptions(result, spec);
    call.print(result, extended(json_of(spec), {{"valid", true}}));
    return exit_status::done;
}

int learn_module_font(Invocation& call) {
    const auto spec = call.module();
    const std::string path = call.text("--font");
    if (!is_font_file(path)) {
        throw InputError(say("{}: the name must end in one of: {}", path, ".csv"));
    }
    WholeFile file(path);
    catch_stop_signals();
    Sockets sockets(call.texts("--jig"), {.camera = true});
    Stand& stand = sockets.only_stand();
    Bystander nobody;
    try {
        const Font font = learn_font(*spec, stand.seat(*spec, {}, call.texts("--fault")), nobody,
                                     {&stop_signal()});
        file.write(font_text(font, stand.simulated()));
        file.publish();
        Document sheet = font_sheet(*spec, font);
        sheet.warning = stand.simulated() ? simulated_warning() : Phrase();
        sheet.add(
            Paragraph{say("It is in {}. To approve it, put it beside the spec, name it there as "
                          "display.font, and run lcdqc modules add.",
                          path)});
        call.deliver(
            sheet, {{"font", path}, {"characters", font.size()}, {"simulated", stand.simulated()}});
        return exit_status::done;
    } catch (const Aborted& stop) {
        call.print(stop.message(),
                   {{"error", stop.message()}, {"exit_status", exit_status::stopped}});
        return exit_status::stopped;
    }
}

Json differences_json(const std::vector<SpecDifference>& differences) {
    return json_list(differences, [](const SpecDifference& each) {
        return Json{{"key", each.key}, {"before", each.before}, {"after", each.after}};
    });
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
    const std::string model = check_spec(call.text("FILE")).faultless().model;
    const Catalogue before = call.catalogue();
    const Words known = before.models();
    const auto earlier = std::ranges::find(known, keyword(model), keyword);
    const bool replaces = earlier != known.end();
    const std::string path = install_module(call.session(), call.text("FILE"), places::modules());
    const auto differences = spec_history(call.session().db, model).back().differences;
    Document result{
        .blocks = {Paragraph{
            joined({say("Added as {}.", path),
                    replaces ? say("It replaces the earlier spec of {} for new lots.", *earlier)
                             : Phrase()},
                   " ")}}};
    result.add_section(say("What changed"), differences_table(differences));
    call.print(
        result,
        {{"file", path}, {"replaces", replaces}, {"differences", differences_json(differences)}});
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
    const auto changes = spec_history(call.records());
    Table table{
        {{say("Model")}, {say("Revision")}, {say("Action")}, {say("By")}, {say("Record digest")}}};
    for (const auto& [each, differences] : changes) {
        table.add({each.model, each.revision, name_of(each.kind), signature(each.stamp),
                   each.spec.substr(0, 8)});
    }
    Document listing{.blocks = {changes.empty() ? Block(Paragraph{say("None.")}) : Block(table)}};
    add_revisions(listing, changes);
    call.print(listing, {{"changes", json_list(changes, [](const SpecRevision& revision) {
                              const SpecChange& each = revision.change;
                              return Json{{"model", each.model},
                                          {"revision", each.revision},
                                          {"change", name_of(each.kind)},
                                          {"spec_digest", each.spec},
                                          {"by", each.stamp.person},
                                          {"at", each.stamp.at},
                                          {"differences", differences_json(revision.differences)}};
                          })}});
    return exit_status::done;
}

} // namespace

Commands module_commands() {
    const Parameter model{"MODEL", "", "A model from `lcdqc modules list`, or a spec file.",
                          required};
    const Parameter file{"FILE", "", "A module spec, in TOML.", required};
    return {
        {"modules", "List, read, check and add module specs."},
        {"modules list", "List the modules that this station knows.", {}, list_modules},
        {"modules show",
         "Print a module's limits with their origins, and how its datasheet was read.",
         parameter::with_output({model}), show_module},
        {"modules check",
         "Check a spec file, and list every mistake with its line and what to change.",
         {file},
         check_module},
        {"modules learn-font",
         "Read the characters of a known-good unit with the camera, and write a font file.",
         parameter::with_output(
             {parameter::module(),
              parameter::jig(),
              {"--font", "FILE", "The .csv file to write.", required},
              {"--fault", "F", "On the simulated jig: a fault of the unit.", repeated}}),
         learn_module_font,
         "It powers the module in the socket, and stores nothing. --output draws every character."},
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
         "List who approved, withdrew or once used which spec, and what each changed.",
         {parameter::from_plant()},
         list_changes},
        {"defects",
         "List the defect codes and names that reports, exports and views use.",
         {},
         list_defects}};
}

} // namespace lcdqc::cli
