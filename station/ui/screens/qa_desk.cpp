#include "db/plant/sync.hpp"
#include "inspection/text/errors.hpp"
#include "reports/content/plan_sheet.hpp"
#include "reports/content/spec_sheet.hpp"
#include "reports/content/trend_sheets.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/publishing.hpp"
#include "station/workflow/safekeeping.hpp"

namespace lcdqc::ui {
namespace {

using enum Field::Kind;

/// Builds a document in the background, and shows it.
void show_built(Station& station, const char* name, const Phrase& title,
                const std::function<Document(const RecordSource&, const Progress&)>& build,
                bool may_use_plant = true) {
    station.in_background(
        title,
        [&station, name, title, build](const RecordSource& source, const Progress& progress) {
            return [&station, name, title, document = build(source, progress)] {
                station.shell.push(document_screen(station, name, title, document, name));
            };
        },
        may_use_plant);
}

std::vector<Field> filter_fields(const Station& station) {
    return {{"supplier", say("Supplier (empty for all)"), suggested, "", supplier_choices(station)},
            {"module", say("Module (empty for all)"), suggested, "", module_choices(station)},
            {"from", say("First day, such as 2026-01-31"), number},
            {"to", say("Last day"), number}};
}

HistoryFilter filter_in(const Form& form) {
    return HistoryFilter{form.text("supplier"), form.text("module"), form.text("from"),
                         form.text("to")}
        .checked();
}

void show_trends(Station& station) {
    Field which{"trend", say("Show"), choice, "0"};
    for (std::size_t at = 0; at < Named<Trend>::names.size(); ++at) {
        which.choices.push_back(title_of(static_cast<Trend>(at)));
    }
    auto fields = filter_fields(station);
    fields.insert(fields.begin(), which);
    station.shell.push(form_screen(
        station,
        {"trends", say("Scorecard and trends"), {}, fields, say("Show"), [&station](Form& form) {
             const auto trend = static_cast<Trend>(form.index("trend"));
             show_built(station, "trend", say("Scorecard and trends"),
                        [trend, filter = filter_in(form)](const RecordSource& source,
                                                          const Progress& progress) {
                            return trend_sheet(trend, load_deliveries(source, filter, progress),
                                               filter.words());
                        });
         }}));
}

void show_export(Station& station) {
    auto fields = filter_fields(station);
    fields.push_back({"comma", say("Decimal commas in CSV"), tick});
    station.shell.push(form_screen(
        station,
        {"export", say("Export"), say("A .jsonl file holds OpenHTF test records."), fields,
         say("Save"), [&station](Form& form) {
             const HistoryFilter filter = filter_in(form);
             if (const auto path = ask_save_path(station, "lots.xlsx",
                                                 {"*.xlsx", "*.csv", "*.json", "*.jsonl"})) {
                 save_in_background(station, *path,
                                    [filter, path, comma = form.ticked("comma")](
                                        const RecordSource& source, const Progress& progress) {
                                        export_lots(source, filter, *path, comma, progress);
                                    });
             }
         }}));
}

void show_plan_explorer(Station& station) {
    const auto& levels = Named<Level>::names;
    station.shell.push(form_screen(
        station,
        {"explorer",
         say("Compare plans"),
         {},
         {{"size", say("Quantity"), number, "500"},
          {"aqls", say("AQLs, with spaces between"), text, "0.65 1.5"},
          {"level",
           say("Level"),
           choice,
           std::to_string(static_cast<int>(Level::ii)),
           {levels.begin(), levels.end()}},
          {"tightened", say("Also tightened"), tick, "yes"},
          {"reduced", say("Also reduced"), tick},
          {"zero", say("Also zero-acceptance"), tick}},
         say("Show"),
         [&station](Form& form) {
             const LotSize size = LotSize::parse(form.text("size"));
             std::vector<NamedPlan> plans;
             for (const auto& word : split(folded(form.text("aqls")), " ")) {
                 const auto add = [&](SamplingMethod method, Severity severity,
                                      const Phrase& kind) {
                     const SamplingScheme scheme{method,
                                                 static_cast<Level>(form.index("level")),
                                                 {{DefectClass::major, Aql(word)}}};
                     plans.push_back(
                         {say("{}, {}", Aql(word).text(), kind),
                          plan_for(size, scheme, {{DefectClass::major, severity}}).classes[0],
                          size.units()});
                 };
                 for (const Severity severity :
                      {Severity::normal, Severity::tightened, Severity::reduced}) {
                     if (severity == Severity::normal || form.ticked(name_of(severity))) {
                         add(SamplingMethod::mil_std_105e, severity, title_of(severity));
                     }
                 }
                 if (form.ticked("zero")) {
                     add(SamplingMethod::zero_acceptance, Severity::normal, "c=0");
                 }
             }
             if (plans.size() > 6) {
                 throw InputError(
                     say("That makes {} plans. Compare at most 6 at a time.", plans.size()));
             }
             Document sheet = plan_sheet(say("Plans for a lot of {}", size.units()), {}, plans);
             station.shell.push(
                 document_screen(station, "plans", say("Compare plans"), sheet, "plans"));
         }}));
}

void show_specs(Station& station) {
    Screen* screen = menu_screen(station, "specs", say("Module specs"), [&station] {
        std::vector<MenuEntry> entries;
        for (const auto& model : module_choices(station)) {
            entries.push_back({model, {}, [&station, model] {
                                   station.shell.push(document_screen(
                                       station, "spec", say("Module specs"),
                                       spec_sheet(*chosen_module(station, model.text())),
                                       keyword(model.text())));
                               }});
        }
        return entries;
    });
    screen->set_action(Qt::Key_F2, say("Add from a file"), [&station, screen] {
        if (const auto path = ask_open_path(station, say("Add from a file"), "*.toml")) {
            station.with_session([&station, screen, path](Session& session) {
                return [screen, copy = install_module(session, *path, station.setup.modules)] {
                    screen->on_front();
                    screen->notify(say("Added as {}.", copy), Tone::good);
                };
            });
        }
    });
    screen->set_action(Qt::Key_F3, say("Remove"), [&station] {
        station.shell.push(form_screen(
            station, {"remove-spec",
                      say("Module specs"),
                      say("New lots can no longer open on the spec that was added for this model."),
                      {{"module", say("Module"), suggested, "", module_choices(station)}},
                      say("Remove"),
                      in_session(station, [&station](Session& session, const Answers& typed) {
                          remove_module(session, typed.text("module"), station.setup.modules);
                          return [&station, model = typed.text("module")] {
                              station.shell.pop();
                              station.shell.front()->notify(say("Removed {}.", model), Tone::good);
                          };
                      })}));
    });
    station.shell.push(screen);
}

void verify_records(Station& station) {
    show_built(station, "audit", say("Verify the records"),
               [](const RecordSource& source, const Progress& progress) {
                   const auto* plant = dynamic_cast<const Plant*>(&source);
                   return audit_sheet(plant != nullptr
                                          ? audit(*plant, progress)
                                          : audit(dynamic_cast<const Database&>(source), progress));
               });
}

void back_up_records(Station& station) {
    const std::string name = "lcdqc-" + keyword(utc_text(system_time()).substr(0, 19)) + ".sqlite";
    if (const auto path = ask_save_path(station, name, {"*.sqlite"})) {
        station.with_progress(say("Save"), [&station, path](Session& session, const Progress&) {
            return [&station, path, faults = back_up(session.db, *path).faults] {
                station.shell.front()->notify(
                    joined({say("Wrote {}.", *path), joined(faults)}, " "),
                    faults.empty() ? Tone::good : Tone::bad);
            };
        });
    }
}

void show_units_since_check(Station& station) {
    const std::string jig = jig_named(station.setup.jig);
    show_built(
        station, "units-since-check", say("Check the jig"),
        [jig](const RecordSource& source, const Progress&) {
            return since_check_sheet(jig, units_since_good_check(source, jig));
        },
        false);
}

} // namespace

void show_qa_desk(Station& station) {
    Screen* screen = menu_screen(station, "qa", say("QA desk"), [&station] {
        const auto to = [&station](void (*show)(Station&)) {
            return [&station, show] { show(station); };
        };
        return std::vector<MenuEntry>{
            {say("Lots: reports, dispositions and signing off"), {}, to(show_history)},
            {say("Held lots"), {}, to(show_held_lots)},
            {say("Scorecard and trends"), {}, to(show_trends)},
            {say("Suppliers and their severity"), {}, to(show_suppliers)},
            {say("Compare plans"), {}, to(show_plan_explorer)},
            {say("Import a receiving list"), {}, to(show_import)},
            {say("Export"), {}, to(show_export)},
            {say("Reliability tests"), {}, to(show_qualifications)},
            {say("Module specs"), {}, to(show_specs)},
            {say("People"), {}, to(show_people)},
            {say("Units tested since the jig's last good check"), {}, to(show_units_since_check)},
            {say("Verify the records"), {}, to(verify_records)},
            {say("Back up the records"), {}, to(back_up_records)}};
    });
    if (!station.setup.plant.empty()) {
        screen->on_front = [&station, screen, fill = screen->on_front] {
            fill();
            screen->set_action(Qt::Key_F2,
                               station.reads_plant ? say("Reading: the plant")
                                                   : say("Reading: this station"),
                               [&station, screen] {
                                   station.reads_plant = !station.reads_plant;
                                   screen->on_front();
                               });
            screen->notify(station.view.plant_trouble, Tone::warning);
        };
    }
    station.shell.push(screen);
}

} // namespace lcdqc::ui
