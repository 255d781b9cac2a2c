#include "db/lots.hpp"
#include "inspection/text/errors.hpp"
#include "reports/print/language.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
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
         [&station](Form& form) {
             const std::string code =
                 recover_pin(station.db, form.text("name"), form.text("code"), form.text("pin"));
             station.shell.replace(
                 document_screen(station, "recovery", say("Recovery code"),
                                 {.blocks = {Banner{code, recovery_notice(code), Tone::warning}}}));
         }}));
}

Screen* sign_in_screen(Station& station) {
    Screen* screen = form_screen(
        station, {"sign-in",
                  say("Sign in"),
                  {},
                  {{"name", say("Name or badge")}, {"pin", say("PIN"), Field::Kind::secret}},
                  say("Sign in"),
                  [&station](Form& form) {
                      const std::string pin = form.text("pin");
                      form.set_text("pin", "");
                      station.session.sign_in(form.text("name"), pin);
                      show_start(station);
                  }});
    screen->remove_action(Qt::Key_F1);
    screen->set_action(Qt::Key_F2, say("Lost PIN"), [&station] { show_recovery(station); });
    screen->set_action(Qt::Key_F6, say("Settings"), [&station] { show_settings(station); });
    return screen;
}

std::vector<MenuEntry> open_lots(Station& station) {
    std::vector<MenuEntry> entries;
    for (const auto& lot : list_lots(station.db, {.with_work_left = true, .most = 300})) {
        entries.push_back(
            {say("{}: {} from {}", title_of(lot.status), lot.module, lot.receipt.supplier),
             say("Lot {} · {} units · opened {} · {}", lot.receipt.lot_number, lot.size,
                 lot.opened.at.substr(0, 10), lot.id),
             [&station, id = lot.id] { work_on_lot(station, id); }});
    }
    return entries;
}

void follow_scan(Station& station, const std::string& text) {
    if (std::ranges::count(module_choices(station), keyword(text),
                           [](const Phrase& model) { return keyword(model.text()); }) > 0) {
        show_receiving(station, text);
    } else if (const auto lots = list_lots(station.db, {.text = text, .with_work_left = true});
               lots.size() == 1) {
        work_on_lot(station, lots.front().id);
    } else if (has_lot(station.db, text)) {
        show_lot(station, text);
    } else {
        throw InputError(say("\"{}\" is neither a module nor one open lot.", text));
    }
}

Screen* home_screen(Station& station) {
    auto* screen = new Screen("home", say("LCD module inspection"));
    QBoxLayout* card = add_card(screen->body, 1);
    card->addWidget(make_label(say("Lots to finish"), TextSize::lead));
    const Menu menu(screen, card, say("Resume"));
    screen->on_front = [&station, screen, menu] {
        station.refresh_status();
        const auto lots = open_lots(station);
        menu.fill(lots, say("None. To begin, press F2 or scan a module's model."));
        lots.empty() ? screen->set_action(Qt::Key_Return, say("Receive a lot"),
                                          [&station] { show_receiving(station); })
                     : screen->set_action(Qt::Key_Return, say("Resume"),
                                          [menu, lots] { lots.at(menu.current()).choose(); });
        menu.focus();
        screen->notify(station.session.clock_warning(), Tone::warning);
    };
    screen->on_scan = [&station](const std::string& text) { follow_scan(station, text); };
    screen->set_action(Qt::Key_F2, say("Receive a lot"), [&station] { show_receiving(station); });
    screen->set_action(Qt::Key_F3, say("History"), [&station] { show_history(station); });
    screen->set_action(Qt::Key_F4, say("QA desk"), [&station] { show_qa_desk(station); });
    screen->set_action(Qt::Key_F5, say("Check the jig"), [&station] { show_jig_check(station); });
    screen->set_action(Qt::Key_F6, say("Settings"), [&station] { show_settings(station); });
    if (!people(station.db).empty()) {
        screen->set_action(Qt::Key_F8, say("Sign out"), [&station] {
            station.session.sign_out();
            show_start(station);
        });
    }
    return screen;
}

} // namespace

void show_start(Station& station) {
    station.refresh_status();
    station.shell.pop_to(0, station.session.needs_sign_in() ? sign_in_screen(station)
                                                            : home_screen(station));
}

void show_settings(Station& station) {
    const Preferences& now = station.preferences;
    const bool has_accounts = !people(station.db).empty();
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
            {"name", say("Your name, for the records"), Field::Kind::text, station.session.name()});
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
                          station.session.call(form.text("name"));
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
