#pragma once

#include "station/ui/shell/clerk.hpp"
#include "station/ui/shell/mailbox.hpp"
#include "station/ui/shell/shell.hpp"
#include "station/workflow/stand.hpp"

#include <atomic>

namespace lcdqc {
class Forwarder;
struct PrintOptions;
} // namespace lcdqc

namespace lcdqc::ui {

struct StationSetup {
    std::string database;
    std::string jig = "sim";
    std::string operator_name;
    std::string plant;
    std::string modules;      ///< The folder of the user's specs.
    std::string preferences;  ///< The file that keeps them.
    std::string language;     ///< Instead of the preferred one.
    std::string reports;      ///< The folder that saving offers first.
    double time_scale = 1;    ///< Tests shorten the waits for pictures.
    int enter_guard_ms = 500; ///< See Screen.
    bool camera = false;      ///< The simulated jig starts with its camera on.
};

/// What an operator chooses, and the station remembers.
struct Preferences {
    std::string language = "en";
    bool auto_advance = false;
    int pace_ms = 1500;
    bool letter_paper = false;
};

/// What the screens know of the database without asking it, as of the last job.
struct StationView {
    Session::Identity who;
    bool needs_sign_in = false;
    bool has_accounts = false;
    bool holds_simulated = false;
    Phrase status;
    Phrase plant_trouble;
    Phrase clock_warning;
    Words suppliers;
};

/// What to do on the window's thread when a job has ended. It may be empty.
using Next = std::function<void()>;

/// The window and all that its screens share. Its thread never calls the database: it hands jobs to
/// another. A job must not touch a widget, and a Problem that it throws is shown on the screen in
/// front.
class Station {
public:
    /// Throws a Problem if the database cannot be opened.
    explicit Station(StationSetup with);
    ~Station();

    /// The jig, taken hold of on first use. Throws InputError or JigError.
    Stand& stand();
    [[nodiscard]] bool simulated() const { return setup.jig == "sim"; }
    void save_preferences();
    [[nodiscard]] PrintOptions print_options() const;

    /// Runs a short job while input is held. What it returns is dropped if the screen that was in
    /// front has gone meanwhile.
    void with_session(const std::function<Next(Session&)>& job);
    /// Runs a long job behind a progress screen, which can cancel it.
    void with_progress(const Phrase& title,
                       const std::function<Next(Session&, const Progress&)>& job);
    /// The same for one that only reads: from the plant, if the QA view has chosen it and
    /// `may_use_plant`.
    void in_background(const Phrase& title,
                       const std::function<Next(const RecordSource&, const Progress&)>& job,
                       bool may_use_plant = true);

    const StationSetup setup;
    StationView view;
    Preferences preferences;
    bool reads_plant = false;
    Phrase jig_trouble; ///< From taking hold of the jig at the start, until a screen has shown it.
    Words training_faults; ///< For the next simulated unit.
    /// The latest work at the jig, which has a thread and a connection of its own.
    std::shared_ptr<void> jig_work;
    /// Set while that work goes on. Winds it up, and closes the window once its result is stored.
    std::function<void()> wind_up;

private:
    /// Runs `job` on the clerk's thread, and then `done` on the window's with what it gave.
    void give(const std::function<Next(Session&)>& job,
              const std::function<void(const Next&)>& done);
    void show_view(const StationView& latest);

    std::unique_ptr<Stand> stand_;
    std::atomic<bool> cancelled_ = false;
    bool refreshing_ = false;
    Mailbox mailbox_;
    std::optional<Clerk> clerk_;
    std::unique_ptr<Forwarder> forwarder_;

public:
    /// After all that its screens use, so that they go first.
    Shell shell;

private:
    std::deque<Shell::Hold> holds_; ///< One for each short job, in their order.
};

} // namespace lcdqc::ui
