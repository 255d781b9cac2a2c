#include "station/cli/socket_work.hpp"

#include "fixtures/real/turns.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_operator.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/signals.hpp"

namespace lcdqc::cli {
namespace {

/// The simulated observer, telling the terminal how the work is going.
class WatchedSimulation final : public SimulatedOperator {
public:
    /// `name` is empty for a station's only socket.
    WatchedSimulation(const Stand& stand, const Scenario& scenario, int socket, std::string name)
        : SimulatedOperator(stand, scenario, socket), name_(std::move(name)) {}

    Seating seat(const LotState& state, const Attempt& attempt) override {
        if (attempt.task().opens_pull) {
            tell(tally_of(state).pull.words());
        }
        progress_.show(attempt.task().done, attempt.task().total);
        return SimulatedOperator::seat(state, attempt);
    }
    void stored(const LotState& /*state*/, const UnitRecord& unit) override {
        tell(verdict_line(unit));
    }
    void stored_in_order(const OrderProgress& /*progress*/, const UnitRecord& unit) override {
        tell(verdict_line(unit));
    }
    void warn(const Phrase& warning) override { tell(say("Warning: {}", warning)); }
    void leaves_socket(const Phrase& trouble) override {
        if (!trouble.empty()) {
            tell(trouble);
        }
    }

private:
    void tell(const Phrase& text) {
        progress_.clear();
        console::line(joined({name_, text}, ": "));
    }

    std::string name_;
    console::ProgressBar progress_{say("Testing")};
};

} // namespace

Scenario scenario_in(const Invocation& call, const Sockets& sockets, const ModuleSpec& spec,
                     int units) {
    if ((call.has("--scenario") || call.has("--auto")) && !sockets.simulated()) {
        throw InputError(say("--scenario and --auto are for the simulated jig."));
    }
    return call.has("--scenario")
               ? read_scenario(call.table_file("--scenario"), spec, units, sockets.size())
               : Scenario{};
}

bool is_unattended(const Invocation& call, const Sockets& sockets) {
    return sockets.simulated() && leaves_to_simulation(call);
}

std::vector<PostEnding> work_at_terminal(Invocation& call, Sockets& sockets,
                                         const Scenario& scenario, const PostWork& work) {
    Session& session = call.session();
    catch_stop_signals();
    const bool several = sockets.size() > 1;
    Turns terminal;
    std::vector<std::unique_ptr<LotOperator>> people;
    std::vector<Post> posts;
    std::vector<PostEnding> unopened;
    for (int socket = 0; socket < sockets.size(); ++socket) {
        const std::string& name = sockets.names()[socket];
        try {
            Stand& stand = sockets.stand(socket);
            if (is_unattended(call, sockets)) {
                people.push_back(std::make_unique<WatchedSimulation>(stand, scenario, socket + 1,
                                                                     several ? name : ""));
            } else {
                people.push_back(std::make_unique<TerminalOperator>(stand, Words{},
                                                                    several ? &terminal : nullptr));
            }
            posts.push_back({stand, *people.back(), &stop_signal()});
        } catch (const JigError& error) {
            if (std::ssize(unopened) + 1 == sockets.size()) {
                throw;
            }
            console::line(say("{}: {}", name, error.message()));
            unopened.push_back({name, Outcome::error, std::current_exception()});
        }
    }
    std::optional<Forwarder> forwarder;
    if (!call.plant().empty()) {
        forwarder.emplace(session.db.path(), call.plant());
    }
    auto endings = run_posts(session, posts, work);
    endings.insert(endings.end(), unopened.begin(), unopened.end());
    return endings;
}

} // namespace lcdqc::cli
