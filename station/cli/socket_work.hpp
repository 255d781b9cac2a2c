#pragma once

#include "station/cli/invocation.hpp"
#include "station/workflow/socket_run.hpp"
#include "station/workflow/sockets.hpp"

namespace lcdqc::cli {

/// What `--scenario` names, for that many units, or an empty one.
Scenario scenario_in(const Invocation& call, const Sockets& sockets, const ModuleSpec& spec,
                     int units);
bool is_unattended(const Invocation& call, const Sockets& sockets);

/// Does the work at every socket, with the person at the terminal or with simulated operators, and
/// sends its records to the plant meanwhile.
std::vector<PostEnding> work_at_terminal(Invocation& call, Sockets& sockets,
                                         const Scenario& scenario, const PostWork& work);

} // namespace lcdqc::cli
