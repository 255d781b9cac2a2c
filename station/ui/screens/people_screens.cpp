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

std::string new_pin_in(const Answers& form) {
    if (form.text("pin") != form.text("again")) {
        throw InputError(say("The two PINs differ."));
    }
    return form.text("pin");
}

void show_new_person(Station& station) {
    const bool first = !station.view.has_accounts;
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
         say("Keep"),
         in_session(station, [&station](Session& session, const Answers& typed) -> Next {
             const std::string code =
                 add_person(session, typed.text("name"), typed.text("badge"),
                            static_cast<Role>(typed.index("role")), new_pin_in(typed));
             if (code.empty()) {
                 return [&station] { station.shell.pop(); };
             }
             return [&station, code] {
                 show_start(station, [&station, code] {
                     station.shell.push(document_screen(
                         station, "recovery", say("Recovery code"),
                         {.blocks = {Banner{code, recovery_notice(code), Tone::warning}}}));
                 });
             };
         })}));
}

void show_person(Station& station, const std::string& name) {
    const auto go_back = [&station] {
        station.view.needs_sign_in ? show_start(station) : station.shell.pop();
    };
    Screen* screen = form_screen(
        station, {"person",
                  name,
                  {},
                  with_pin_fields({}),
                  say("Keep"),
                  in_session(station, [name, go_back](Session& session, const Answers& typed) {
                      set_pin(session, name, new_pin_in(typed));
                      return go_back;
                  })});
    screen->set_action(Qt::Key_F8, say("Disable the account"), [&station, name, go_back] {
        station.with_session([name, go_back](Session& session) {
            disable_person(session, name);
            return go_back;
        });
    });
    station.shell.push(screen);
}

} // namespace

void show_people(Station& station) {
    station.shell.push(
        records_menu_screen(station, "people", say("People"), [&station](Session& session) {
            std::vector<MenuEntry> entries{
                {say("Add a person"), {}, [&station] { show_new_person(station); }}};
            for (const auto& account : people(session.db)) {
                entries.push_back(
                    {account.name,
                     !account.active            ? say("disabled")
                     : account.role == Role::qa ? Phrase("QA")
                                                : say("Operator"),
                     [&station, name = account.name] { show_person(station, name); }});
            }
            return entries;
        }));
}

} // namespace lcdqc::ui
