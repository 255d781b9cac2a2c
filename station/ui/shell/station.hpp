#pragma once

#include "db/lots.hpp"
#include "db/part_numbers.hpp"
#include "db/site.hpp"
#include "inspection/records/looking.hpp"
#include "inspection/spec/catalogue.hpp"
#include "station/ui/shell/clerk.hpp"
#include "station/ui/shell/mailbox.hpp"
#include "station/ui/shell/preferences.hpp"
#include "station/ui/shell/shell.hpp"
#include "station/ui/shell/training.hpp"
#include "station/workflow/places.hpp"
#include "station/workflow/publishing.hpp"
#include "station/workflow/sockets.hpp"

namespace lcdqc {
class Forwarder;
}

namespace lcdqc::ui {

struct StationSetup {
    std::string database;
    std::string jig = "sim";
    std::string operator_name;
    std::string plant;
    std::string modules;     ///< The folder of the user's specs.
    std::string preferences; ///< The file that keeps them.
    std::string language;    ///< Instead of the preferred one.
    std::string reports;     ///< The folder that saving offers first.
    double time_scale = 1;   ///< Tests shorten every wait for a person.
    bool camera = false;     ///< The simulated jig starts with its camera on.
    bool kiosk = false;
    bool desk = false;    ///< It has no jig, and opens on the plant's lots.
    std::string real_jig; ///< In training: the jig file that the station goes back to.
    Words more_jigs;      ///< Further sockets.
};

/// What the screens know of the database without asking it, as of the last job.
struct StationView {
    Session::Identity who;
    bool needs_sign_in = false;
    bool has_accounts = false;
    bool is_qa = false;
    bool holds_simulated = false;
    LookingRules looking;
    Site site;
    Phrase status;
    Phrase plant_trouble;
    std::string heard; ///< When it last synced.
    Phrase clock_warning;
    Words suppliers;
    std::vector<PartNumber> part_numbers;
    PlantSpecs specs;
};

/// The window and all that its screens share. Its thread never calls the database: it hands jobs to
/// another.
class Station {
public:
    /// Throws a Problem if the database cannot be opened.
    explicit Station(StationSetup with);
    ~Station();

    /// Reads the jig files on first use. Throws InputError.
    Sockets& sockets();
    /// A socket's jig, taken hold of on first use. Throws InputError or JigError.
    Stand& stand(int socket = 0) { return sockets().stand(socket); }
    /// Takes hold of every socket that it can, which makes them safe. Gives what is known of those,
    /// and says what is wrong with the others.
    std::pair<std::vector<JigPapers>, Phrase> take_sockets();
    /// For the simulated jig.
    void fit_camera(bool fitted);
    [[nodiscard]] bool simulated() const { return is_simulated_jig(setup.jig); }
    [[nodiscard]] Catalogue catalogue() const { return Catalogue(setup.modules, view.specs); }
    [[nodiscard]] PrintOptions print_options() const;

    /// Whether input is held meanwhile, and whether Esc then cancels the job.
    enum class Wait { not_at_all, briefly, cancellably };
    /// Runs a job on the database's thread, and then what it returns on the window's, unless
    /// `origin` has been closed. A Problem that either throws is shown on the screen in front.
    void run(Screen* origin, const std::function<Next(Session&, const Pulse&)>& job, Wait wait);

    const StationSetup setup;
    StationView view;
    Preferences preferences;
    bool reads_plant = false; ///< QA has chosen the plant's records over this station's.
    std::atomic<bool> cancelled = false;
    Training training;
    std::map<std::string, std::set<int>> pulled; ///< The ticks on each lot's pull list.
    /// Set before the window closes, to have it open again on this jig.
    std::optional<std::string> next_jig;
    /// The latest work at the jig, which has a thread and a connection of its own.
    std::shared_ptr<void> jig_work;
    /// Set while that work goes on. Winds it up, and closes the window once its result is stored.
    std::function<void()> wind_up;

private:
    std::optional<Sockets> sockets_;
    bool refreshing_ = false;
    Mailbox mailbox_;
    std::optional<Clerk> clerk_;
    std::unique_ptr<Forwarder> forwarder_;

public:
    /// After all that its screens use, so that they go first.
    Shell shell;

private:
    std::deque<Shell::Hold> holds_; ///< One for each job, in their order.
};

} // namespace lcdqc::ui
