#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/workflow/supplier_actions.hpp"

namespace lcdqc::ui {
namespace {

void show_standing(Station& station, const std::string& supplier,
                   const std::shared_ptr<const ModuleSpec>& spec, int depth) {
    Document sheet{say("{} from {}", spec->model, supplier)};
    for (const auto& each : supplier_standing(station.db, supplier, *spec).classes) {
        sheet.add(Banner{{},
                         say("{}. Next: {}.", each.reason(), each.outlook()),
                         each.discontinued()                      ? Tone::bad
                         : each.severity() == Severity::tightened ? Tone::warning
                                                                  : Tone::plain});
    }
    Screen* screen =
        document_screen(station, "standing", say("Suppliers and their severity"), sheet);
    const auto offer = [&](Qt::Key key, const Phrase& title, const Phrase& meaning,
                           SupplierAction::Kind kind) {
        std::vector<Field> fields{{"reason", say("Reason")}};
        if (kind == SupplierAction::Kind::starting_severity) {
            fields.insert(fields.begin(),
                          {"severity",
                           say("Severity"),
                           Field::Kind::choice,
                           "0",
                           {title_of(Severity::normal), title_of(Severity::tightened),
                            title_of(Severity::reduced)}});
        }
        screen->set_action(key, title, [=, &station] {
            station.shell.push(form_screen(
                station,
                {"reason", title, meaning, fields, say("Record"), [=, &station](Form& form) {
                     record_supplier_action(
                         station.session, *spec,
                         {.kind = kind,
                          .supplier = supplier,
                          .severity = static_cast<Severity>(form.index("severity")),
                          .reason = form.text("reason")});
                     show_standing(station, supplier, spec, depth);
                 }}));
        });
    };
    using enum SupplierAction::Kind;
    offer(Qt::Key_F2, say("Start reduced"),
          say("You confirm that production is steady. Each class that has earned it goes on "
              "reduced inspection."),
          start_reduced);
    offer(Qt::Key_F3, say("Irregular production"), say("This ends reduced inspection."),
          irregular_production);
    offer(Qt::Key_F4, say("Corrective action"),
          say("A discontinued supplier resumes on tightened inspection."), corrective_action);
    offer(Qt::Key_F5, say("Starting severity"), say("For a supplier whose history is on paper."),
          starting_severity);
    screen->set_action(Qt::Key_F6, say("Merge names"), [=, &station] {
        station.shell.push(form_screen(
            station,
            {"merge",
             say("Merge names"),
             say("{} becomes this supplier, with one history. It cannot be undone.", supplier),
             {{"into", say("The name to keep"), Field::Kind::suggested, "",
               supplier_choices(station)},
              {"reason", say("Reason")}},
             say("Record"),
             [=, &station](Form& form) {
                 merge_suppliers(station.session, supplier, form.text("into"), form.text("reason"));
                 show_standing(station, form.text("into"), spec, depth);
             }}));
    });
    station.shell.pop_to(depth, screen);
}

} // namespace

void show_suppliers(Station& station) {
    station.shell.push(form_screen(
        station,
        {"suppliers",
         say("Suppliers and their severity"),
         {},
         {{"supplier", say("Supplier"), Field::Kind::suggested, "", supplier_choices(station)},
          {"module", say("Module"), Field::Kind::choice, "0", module_choices(station)}},
         say("Show"),
         [&station](Form& form) {
             show_standing(station, form.text("supplier"),
                           chosen_module(station, form.text("module")), station.shell.depth());
         }}));
}

} // namespace lcdqc::ui
