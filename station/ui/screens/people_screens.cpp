#include "inspection/text/errors.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::ui {
namespace {

std::vector<Field> with_pin_fields(std::vector<Field> fields) {
    fields.insert(fields.end(), {{"pin", say("New PIN"), Field::Kind::secret},
                                 {"again", say("The same again"), Field::Kind::secret}});
    return fields;
}

std::string new_pin_in(const Form& form) {
    if (form.text("pin") != form.text("again")) {
        throw InputError(say("The two PINs differ."));
    }
    return form.text("pin");
}

void show_new_person(Station& station) {
    const bool first = people(station.db).empty();
    station.shell.push(form_screen(
        station,
        {"new-person", say("Add a person"),
         first ? say("The first account is QA's. From then on, everyone signs in.") : Phrase(),
         with_pin_fields({{"name", say("Name")},
                          {"badge", say("Badge (optional)")},
                          {"role",
                           say("Role"),
                           Field::Kind::choice,
                           first ? "1" : "0",
                           {say("Operator"), "QA"}}}),
         say("Keep"), [&station](Form& form) {
             const std::string code =
                 add_person(station.session, form.text("name"), form.text("badge"),
                            static_cast<Role>(form.index("role")), new_pin_in(form));
             if (code.empty()) {
                 station.shell.pop();
                 return;
             }
             show_start(station);
             station.shell.push(
                 document_screen(station, "recovery", say("Recovery code"),
                                 {.blocks = {Banner{code, recovery_notice(code), Tone::warning}}}));
         }}));
}

void show_person(Station& station, const std::string& name) {
    const auto go_back = [&station] {
        station.session.needs_sign_in() ? show_start(station) : station.shell.pop();
    };
    Screen* screen = form_screen(station, {"person",
                                           name,
                                           {},
                                           with_pin_fields({}),
                                           say("Keep"),
                                           [&station, name, go_back](Form& form) {
                                               set_pin(station.session, name, new_pin_in(form));
                                               go_back();
                                           }});
    screen->set_action(Qt::Key_F8, say("Disable the account"), [&station, name, go_back] {
        disable_person(station.session, name);
        go_back();
    });
    station.shell.push(screen);
}

} // namespace

void show_people(Station& station) {
    station.shell.push(menu_screen(station, "people", say("People"), [&station] {
        std::vector<MenuEntry> entries{
            {say("Add a person"), {}, [&station] { show_new_person(station); }}};
        for (const auto& account : people(station.db)) {
            entries.push_back({account.name,
                               !account.active            ? say("disabled")
                               : account.role == Role::qa ? Phrase("QA")
                                                          : say("Operator"),
                               [&station, name = account.name] { show_person(station, name); }});
        }
        return entries;
    }));
}

} // namespace lcdqc::ui
