#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/workflow/supplier_actions.hpp"

namespace lcdqc::ui {
namespace {

/// A supplier's module on view.
struct ViewedSupplier {
    Station& station;
    std::string supplier;
    std::shared_ptr<const ModuleSpec> spec;
    int depth; ///< Of the screen under its own.
};

void show_standing(const ViewedSupplier& viewed, const Standing& standing);

Next standing_next(Session& session, const ViewedSupplier& viewed) {
    return [viewed, standing = supplier_standing(session.db, viewed.supplier, *viewed.spec)] {
        show_standing(viewed, standing);
    };
}

void show_standing(const ViewedSupplier& viewed, const Standing& standing) {
    Station& station = viewed.station;
    Document sheet{say("{} from {}", viewed.spec->model, viewed.supplier)};
    for (const auto& each : standing.classes) {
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
                station, {"reason", title, meaning, fields, say("Record"),
                          in_session(station, [=](Session& session, const Answers& form) {
                              record_supplier_action(
                                  session, *viewed.spec,
                                  {.kind = kind,
                                   .supplier = viewed.supplier,
                                   .severity = static_cast<Severity>(form.index("severity")),
                                   .reason = form.text("reason")});
                              return standing_next(session, viewed);
                          })}));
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
            station, {"merge",
                      say("Merge names"),
                      say("{} becomes this supplier, with one history. It cannot be undone.",
                          viewed.supplier),
                      {{"into", say("The name to keep"), Field::Kind::suggested, "",
                        supplier_choices(station)},
                       {"reason", say("Reason")}},
                      say("Record"),
                      in_session(station, [=](Session& session, const Answers& form) {
                          merge_suppliers(session, viewed.supplier, form.text("into"),
                                          form.text("reason"));
                          return standing_next(session, {viewed.station, form.text("into"),
                                                         viewed.spec, viewed.depth});
                      })}));
    });
    station.shell.pop_to(viewed.depth, screen);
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
         in_session(station, [&station, depth = station.shell.depth() + 1](Session& session,
                                                                           const Answers& form) {
             return standing_next(session, {station, form.text("supplier"),
                                            chosen_module(station, form.text("module")), depth});
         })}));
}

} // namespace lcdqc::ui
