#include "station/ui/shell/station.hpp"

#include "db/looking.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/wording.hpp"
#include "reports/print/language.hpp"
#include "station/ui/shell/header_bar.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/people.hpp"

#include <QPointer>
#include <QTimer>

namespace lcdqc::ui {
namespace {

StationView view_of(const Session& session, bool has_plant) {
    StationView view{session.identity()};
    try {
        const Database& db = session.db;
        view.site = load_site(db);
        use_time_zone(view.site.time_zone);
        view.needs_sign_in = session.needs_sign_in();
        view.has_accounts = !people(db).empty();
        view.is_qa = session.may_act_as(Role::qa);
        view.holds_simulated = holds_simulated(db).value_or(false);
        view.looking = load_looking_rules(db);
        view.status =
            joined({offline_warning(db.offline_since()),
                    has_plant ? say("Plant: {}", backlog_words(backlog_of(db))) : Phrase(),
                    view.needs_sign_in ? Phrase() : Phrase(session.name())},
                   "  ·  ");
        view.plant_trouble =
            joined({db.sync_state("error"), db.sync_state("damage"), plant_warnings(db),
                    db.is_incomplete() ? incomplete_warning() : Phrase()},
                   ". ");
        view.heard = db.sync_state("heard");
        view.clock_warning = session.clock_warning();
        view.suppliers = recent_suppliers(db);
        view.part_numbers = load_part_numbers(db);
        view.specs = plant_specs(db);
    } catch (const std::exception&) {
        view.status = say("The database cannot be read");
    }
    return view;
}

} // namespace

Station::Station(StationSetup with)
    : setup(std::move(with)), preferences(setup.preferences),
      clerk_(std::in_place, setup.database, setup.operator_name), shell(setup.time_scale) {
    preferences.language = setup.language.empty() ? preferences.language : setup.language;
    set_screen_language(preferences.language);
    reads_plant = setup.desk && !setup.plant.empty();
    if (!setup.plant.empty()) {
        forwarder_ = std::make_unique<Forwarder>(setup.database, setup.plant);
        auto* timer = new QTimer(&shell);
        QObject::connect(timer, &QTimer::timeout, &shell, [this] {
            if (!std::exchange(refreshing_, true)) {
                run(
                    shell.front(),
                    [this, before = view.heard](Session& session, const Pulse&) {
                        return session.db.sync_state("heard") == before
                                   ? Next()
                                   : Next([this] { shell.front()->plant_answered(); });
                    },
                    Wait::not_at_all);
            }
        });
        timer->start(2000);
    }
    shell.may_close = [this] {
        if (wind_up) {
            std::function{wind_up}();
            return !wind_up;
        }
        return std::ranges::all_of(shell.findChildren<QWidget*>(), [](QWidget* each) {
            auto* screen = dynamic_cast<Screen*>(each);
            return screen == nullptr || screen->lets_window_close();
        });
    };
    auto* blank = new Screen(*this, "starting", say("LCD module inspection"));
    blank->clear_actions();
    shell.start_with(blank);
}

Station::~Station() {
    cancelled = true;
    jig_work.reset();
    clerk_.reset();
}

Sockets& Station::sockets() {
    if (!sockets_) {
        Words jigs{setup.jig};
        jigs.insert(jigs.end(), setup.more_jigs.begin(), setup.more_jigs.end());
        sockets_.emplace(jigs, StandOptions{setup.camera});
    }
    return *sockets_;
}

std::pair<std::vector<JigPapers>, Phrase> Station::take_sockets() {
    std::vector<JigPapers> papers;
    std::vector<Phrase> troubles;
    for (int socket = 0; socket < (sockets_ ? sockets_->size() : 1); ++socket) {
        try {
            papers.push_back(stand(socket).papers());
        } catch (const Problem& problem) {
            const bool several = sockets_ && sockets_->size() > 1;
            troubles.push_back(
                joined({several ? sockets_->names()[socket] : "", problem.message()}, ": "));
        }
    }
    return {papers, joined(troubles, " ")};
}

void Station::fit_camera(bool fitted) {
    for (int socket = 0; simulated() && socket < sockets().size(); ++socket) {
        stand(socket).fit_camera(fitted);
    }
}

PrintOptions Station::print_options() const {
    return {language_for(preferences.language),
            preferences.letter_paper ? Paper::letter : Paper::a4};
}

void Station::run(Screen* origin, const std::function<Next(Session&, const Pulse&)>& job,
                  Wait wait) {
    cancelled = cancelled && wait == Wait::not_at_all;
    holds_.push_back(wait == Wait::not_at_all ? nullptr
                     : wait == Wait::briefly  ? shell.hold_input()
                                              : shell.hold_input([this] { cancelled = true; }));
    const auto finish = [this, origin = QPointer<Screen>(origin)](const StationView& latest,
                                                                  const Next& next) {
        view = latest;
        refreshing_ = false;
        shell.header->set_status(view.status, (simulated() && !setup.desk) || view.holds_simulated);
        if (next && shell.holds(origin)) {
            origin->carry_on(next);
        }
        holds_.pop_front();
    };
    clerk_->give([this, job, finish](Session& session) {
        Next next;
        try {
            next = job(session, [this](std::int64_t so_far) {
                shell.work_done = so_far;
                if (cancelled) {
                    throw InputError(say("Cancelled"));
                }
            });
        } catch (...) {
            next = [failure = std::current_exception()] { std::rethrow_exception(failure); };
        }
        mailbox_.post(std::bind_front(finish, view_of(session, !setup.plant.empty()), next));
    });
}

} // namespace lcdqc::ui
