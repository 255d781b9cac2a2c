#pragma once

#include "inspection/records/tally.hpp"

namespace lcdqc {

/// What the stores must do with a lot as it stands.
struct StoresOrder {
    enum class Kind {
        hold,
        stock,
        concession,
        sorting,
        sorted,
        awaits_disposition,
        send_back,
        rework,
        scrap
    };

    Kind kind = Kind::hold;
    int usable = 0;    ///< The units that may go into stock,
    int defective = 0; ///< and those that were found defective, which never may.

    [[nodiscard]] bool clears_for_use() const {
        return kind == Kind::stock || kind == Kind::concession || kind == Kind::sorted;
    }
};

/// Nothing is cleared for use on records that cannot be checked.
StoresOrder stores_order(const LotState& state);

/// An outgoing lot's serials, less those of the units that were found defective or were lost.
Words sound_serials(const LotFile& file);

} // namespace lcdqc
