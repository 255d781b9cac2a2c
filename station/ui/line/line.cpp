#include "station/ui/line/line.hpp"

#include "reports/content/line_report.hpp"
#include "station/ui/screens/common/confirm_screen.hpp"
#include "station/ui/screens/production/units_screen.hpp"
#include "station/ui/screens/receiving/pull_screen.hpp"
#include "station/ui/shell/header_bar.hpp"
#include "station/ui/unit/jig_session.hpp"

#include <utility>

namespace lcdqc::ui {
namespace {

/// After this long, nobody can be sure which unit a scan was for.
constexpr int stale_pairing_ms = 60'000;

} // namespace

void work_on_line(Station& station, const LineWork& work) {
    if (station.wind_up) {
        throw InputError(say("The sockets are at work. Stop them first."));
    }
    if (const auto [taken, trouble] = station.take_sockets(); taken.empty()) {
        throw JigError(trouble);
    }
    station.jig_work = std::make_shared<Line>(station, work);
}

Line::Crewed::Crewed(Line& line, int socket, Stand& stand)
    : screens(line.station_),
      person(
          screens, line, socket,
          [&line](const std::function<void()>& news) { line.mailbox_.post(news); }, stand,
          line.station_.setup.time_scale) {
    screens.on_storing_failed = [&line] { line.closes_window_ = false; };
}

Line::Line(Station& station, LineWork work)
    : station_(station), work_(std::move(work)), under_(station.shell.front()),
      screen_(new LineScreen(station, work_.title, station.sockets().size(), !work_.order.empty(),
                             std::bind_front(&Line::turn_to, this))),
      pairing_(work_.needs_scans) {
    station_.shell.open(screen_);
    std::vector<Post> posts;
    for (const auto& name : station_.sockets().names()) {
        const auto socket = static_cast<int>(views_.size());
        views_.push_back({name});
        try {
            Stand& stand = station_.stand(socket);
            SocketOperator& person =
                crewed_.try_emplace(socket, *this, socket, stand).first->second.person;
            posts.push_back({stand, person, &person.stopped});
        } catch (const Problem& problem) {
            views_.back() = {
                .name = name, .state = SocketView::State::ended, .notice = problem.message()};
        }
    }
    screen_->on_scan = std::bind_front(&Line::take_scan, this);
    screen_->on_entered = [this] { redraw(); };
    stale_scan_.setSingleShot(true);
    QObject::connect(&stale_scan_, &QTimer::timeout, screen_, [this] {
        pairing_.forget();
        redraw();
    });
    station_.wind_up = [this] { wind_up(); };
    redraw();
    thread_ = start_jig_thread(
        station_,
        [this, posts](Session& session) {
            const auto endings = run_posts(session, posts, work_.work);
            return std::ranges::count(endings, Outcome::pass, &PostEnding::outcome) > 0
                       ? work_.when_done
                       : Next();
        },
        [this](const Next& next) { mailbox_.post([this, next] { end(next); }); });
}

Line::~Line() {
    if (thread_.joinable()) {
        for (auto& [socket, each] : crewed_) {
            each.person.leave_work(true);
        }
        thread_.join();
    }
}

void Line::change(int socket, const std::function<void(SocketView&)>& how) {
    SocketView& view = views_[socket];
    how(view);
    if (is(socket, SocketView::State::calling) && attended_ != socket &&
        std::ranges::count(callers_, socket) == 0) {
        callers_.push_back(socket);
    }
    if (auto& faults = crewed_.at(socket).hidden_faults;
        faults && view.last && view.state == SocketView::State::idle) {
        const auto [words, tone] = debriefing(*work_.spec, *std::exchange(faults, {}), *view.last);
        screen_->notify(words, tone);
    }
    // It may have begun to ask just before the work was to finish.
    if (finishing_ && is(socket, SocketView::State::free)) {
        choose(socket, Seating{});
    }
    redraw();
}

void Line::released(int socket) {
    std::erase(callers_, socket);
    views_[socket].state = SocketView::State::testing;
    if (attended_ == socket) {
        attended_.reset();
        crewed_.at(socket).screens.withdraw();
    }
    redraw();
}

void Line::order_moved(const OrderProgress& progress) {
    screen_->show_order(progress);
    for (SocketView& view : views_) {
        if (const auto own = progress.figures.sockets.find(view.name);
            own != progress.figures.sockets.end() && own->second.first.units > 0) {
            view.yield =
                say("{} of {}", yield_text(own->second.first.yield()), own->second.first.units);
        }
    }
    redraw();
}

void Line::stage_due(const Lot& lot, const SamplePull& pull) {
    if (!finishing_) {
        pairing_.forget();
        station_.shell.open(new PullScreen(station_, lot, pull, false));
        redraw();
    }
}

void Line::button_pressed(int socket) {
    if (!is(socket, SocketView::State::free)) {
        return;
    }
    if (station_.shell.front() == screen_) {
        screen_->attempt([&] { start(socket); });
    } else {
        views_[socket].take_new_unit();
        views_[socket].notice = say("It was started while another screen was up. Start it again.");
    }
}

void Line::turn_to(int socket) {
    if (is(socket, SocketView::State::free)) {
        start(socket);
    } else if (is(socket, SocketView::State::calling) && !attended_) {
        // The operator's hands go to another unit.
        pairing_.forget();
        attended_ = socket;
        std::erase(callers_, socket);
        Crewed& own = crewed_.at(socket);
        station_.shell.set_abort({});
        station_.shell.header->set_serial(views_[socket].serial);
        own.screens.attend(own.person);
        own.person.answer_call(views_[socket].call);
    }
}

void Line::start(int socket) {
    views_[socket].take_new_unit();
    follow(pairing_.started(socket));
}

void Line::take_scan(const std::string& text) {
    const auto free = first_in(SocketView::State::free);
    if (!free) {
        throw InputError(say("No socket is free, so that scan was ignored."));
    }
    if (views_.size() == 1) {
        pairing_.forget();
        pairing_.scanned(text);
    }
    follow(views_.size() == 1 ? pairing_.started(*free) : pairing_.scanned(text));
}

void Line::follow(const ScanPairing::Result& result) {
    stale_scan_.start(stale_pairing_ms);
    if (result.socket && is(*result.socket, SocketView::State::free)) {
        choose(*result.socket, {Seating::Kind::seated, result.serial});
    }
    screen_->notify(result.refusal);
    redraw();
}

void Line::choose(int socket, const Seating& seating) {
    SocketView& view = views_[socket];
    Crewed& own = crewed_.at(socket);
    const bool seated = seating.kind == Seating::Kind::seated;
    view.state = seated ? SocketView::State::testing : SocketView::State::idle;
    view.notice = {};
    if (seated) {
        view.take_new_unit();
        own.hidden_faults = station_.training.faults_for_next(*work_.spec);
        station_.training.faults.clear();
    }
    own.person.choose(seating, own.hidden_faults.value_or(Words{}));
}

void Line::ask_about_loss() {
    Field which{"socket", say("Which unit?"), Field::Kind::choice, "0"};
    std::vector<int> sockets;
    for (int socket = 0; socket < std::ssize(views_); ++socket) {
        if (is(socket, SocketView::State::free)) {
            sockets.push_back(socket);
            which.choices.push_back(
                say("{}: {}", say("Socket {}", socket + 1), views_[socket].wanted));
        }
    }
    station_.shell.open(
        new ConfirmScreen(station_,
                          {say("Dropped or missing"),
                           work_.title,
                           say("The next unit of the draw takes its place, on the record."),
                           {which, required_field("reason", say("What happened to it?"), 300)}},
                          [this, sockets](const Answers& typed) {
                              if (const int socket = sockets.at(typed.index("socket"));
                                  is(socket, SocketView::State::free)) {
                                  choose(socket, {Seating::Kind::lost, typed.text("reason")});
                              }
                              station_.shell.back_to(screen_);
                          }));
}

void Line::finish() {
    finishing_ = true;
    pairing_.forget();
    for (auto& [socket, each] : crewed_) {
        each.person.finishing = true;
        if (is(socket, SocketView::State::free)) {
            choose(socket, Seating{});
        }
    }
    redraw();
}

void Line::abort_tests() {
    for (auto& [socket, each] : crewed_) {
        if (is(socket, SocketView::State::testing) || is(socket, SocketView::State::calling)) {
            each.person.stop();
        }
    }
}

void Line::wind_up() {
    closes_window_ = true;
    for (auto& [socket, each] : crewed_) {
        each.person.leave_work();
        each.screens.retry_storing();
    }
}

void Line::end(const Next& next) {
    thread_.join();
    stale_scan_.stop();
    work_.work = {}; // With it goes the sockets' claim on their lot or order.
    station_.wind_up = {};
    if (attended_) {
        crewed_.at(*attended_).screens.withdraw();
    }
    station_.shell.set_abort({});
    const auto leave = [this, next] {
        station_.shell.back_to(under_);
        if (next) {
            under_->attempt(next);
        }
    };
    if (closes_window_) {
        station_.shell.close();
    } else if (std::ranges::none_of(views_,
                                    [](const SocketView& view) { return view.last.has_value(); })) {
        leave();
    } else {
        // The last verdicts stay up until the operator has dealt with their units.
        screen_->on_entered = [] {};
        screen_->on_scan = [](const std::string&) {};
        for (SocketView& view : views_) {
            view.state =
                view.state == SocketView::State::ended ? view.state : SocketView::State::idle;
        }
        screen_->show_sockets(views_, {}, say("The sockets have stopped. Empty them."));
        screen_->clear_actions();
        screen_->set_action(Qt::Key_F1, say("Back"), leave);
        screen_->set_action(Qt::Key_Return, say("Done"), leave);
        station_.shell.back_to(screen_);
    }
}

std::optional<int> Line::first_in(SocketView::State state) const {
    const auto found = std::ranges::find(views_, state, &SocketView::state);
    return found == views_.end() ? std::nullopt : std::optional<int>(found - views_.begin());
}

Phrase Line::instruction() const {
    if (!pairing_.waiting_scan().empty()) {
        return say("{} is scanned. Seat it, and start its socket.",
                   shortened(pairing_.waiting_scan(), 40));
    }
    if (!callers_.empty()) {
        return say("Socket {} needs you.", callers_.front() + 1);
    }
    if (!first_in(SocketView::State::free)) {
        return finishing_ ? say("It stops once the units in test have ended.")
                          : say("No socket needs you now.");
    }
    return views_.size() == 1
               ? say("Seat a unit, and scan it. If it has no serial, just start the socket.")
               : say("Scan a unit, seat it, and start its socket by its button, lid or tile.");
}

void Line::redraw() {
    const auto untested = std::ranges::find_if(views_, &SocketView::holds_untested_unit);
    const auto to_start = pairing_.unscanned_socket() ? pairing_.unscanned_socket()
                          : untested != views_.end() ? std::optional<int>(untested - views_.begin())
                                                     : first_in(SocketView::State::free);
    const auto leading =
        !pairing_.waiting_scan().empty() || callers_.empty() ? to_start : callers_.front();
    screen_->show_sockets(views_, leading, instruction());
    offer_actions();
    if (!attended_) {
        const bool busy =
            first_in(SocketView::State::testing) || first_in(SocketView::State::calling);
        // On a screen over the tiles, Esc only goes back.
        station_.shell.set_abort(busy && station_.shell.front() == screen_
                                     ? std::function([this] { abort_tests(); })
                                     : nullptr);
    }
}

void Line::offer_actions() {
    const auto offer = [&](Qt::Key key, const Phrase& label, bool possible,
                           const std::function<void()>& act) {
        screen_->set_action(key, label, possible ? act : nullptr);
    };
    offer(Qt::Key_F1, say("Stop"), !finishing_, [this] { finish(); });
    for (int socket = 0; socket < std::ssize(views_); ++socket) {
        offer(static_cast<Qt::Key>(Qt::Key_F2 + socket), say("Start {}", socket + 1),
              is(socket, SocketView::State::free), [this, socket] { turn_to(socket); });
    }
    const auto cover = [this](const std::function<void()>& open) {
        return [this, open] {
            open();
            redraw();
        };
    };
    if (!pairing_.waiting_scan().empty()) {
        offer(Qt::Key_F6, say("Cancel"), true, cover([this] { pairing_.forget(); }));
    } else if (pairing_.unscanned_socket()) {
        offer(Qt::Key_F6, say("It has no serial"), true,
              [this] { follow(pairing_.has_no_serial()); });
    } else if (work_.order.empty()) {
        offer(Qt::Key_F6, say("Dropped or missing"), first_in(SocketView::State::free).has_value(),
              cover([this] { ask_about_loss(); }));
    } else {
        offer(Qt::Key_F6, say("Repairs"), true, cover([this] {
                  station_.shell.open(new UnitsScreen(station_, work_.order, false));
              }));
    }
    // With several sockets Enter never starts one, since it could not say which.
    if (callers_.empty() && views_.size() == 1) {
        offer(Qt::Key_Return, say("Start the test"), is(0, SocketView::State::free),
              [this] { turn_to(0); });
    } else if (callers_.empty()) {
        offer(Qt::Key_Return, say("Go to the socket"), false, {});
    } else {
        offer(Qt::Key_Return, say("Go to socket {}", callers_.front() + 1), true,
              [this, socket = callers_.front()] { turn_to(socket); });
    }
}

} // namespace lcdqc::ui
