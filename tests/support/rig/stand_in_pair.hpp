#pragma once

#include "tests/support/rig/stand_in_wiring.hpp"

namespace lcdqc::test {

/// The two sockets of two-socket.toml: one GPIO chip for both, and the relays between them and one
/// source meter. A relay's contacts follow its coil 10 ms late.
class StandInPair final : public SourceMeterLoad {
public:
    StandInPair(const ModuleSpec& spec, StandInWiring& left);

    void advance_to(Duration now);
    void set_source_meter(const std::optional<Drive>& output, Resistance leads) override;
    TrueLevels levels() override;

    StandInChip chip;
    StandInWiring right;
    Words violations;
    bool both_were_powered = false; ///< At one moment.

private:
    struct Relay {
        bool coil = false;
        Duration moved;
        bool closed = false;
    };

    void pins_changed();
    void connect();

    std::array<StandInWiring*, 2> sockets_;
    std::array<Relay, 2> relays_;
    std::optional<Drive> output_;
    Resistance leads_;
    Duration now_;
};

} // namespace lcdqc::test
