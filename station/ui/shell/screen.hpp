#pragma once

#include "station/ui/shell/action_bar.hpp"
#include "station/ui/widgets/notice.hpp"

namespace lcdqc {
class Session;
class RecordSource;
} // namespace lcdqc

namespace lcdqc::ui {

class Station;

/// What to do on the window's thread when a job has ended. It may be empty.
using Next = std::function<void()>;
/// Told how much of a long job is done. It throws once the job is cancelled.
using Pulse = std::function<void(std::int64_t)>;

/// One page of the window. Each of its actions is both a key and a button. None has a letter or
/// digit for its key, so nothing that a scanner types can set one off.
class Screen : public QWidget {
public:
    /// `name` is for tests and screenshots. F1 goes back until it is given something else to do.
    Screen(Station& at, const char* name, Phrase title);

    /// Adds an action, or replaces the one with that key.
    void set_action(Qt::Key key, const Phrase& label, std::function<void()> act);
    /// The action of `commit_key`, for what cannot be undone.
    void set_commit(const Phrase& label, std::function<void()> act);
    /// One that only stops something, and so counts however soon it is pressed.
    void set_stop(Qt::Key key, const Phrase& label, std::function<void()> act);
    void remove_action(Qt::Key key);
    void clear_actions();
    [[nodiscard]] const Actions& actions() const { return actions_; }
    [[nodiscard]] const Phrase& title() const { return title_; }
    void set_title(const Phrase& title);

    /// Takes any notice down, runs `act`, and shows any Problem that it throws.
    void attempt(const std::function<void()>& act);
    /// The same, but it leaves the notice up.
    void carry_on(const std::function<void()>& act);
    void notify(const Phrase& message, Tone tone = Tone::bad);
    /// After each good sync. It reads again if the plant had failed it.
    void plant_answered();
    /// Closes it, with any screens over it, and tells the one beneath what happened.
    void leave(const Phrase& news = {}, Tone tone = Tone::good);

    /// Called when it comes to the front, at first and again later.
    virtual void entered() {}
    /// Called when text comes and no field has the focus. It may give the focus to one.
    virtual void typing_began() {}
    /// Takes what was scanned while no field had the focus. False if a scan means nothing here.
    virtual bool scanned(const std::string& /*text*/) { return false; }
    /// True if the Enter key has done something other than its button, such as leave a field.
    virtual bool steps_on_enter() { return false; }
    /// Whether Tab after text in a field does what Enter does. Many scanners end a scan with it.
    [[nodiscard]] virtual bool expects_scans() const { return false; }
    /// False if the window must not close yet, because of what was typed here.
    virtual bool lets_window_close() { return true; }
    /// The jig's start button or pedal.
    virtual void start_pressed() {}

    Station& station;

protected:
    /// Puts a new screen over this one.
    template <typename Kind, typename... Arguments>
    void open(Arguments&&... arguments) {
        cover_with(new Kind(station, std::forward<Arguments>(arguments)...));
    }

    // Each runs `work` on the database's thread while input waits, and then gives its result to
    // `done` here, unless the screen has gone. So `work` must hold copies, and touch no widget.
    template <typename Work, typename Done>
    void fetch(Work work, Done done) {
        run([=](Session& session,
                const Pulse&) -> Next { return std::bind_front(done, work(session)); },
            false);
    }
    /// For long work that only reads, from this station's records or the plant's. Esc cancels it.
    template <typename Work, typename Done>
    void read(bool from_plant, Work work, Done done) {
        run_reading(from_plant, [=](const RecordSource& source, const Pulse& pulse) -> Next {
            return std::bind_front(done, work(source, pulse));
        });
    }

    /// Where the screen's content goes.
    QBoxLayout* body;

private:
    void cover_with(Screen* screen);
    void run(const std::function<Next(Session&, const Pulse&)>& job, bool cancellable);
    void run_reading(bool from_plant,
                     const std::function<Next(const RecordSource&, const Pulse&)>& job);

    Phrase title_;
    Notice* notice_;
    Actions actions_;
    bool awaits_plant_ = false; ///< Its last reading from the plant brought nothing.
};

} // namespace lcdqc::ui
