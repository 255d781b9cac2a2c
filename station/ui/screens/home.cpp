#include "db/lots.hpp"
#include "inspection/text/errors.hpp"
#include "reports/print/language.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/people.hpp"

#include <QBoxLayout>
#include <QLabel>

namespace lcdqc::ui {
namespace {

void show_recovery(Station& station) {
    station.shell.push(form_screen(
        station,
        {"recover",
         say("Lost PIN"),
         say("QA can give anyone a new PIN. If QA's own is lost, use the station's recovery code."),
         {{"name", say("Name or badge")},
          {"code", say("Recovery code")},
          {"pin", say("New PIN"), Field::Kind::secret}},
         say("Keep"),
         in_session(station, [&station](Session& session, const Answers& typed) {
             return [&station, code = recover_pin(session.db, typed.text("name"),
                                                  typed.text("code"), typed.text("pin"))] {
                 station.shell.replace(document_screen(
                     station, "recovery", say("Recovery code"),
                     {.blocks = {Banner{code, recovery_notice(code), Tone::warning}}}));
             };
         })}));
}

Screen* sign_in_screen(Station& station) {
    Screen* screen = form_screen(
        station, {"sign-in",
                  say("Sign in"),
                  {},
                  {{"name", say("Name or badge")}, {"pin", say("PIN"), Field::Kind::secret}},
                  say("Sign in"),
                  [&station](Form& form) {
                      station.with_session([&station, typed = form.answers()](Session& session) {
                          session.sign_in(typed.text("name"), typed.text("pin"));
                          return [&station] { show_start(station); };
                      });
                      form.set_text("pin", "");
                  }});
    screen->remove_action(Qt::Key_F1);
    screen->set_action(Qt::Key_F2, say("Lost PIN"), [&station] { show_recovery(station); });
    screen->set_action(Qt::Key_F6, say("Settings"), [&station] { show_settings(station); });
    return screen;
}

void follow_scan(Station& station, const std::string& text) {
    if (std::ranges::count(module_choices(station), keyword(text),
                           [](const Phrase& model) { return keyword(model.text()); }) > 0) {
        show_receiving(station, text);
        return;
    }
    station.with_session([&station, text](Session& session) -> Next {
        if (const auto lots = list_lots(session.db, {.text = text, .with_work_left = true});
            lots.size() == 1) {
            return [&station, id = lots.front().id] { work_on_lot(station, id); };
        }
        if (!has_lot(session.db, text)) {
            throw InputError(say("\"{}\" is neither a module nor one open lot.", text));
        }
        return [&station, text] { show_lot(station, text); };
    });
}

void show_open_lots(Station& station, Screen* screen, const Menu& menu,
                    const std::vector<LotListing>& lots) {
    std::vector<MenuEntry> entries;
    entries.reserve(lots.size());
    for (const auto& lot : lots) {
        entries.push_back(lot_entry(lot, [&station, id = lot.id] { work_on_lot(station, id); }));
    }
    menu.fill(entries, say("None. To begin, press F2 or scan a module's model."));
    entries.empty() ? screen->set_action(Qt::Key_Return, say("Receive a lot"),
                                         [&station] { show_receiving(station); })
                    : screen->set_action(Qt::Key_Return, say("Resume"),
                                         [menu, entries] { entries.at(menu.current()).choose(); });
    if (station.shell.front() == screen) {
        menu.focus();
    }
}

Screen* home_screen(Station& station) {
    auto* screen = new Screen("home", say("LCD module inspection"));
    QBoxLayout* card = add_card(screen->body, 1);
    card->addWidget(make_label(say("Lots to finish"), TextSize::lead));
    const Menu menu(screen, card, say("Resume"));
    QLabel* warnings = make_label();
    card->addWidget(warnings);
    screen->on_front = [&station, screen, menu, warnings] {
        station.with_session([=, &station](Session& session) {
            close_abandoned_attempts(session);
            return [=, &station,
                    lots = list_lots(session.db, {.with_work_left = true, .most = 300}),
                    held = list_lots(session.db, {.status = LotStatus::held}).size()] {
                show_open_lots(station, screen, menu, lots);
                const Phrase words = joined(
                    {held == 0 ? Phrase() : say("Held lots that wait at the QA desk: {}.", held),
                     station.view.clock_warning},
                    " ");
                set_label(warnings, words, Tone::warning);
                warnings->setVisible(!words.empty());
            };
        });
    };
    screen->on_scan = [&station](const std::string& text) { follow_scan(station, text); };
    screen->set_action(Qt::Key_F2, say("Receive a lot"), [&station] { show_receiving(station); });
    screen->set_action(Qt::Key_F3, say("History"), [&station] { show_history(station); });
    screen->set_action(Qt::Key_F4, say("QA desk"), [&station] { show_qa_desk(station); });
    screen->set_action(Qt::Key_F5, say("Check the jig"), [&station] { show_jig_check(station); });
    screen->set_action(Qt::Key_F6, say("Settings"), [&station] { show_settings(station); });
    if (station.view.has_accounts) {
        screen->set_action(Qt::Key_F8, say("Sign out"), [&station] {
            station.with_session([&station](Session& session) {
                session.sign_out();
                return [&station] { show_start(station); };
            });
        });
    }
    return screen;
}

} // namespace

void show_start(Station& station, const Next& then) {
    station.with_session([&station, then](Session&) {
        return [&station, then] {
            station.shell.pop_to(0, station.view.needs_sign_in ? sign_in_screen(station)
                                                               : home_screen(station));
            station.shell.front()->notify(std::exchange(station.jig_trouble, {}));
            if (then) {
                then();
            }
        };
    });
}

void show_settings(Station& station) {
    const Preferences& now = station.preferences;
    const bool has_accounts = station.view.has_accounts;
    std::vector<Field> fields{{"language",
                               "Language · 语言 · 語言",
                               Field::Kind::choice,
                               std::to_string(choose(now.language, language_tags, {})),
                               {language_names.begin(), language_names.end()}},
                              {"paper",
                               say("Paper for reports"),
                               Field::Kind::choice,
                               now.letter_paper ? "1" : "0",
                               {"A4", "Letter"}},
                              {"pace", say("Seconds for each picture in auto-advance"),
                               Field::Kind::number,
                               decimal_text(std::int64_t{now.pace_ms} * 1000)}};
    if (!has_accounts) {
        fields.push_back(
            {"name", say("Your name, for the records"), Field::Kind::text, station.view.who.name});
    }
    Screen* screen = form_screen(
        station, {"settings", say("Settings"),
                  say("lcdqc {} · jig: {} · records: {}", software_version(), station.setup.jig,
                      station.setup.database),
                  fields, say("Keep"), [&station, has_accounts](Form& form) {
                      const std::int64_t pace = parse_decimal(form.text("pace")) / 1000;
                      if (pace < 500 || pace > 10'000) {
                          throw InputError(say("The pace must be 0.5 to 10 seconds."));
                      }
                      if (!has_accounts) {
                          station.with_session(
                              [name = required_text(form.text("name"), say("The operator's name"),
                                                    64)](Session& session) {
                                  session.call(name);
                                  return Next();
                              });
                      }
                      station.preferences = {language_tags.at(form.index("language")),
                                             station.preferences.auto_advance,
                                             static_cast<int>(pace), form.index("paper") == 1};
                      station.save_preferences();
                      set_screen_language(station.preferences.language);
                      show_start(station);
                  }});
    screen->set_action(Qt::Key_F10, say("Quit"), [&station] { station.shell.close(); });
    station.shell.push(screen);
}

} // namespace lcdqc::ui
