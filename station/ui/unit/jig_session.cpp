#include "station/ui/unit/jig_session.hpp"

#include "station/ui/unit/jig_screens.hpp"

namespace lcdqc::ui {
namespace {

/// Work at one socket, which has the window until it ends.
class JigSession {
public:
    JigSession(Station& station, Stand& stand, const JigWork& work)
        : station_(station), screens_(station),
          person_(
              screens_, [this](const std::function<void()>& news) { mailbox_.post(news); }, stand,
              station.setup.time_scale) {
        screens_.on_storing_failed = [this] { closes_window_ = false; };
        screens_.attend(person_);
        station_.wind_up = [this] {
            closes_window_ = true;
            person_.leave_work();
            screens_.retry_storing();
        };
        thread_ = start_jig_thread(
            station,
            [this, work, &stand](Session& session) { return work(session, stand, person_); },
            [this](const Next& next) { mailbox_.post([this, next] { end(next); }); });
    }
    JigSession(const JigSession&) = delete;
    JigSession& operator=(const JigSession&) = delete;
    ~JigSession() {
        if (thread_.joinable()) {
            person_.leave_work(true);
            thread_.join();
        }
    }

private:
    void end(const Next& next) {
        thread_.join();
        station_.wind_up = {};
        screens_.withdraw();
        if (closes_window_) {
            station_.shell.close();
        } else if (next) {
            screens_.under()->attempt(next);
        }
    }

    Station& station_;
    JigScreens screens_;
    Mailbox mailbox_;
    WindowOperator person_;
    bool closes_window_ = false;
    std::thread thread_;
};

} // namespace

std::thread start_jig_thread(const Station& station, const std::function<Next(Session&)>& work,
                             const std::function<void(const Next&)>& ended) {
    return std::thread([work, ended, path = station.setup.database, who = station.view.who] {
        Next next;
        try {
            Database own(path);
            Session session(own, who);
            next = work(session);
        } catch (...) {
            next = [failure = std::current_exception()] { std::rethrow_exception(failure); };
        }
        ended(next);
    });
}

void work_at_jig(Station& station, const JigWork& work, int socket) {
    if (station.wind_up) {
        throw InputError(say("The sockets are at work. Stop them first."));
    }
    station.jig_work = std::make_shared<JigSession>(station, station.stand(socket), work);
}

} // namespace lcdqc::ui
