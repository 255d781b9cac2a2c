#pragma once

#include "db/record.hpp"
#include "station/ui/shell/mailbox.hpp"
#include "station/ui/shell/shell.hpp"
#include "station/workflow/session.hpp"
#include "station/workflow/stand.hpp"

#include <atomic>
#include <thread>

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
};

/// What an operator chooses, and the station remembers.
struct Preferences {
    std::string language = "en";
    bool auto_advance = false;
    int pace_ms = 1500;
    bool letter_paper = false;
};

/// The window and all that its screens share.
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
    void refresh_status();

    /// What a job does on its thread. It returns what to do next, on the window's.
    using Job = std::function<std::function<void()>(const RecordSource&, const Progress&)>;
    /// Runs a job behind a progress screen, on a connection of its own: to the plant if the QA view
    /// has chosen it and `may_use_plant`. A Problem is shown on the screen that started it.
    void in_background(const Phrase& title, const Job& job, bool may_use_plant = true);

    const StationSetup setup;
    Database db;
    Session session;
    Preferences preferences;
    bool reads_plant = false;
    Words training_faults; ///< For the next simulated unit.
    /// Set while a unit is in progress or not yet stored. Winds that up, or refuses.
    std::function<bool()> before_closing;

private:
    void join_job();

    std::unique_ptr<Stand> stand_;
    std::unique_ptr<Forwarder> forwarder_;
    std::atomic<bool> cancelled_ = false;
    Mailbox mailbox_;
    std::thread job_;

public:
    /// Last, so that its screens go before anything that they use.
    Shell shell;
};

} // namespace lcdqc::ui
