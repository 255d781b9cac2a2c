#include "station/ui/shell/station.hpp"

#include "db/lots.hpp"
#include "inspection/text/errors.hpp"
#include "reports/print/language.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/publishing.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QProgressBar>
#include <QSettings>
#include <QTimer>

namespace lcdqc::ui {

Station::Station(StationSetup with)
    : setup(std::move(with)), db(setup.database), session(db, setup.operator_name) {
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
        QObject::connect(timer, &QTimer::timeout, &shell, [this] { refresh_status(); });
        timer->start(2000);
    }
    shell.may_close = [this] { return !before_closing || std::function(before_closing)(); };
    refresh_status();
}

Station::~Station() {
    cancelled_ = true;
    join_job();
}

Stand& Station::stand() {
    stand_ = stand_ ? std::move(stand_) : std::make_unique<Stand>(setup.jig);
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

void Station::refresh_status() {
    try {
        shell.set_status(
            joined(
                {setup.plant.empty() ? Phrase() : say("Plant: {}", backlog_words(backlog_of(db))),
                 session.needs_sign_in() ? Phrase() : Phrase(session.name())},
                "  ·  "),
            simulated() || holds_simulated(db).value_or(false) ? say("SIMULATED") : Phrase());
    } catch (const StorageError&) {
        shell.set_status(say("The database cannot be read"),
                         simulated() ? say("SIMULATED") : Phrase());
    }
}

void Station::join_job() {
    if (job_.joinable()) {
        job_.join();
    }
}

void Station::in_background(const Phrase& title, const Job& job, bool may_use_plant) {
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

    join_job();
    cancelled_ = false;
    job_ = std::thread([this, job, done, from_plant = may_use_plant && reads_plant] {
        std::function<void()> next;
        try {
            const std::unique_ptr<RecordSource> source =
                from_plant ? std::unique_ptr<RecordSource>(
                                 std::make_unique<Plant>(setup.plant, &cancelled_))
                           : std::make_unique<Database>(setup.database);
            next = job(*source, [&](std::int64_t so_far) {
                *done = so_far;
                if (cancelled_) {
                    throw InputError(say("Cancelled"));
                }
            });
        } catch (...) {
            next = [failure = std::current_exception()] { std::rethrow_exception(failure); };
        }
        mailbox_.post([this, next] {
            join_job();
            shell.pop();
            shell.front()->attempt(next);
        });
    });
}

} // namespace lcdqc::ui
