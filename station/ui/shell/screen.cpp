#include "station/ui/shell/screen.hpp"

#include "db/plant/plant.hpp"
#include "station/ui/shell/station.hpp"

namespace lcdqc::ui {

Screen::Screen(Station& at, const char* name, Phrase title)
    : station(at), body(make_row()), title_(std::move(title)), notice_(new Notice) {
    setObjectName(name);
    QBoxLayout* column = make_column(this);
    column->setContentsMargins(px(8), px(8), px(8), px(8));
    column->addLayout(body, 1);
    column->addWidget(notice_);
    set_action(Qt::Key_F1, say("Back"), [this] { leave(); });
}

void Screen::set_action(Qt::Key key, const Phrase& label, std::function<void()> act) {
    actions_[key] = {label, std::move(act)};
    station.shell.changed(this);
}

void Screen::set_commit(const Phrase& label, std::function<void()> act) {
    actions_[commit_key] = {label, std::move(act), true};
    station.shell.changed(this);
}

void Screen::set_stop(Qt::Key key, const Phrase& label, std::function<void()> act) {
    actions_[key] = {.label = label, .act = std::move(act), .at_once = true};
    station.shell.changed(this);
}

void Screen::remove_action(Qt::Key key) {
    actions_.erase(key);
    station.shell.changed(this);
}

void Screen::clear_actions() {
    actions_.clear();
    station.shell.changed(this);
}

void Screen::set_title(const Phrase& title) {
    title_ = title;
    station.shell.changed(this);
}

void Screen::attempt(const std::function<void()>& act) {
    notify({});
    carry_on(act);
}

void Screen::carry_on(const std::function<void()>& act) {
    // It may have closed this screen before it throws.
    try {
        act();
    } catch (const Problem& problem) {
        station.shell.front()->notify(problem.message());
    } catch (const std::exception& error) {
        station.shell.front()->notify(say("Unexpected error: {}", error.what()));
    }
}

void Screen::notify(const Phrase& message, Tone tone) {
    notice_->set(message, tone);
}

void Screen::plant_answered() {
    if (awaits_plant_ && station.shell.takes_answers()) {
        attempt([this] { entered(); });
    }
}

void Screen::leave(const Phrase& news, Tone tone) {
    station.shell.dismiss(this);
    if (!news.empty()) {
        station.shell.front()->notify(news, tone);
    }
}

void Screen::cover_with(Screen* screen) {
    station.shell.back_to(this, screen);
}

void Screen::run(const std::function<Next(Session&, const Pulse&)>& job, bool cancellable) {
    station.run(this, job, cancellable ? Station::Wait::cancellably : Station::Wait::briefly);
}

void Screen::run_reading(bool from_plant,
                         const std::function<Next(const RecordSource&, const Pulse&)>& job) {
    awaits_plant_ = from_plant;
    run(
        [this, job, plant = from_plant ? station.setup.plant : "",
         cancelled = &station.cancelled](Session& session, const Pulse& pulse) -> Next {
            const Next next =
                plant.empty() ? job(session.db, pulse) : job(Plant(plant, cancelled), pulse);
            return [this, next] {
                awaits_plant_ = false;
                next();
            };
        },
        true);
}

} // namespace lcdqc::ui
