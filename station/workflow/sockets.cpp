#include "station/workflow/sockets.hpp"

#include "fixtures/real/real_jig.hpp"
#include "fixtures/real/shared_parts.hpp"
#include "station/workflow/places.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

const Words simulated_names{"sim", "sim-2", "sim-3", "sim-4"};

void require_few(std::size_t count) {
    if (count > most_sockets) {
        throw InputError(
            say("That is {} sockets, and a station runs at most {}.", count, most_sockets));
    }
}

} // namespace

bool is_simulated_jig(const std::string& name) {
    return contains(simulated_names, name);
}

Sockets::Sockets(const Words& jigs, const StandOptions& options) : options_(options) {
    require_few(jigs.size());
    if (std::ranges::all_of(jigs, is_simulated_jig)) {
        const auto is_free = [&](const std::string& name) {
            return !contains(names_, name) && !contains(jigs, name);
        };
        for (const auto& jig : jigs) {
            names_.push_back(contains(names_, jig) ? *std::ranges::find_if(simulated_names, is_free)
                                                   : jig);
        }
        return;
    }
    if (std::ranges::any_of(jigs, is_simulated_jig)) {
        throw InputError(say("Simulated and real sockets cannot work together."));
    }
    auto [chosen, all] = read_jig_files(jigs, places::setting("instruments"));
    require_few(chosen.size());
    for (auto& socket : chosen) {
        if (socket.camera) {
            socket.camera->keep_frames |= options.keep_frames;
        } else if (options.camera || options.keep_frames) {
            throw InputError(say("This jig has no camera. Add a [camera] table to its file."));
        }
        names_.push_back(socket.name);
    }
    for (auto& socket : all) {
        if (socket.camera) {
            socket.camera->keep_frames |= options.keep_frames;
        }
    }
    all.insert(all.begin(), chosen.begin(), chosen.end());
    shared_ = std::make_shared<SharedParts>(all);
    files_ = std::move(chosen);
}

Sockets::~Sockets() = default;

const JigFile& Sockets::file(int socket) const {
    return files_.at(socket);
}

Stand& Sockets::stand(int socket) {
    auto& stand = stands_.at(socket);
    if (!stand) {
        stand = simulated() ? std::make_unique<Stand>(names_.at(socket), options_)
                            : std::make_unique<Stand>(open_real_jig(file(socket), shared_));
    }
    return *stand;
}

void Sockets::require_one() const {
    if (size() > 1) {
        throw InputError(say("This takes one socket, and the jig has {}. Name one, as {}#{}.",
                             size(), file(0).path, file(0).section));
    }
}

Stand& Sockets::only_stand() {
    require_one();
    return stand(0);
}

} // namespace lcdqc
