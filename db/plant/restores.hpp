#pragma once

#include "db/plant/plant.hpp"
#include "db/sqlite/database.hpp"

// What a station does when the plant, or the station itself, has been put back to an older state.

namespace lcdqc {

/// A station's copies from here on in their order have no known place at the plant. They count all
/// the same, after those that have one.
constexpr std::int64_t first_unplaced_order = std::int64_t{1} << 40;

/// Has the station read the plant from its start, and forget nothing meanwhile.
void read_plant_afresh(Database::Transaction& transaction);

/// Tells the plant if it has lost records, and has the station read a restored plant afresh.
/// Returns the plant's era, which changes with every restore.
std::string notice_restore(Database& station, const Plant& plant, bool lacks_sent_records);

struct AwaitedStation {
    std::string login; ///< Empty if the plant has lost that too.
    Words codes;
};
/// The stations that have not synced since the plant was restored.
struct AwaitedStations {
    std::vector<AwaitedStation> all;
    bool loss_found = false; ///< A station has found that records were lost.

    /// Empty if there are none.
    [[nodiscard]] Phrase words() const;
};
AwaitedStations awaited_stations(const Plant& plant);

/// For a station of a plant, whose backup is about to replace its file. Copies the records that the
/// backup lacks into it, up to the first that is damaged. Returns how many.
std::int64_t carry_over(const Database& file, const Database& backup,
                        Database::Transaction& on_backup);

} // namespace lcdqc
