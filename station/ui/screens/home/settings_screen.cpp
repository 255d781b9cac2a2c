#include "station/ui/screens/home/settings_screen.hpp"

#include "reports/content/wording.hpp"
#include "reports/print/language.hpp"
#include "station/ui/screens/common/file_screen.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/home/start.hpp"

namespace lcdqc::ui {
namespace {

int parse_pace(const std::string& seconds) {
    const std::int64_t pace = parse_decimal(seconds) / 1000;
    if (pace < 500 || pace > 10'000) {
        throw InputError(say("The pace must be 0.5 to 10 seconds."));
    }
    return static_cast<int>(pace);
}

std::vector<Field> settings_fields(const Station& station) {
    using enum Field::Kind;
    const Preferences& now = station.preferences;
    std::vector<Field> fields{
        {"language",
         "Language · 语言 · 語言",
         choice,
         std::to_string(choose(now.language, language_tags, {})),
         {language_names.begin(), language_names.end()}},
        {"paper", say("Paper for reports"), choice, now.letter_paper ? "1" : "0", {"A4", "Letter"}},
        {"pace",
         say("Seconds for each picture in auto-advance"),
         number,
         decimal_text(std::int64_t{now.pace_ms} * 1000),
         {},
         checked_by(parse_pace)}};
    if (!station.view.has_accounts) {
        fields.push_back(required_field("name", say("Your name, for the records"), 64));
        fields.back().value = station.view.who.name;
    }
    return fields;
}

} // namespace

SettingsScreen::SettingsScreen(Station& at)
    : FormScreen(at, "settings", say("Settings"), {}, settings_fields(at), say("Keep")) {
    const StationSetup& setup = station.setup;
    form->set_hint("pace", say("No picture turns before QA's least time of {}.",
                               seconds_text(station.view.looking.least_ms)));
    above->addWidget(make_label(station.simulated() ? say("Training, on the simulated jig")
                                                    : say("Jig: {}", setup.jig),
                                TextSize::lead));
    above->addWidget(make_label(say("lcdqc {} · records: {}", software_version(), setup.database),
                                TextSize::small, Tone::faint));
    if (!setup.real_jig.empty()) {
        set_action(Qt::Key_F3, say("Leave training"),
                   [this] { switch_to(station.setup.real_jig); });
    } else {
        set_action(Qt::Key_F2, say("Choose the jig"), [this] {
            open<FileScreen>(FileRequest{say("Choose the jig"), {".toml"}},
                             std::bind_front(&SettingsScreen::ask_to_use, this));
        });
    }
    if (!station.simulated()) {
        set_action(Qt::Key_F3, say("Switch to training"), [this] { switch_to("sim"); });
    }
    set_action(Qt::Key_F5, say("Quit"), [this] {
        open<ConfirmScreen>(Question{say("Quit"), "lcdqc",
                                     say("The window closes. Every record is stored already.")},
                            [this](const Answers&) { station.shell.close(); });
    });
}

void SettingsScreen::submit() {
    Preferences& chosen = station.preferences;
    chosen.language = language_tags.at(form->index("language"));
    chosen.pace_ms = parse_pace(form->text("pace"));
    chosen.letter_paper = form->index("paper") == 1;
    chosen.save();
    set_screen_language(chosen.language);
    fetch(
        [name = form->text("name")](Session& session) {
            if (!name.empty()) {
                session.call(name);
            }
            return true;
        },
        [this](bool) { show_start(station); });
}

void SettingsScreen::ask_to_use(const std::string& path) {
    // It needs QA, since another file could set a failed check or a calibration date aside.
    open<RulingScreen>(
        Question{say("Choose the jig"), say("Jig: {}", join(Sockets({path}).names())),
                 station.simulated() ? say("The window opens again on this jig, with the real "
                                           "records in place of training's.")
                                     : say("The window opens again on this jig.")},
        Approval::qa,
        [](Session& session, const Answers&) { return Phrase(session.author(Role::qa).name); },
        [this, path] {
            station.preferences.jig = path;
            station.preferences.save();
            switch_to(path);
        });
}

void SettingsScreen::switch_to(const std::string& jig) {
    station.next_jig = jig;
    station.shell.close();
}

} // namespace lcdqc::ui
