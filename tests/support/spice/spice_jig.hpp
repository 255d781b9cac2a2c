#pragma once

#include "fixtures/model/model_bus.hpp"
#include "fixtures/real/board/board.hpp"
#include "fixtures/real/board/calibrating.hpp"
#include "tests/support/converters.hpp"
#include "tests/support/spice/ngspice.hpp"

namespace lcdqc::test {

/// The board's netlist behind converters with their datasheets' errors, and a multimeter.
///
/// The socket's pins are the nodes pvdd, pv0, pa and pk, each behind the resistance of a lead.
class SpiceParts final : public BoardParts, public Calibrator, private Clock {
public:
    /// `socket` holds the lines of whatever is seated.
    SpiceParts(const std::string& socket, double corner);

    Clock& clock() override { return *this; }
    void set(Output output, int code) override;
    int read(Input input) override;
    void set(Switch which, bool on) override;

    void connect(Hookup hookup, const Phrase& instruction) override;
    std::int64_t reading(Dimension dimension) override;
    void refused(const Phrase& why) override { throw std::runtime_error(why.str()); }

    Ngspice spice;
    bool hung = false; ///< No heartbeat comes.

private:
    Duration now() override { return spice.now(); }
    void wait_until(Duration time) override;
    void beat();

    Converters converters_;
    Hookup hookup_ = Hookup::nothing;
    std::array<bool, 3> switches_{};
    Duration last_beat_;
};

/// The product's own driver of the board, on that netlist. Nothing is on its bus.
class SpiceJig final : public Jig {
public:
    /// It has been calibrated at the same corner, with its socket empty.
    SpiceJig(const std::string& socket, double corner);

    [[nodiscard]] JigIdentity identity() const override { return {"spice"}; }
    Clock& clock() override { return parts.clock(); }
    Bus& bus() override { return bus_; }
    Source* source(Supply supply) override { return board_.source(supply); }
    Meter* meter(Probe probe) override {
        return meters_.contains(probe) ? &meters_.at(probe) : nullptr;
    }

    SpiceParts parts;

private:
    struct EmptyBus final : ModelBus {
        using ModelBus::ModelBus;
        int sample() override { return 0; }
        void changed(Call /*call*/) override {}
    };
    struct BoardMeter final : Meter {
        BoardMeter(Board& on, Probe which) : board(on), probe(which) {}
        [[nodiscard]] MeterInfo info() const override { return board_meters().at(probe); }
        std::int64_t read() override { return board.read(probe); }

        Board& board;
        Probe probe;
    };

    Board board_;
    EmptyBus bus_{8};
    std::map<Probe, BoardMeter> meters_;
};

} // namespace lcdqc::test
