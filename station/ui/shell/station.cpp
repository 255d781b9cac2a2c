#include "station/ui/shell/station.hpp"

#include "db/lots.hpp"
#include "inspection/text/errors.hpp"
#include "reports/print/language.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/publishing.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QProgressBar>
#include <QSettings>
#include <QTimer>

namespace lcdqc::ui {
namespace {

StationView view_of(const Session& session, bool has_plant) {
    StationView view{session.identity()};
    try {
        const Database& db = session.db;
        view.needs_sign_in = session.needs_sign_in();
        view.has_accounts = !people(db).empty();
        view.holds_simulated = holds_simulated(db).value_or(false);
        view.status =
            joined({has_plant ? say("Plant: {}", backlog_words(backlog_of(db))) : Phrase(),
                    view.needs_sign_in ? Phrase() : Phrase(session.name())},
                   "  ·  ");
        view.plant_trouble = joined({db.sync_state("error"), db.sync_state("damage")}, ". ");
        view.clock_warning = session.clock_warning();
        view.suppliers = recent_suppliers(db);
    } catch (const std::exception&) {
        view.status = say("The database cannot be read");
    }
    return view;
}

} // namespace

Station::Station(StationSetup with)
    : setup(std::move(with)), clerk_(std::in_place, setup.database, setup.operator_name) {
    const QSettings saved(QString::fromStdString(setup.preferences), QSettings::IniFormat);
    const std::string language = saved.value("language").toString().toStdString();
    preferences = {!setup.language.empty()             ? setup.language
                   : contains(language_tags, language) ? language
                                                       : "en",
                   saved.value("auto_advance").toBool(),
                   std::clamp(saved.value("pace_ms", preferences.pace_ms).toInt(), 500, 10'000),
                   saved.value("letter_paper").toBool()};
    set_screen_language(preferences.language);
    if (!setup.plant.empty()) {
        forwarder_ = std::make_unique<Forwarder>(setup.database, setup.plant);
        auto* timer = new QTimer(&shell);
        QObject::connect(timer, &QTimer::timeout, &shell, [this] {
            if (!std::exchange(refreshing_, true)) {
                give([](Session&) { return Next(); }, [this](const Next&) { refreshing_ = false; });
            }
        });
        timer->start(2000);
    }
    shell.may_close = [this] {
        if (wind_up) {
            std::function{wind_up}();
        }
        return !wind_up;
    };
    shell.push(new Screen("starting", say("LCD module inspection")));
}

Station::~Station() {
    cancelled_ = true;
    jig_work.reset();
    clerk_.reset();
}

Stand& Station::stand() {
    stand_ =
        stand_ ? std::move(stand_) : std::make_unique<Stand>(setup.jig, StandOptions{setup.camera});
    return *stand_;
}

void Station::save_preferences() {
    QSettings saved(QString::fromStdString(setup.preferences), QSettings::IniFormat);
    saved.setValue("language", QString::fromStdString(preferences.language));
    saved.setValue("auto_advance", preferences.auto_advance);
    saved.setValue("pace_ms", preferences.pace_ms);
    saved.setValue("letter_paper", preferences.letter_paper);
}

PrintOptions Station::print_options() const {
    return {language_for(preferences.language),
            preferences.letter_paper ? Paper::letter : Paper::a4};
}

void Station::show_view(const StationView& latest) {
    view = latest;
    shell.set_status(view.status,
                     simulated() || view.holds_simulated ? say("SIMULATED") : Phrase());
}

void Station::give(const std::function<Next(Session&)>& job,
                   const std::function<void(const Next&)>& done) {
    clerk_->give([this, job, done](Session& session) {
        Next next;
        try {
            next = job(session);
        } catch (...) {
            next = [failure = std::current_exception()] { std::rethrow_exception(failure); };
        }
        mailbox_.post([this, done, next, latest = view_of(session, !setup.plant.empty())] {
            show_view(latest);
            done(next);
        });
    });
}

void Station::with_session(const std::function<Next(Session&)>& job) {
    holds_.push_back(shell.hold_input());
    give(job, [this, origin = QPointer<Screen>(shell.front())](const Next& next) {
        if (next && !origin.isNull()) {
            shell.front()->carry_on(next);
        }
        holds_.pop_front();
    });
}

void Station::in_background(const Phrase& title,
                            const std::function<Next(const RecordSource&, const Progress&)>& job,
                            bool may_use_plant) {
    with_progress(title, [this, job, from_plant = may_use_plant && reads_plant](
                             Session& session, const Progress& progress) {
        return from_plant ? job(Plant(setup.plant, &cancelled_), progress)
                          : job(session.db, progress);
    });
}

void Station::with_progress(const Phrase& title,
                            const std::function<Next(Session&, const Progress&)>& job) {
    auto* busy = new Screen("busy", title);
    QBoxLayout* card = add_card(busy->body, 1);
    QLabel* count = make_label(say("Working…"), TextSize::lead);
    count->setAlignment(Qt::AlignCenter);
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    card->addStretch();
    card->addWidget(count);
    card->addWidget(bar);
    card->addStretch();
    busy->set_action(Qt::Key_F1, say("Cancel"), [this] { cancelled_ = true; });
    shell.push(busy);

    const auto done = std::make_shared<std::atomic<std::int64_t>>(0);
    auto* timer = new QTimer(busy);
    QObject::connect(timer, &QTimer::timeout, busy, [done, count] {
        if (*done > 0) {
            set_label(count, say("Working… {} so far", done->load()));
        }
    });
    timer->start(100);

    cancelled_ = false;
    give(
        [this, job, done](Session& session) {
            return job(session, [&](std::int64_t so_far) {
                *done = so_far;
                if (cancelled_) {
                    throw InputError(say("Cancelled"));
                }
            });
        },
        [this](const Next& next) {
            shell.pop();
            if (next) {
                shell.front()->attempt(next);
            }
        });
}

} // namespace lcdqc::ui
