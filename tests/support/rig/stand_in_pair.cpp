#include "tests/support/rig/stand_in_pair.hpp"

namespace lcdqc::test {
namespace {

/// For each socket, the pin that a line of the host's is on a jig with one socket.
const std::array<std::map<unsigned, unsigned>, 2> socket_pins{{{{17, 17},
                                                                {18, 18},
                                                                {19, 19},
                                                                {24, 24},
                                                                {25, 25},
                                                                {26, 26},
                                                                {27, 27},
                                                                {13, 13},
                                                                {6, 6},
                                                                {4, 4}},
                                                               {{14, 17},
                                                                {15, 18},
                                                                {16, 19},
                                                                {20, 24},
                                                                {21, 25},
                                                                {22, 26},
                                                                {23, 27},
                                                                {11, 13},
                                                                {7, 6},
                                                                {5, 4}}}};
constexpr std::array<unsigned, 2> relay_pins{12, 8};
constexpr Duration relay_delay = milliseconds(10);

} // namespace

StandInPair::StandInPair(const ModuleSpec& spec, StandInWiring& left)
    : right(spec, {}), sockets_{&left, &right} {
    chip.changed = [this] { pins_changed(); };
    chip.level_at = [this](unsigned offset) {
        for (std::size_t at = 0; at < sockets_.size(); ++at) {
            if (socket_pins.at(at).contains(offset)) {
                return sockets_.at(at)->chip.level_at(socket_pins.at(at).at(offset));
            }
        }
        return chip.pins.at(offset).level;
    };
}

void StandInPair::pins_changed() {
    for (std::size_t at = 0; at < sockets_.size(); ++at) {
        for (const auto& [host, own] : socket_pins.at(at)) {
            sockets_.at(at)->chip.pins.at(own) = chip.pins.at(host);
        }
        sockets_.at(at)->chip.changed();
        const auto& pin = chip.pins.at(relay_pins.at(at));
        if (Relay& relay = relays_.at(at); relay.coil != (pin.output && pin.level)) {
            relay = {!relay.coil, now_, relay.closed};
        }
    }
}

void StandInPair::advance_to(Duration now) {
    now_ = now;
    right.advance_to(now);
    both_were_powered |= sockets_[0]->levels().vdd > 4 && right.levels().vdd > 4;
    for (Relay& relay : relays_) {
        if (relay.closed != relay.coil && now >= relay.moved + relay_delay) {
            relay.closed = relay.coil;
            if (relay.closed && output_) {
                violations = {"a relay closes on a live source"};
            }
            connect();
        }
    }
}

void StandInPair::connect() {
    if (relays_[0].closed && relays_[1].closed) {
        violations = {"both relays are closed"};
    }
    for (std::size_t at = 0; at < sockets_.size(); ++at) {
        sockets_.at(at)->set_source_meter(relays_.at(at).closed ? output_ : std::nullopt, leads_);
    }
}

void StandInPair::set_source_meter(const std::optional<Drive>& output, Resistance leads) {
    output_ = output;
    leads_ = leads;
    connect();
}

TrueLevels StandInPair::levels() {
    return relays_[0].closed   ? sockets_[0]->levels()
           : relays_[1].closed ? right.levels()
                               : TrueLevels{.anode = output_ ? output_->voltage.units() : 0};
}

} // namespace lcdqc::test
