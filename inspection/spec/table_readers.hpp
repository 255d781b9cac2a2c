#pragma once

#include "inspection/spec/module_spec.hpp"
#include "inspection/text/setting.hpp"

// Each reads one table of a spec, which may be empty, and throws all its Mistakes together. What it
// takes in place of a missing figure goes into the spec's assumptions.

namespace lcdqc {

void read_display(const Setting& table, ModuleSpec& spec);
void read_connector(const Setting& table, ModuleSpec& spec);
void read_controller(const Setting& table, ModuleSpec& spec);
void read_logic(const Setting& table, ModuleSpec& spec);
/// It goes by the spec's pins.
void read_backlights(const Setting& table, ModuleSpec& spec);
/// It goes by the spec's layout.
void read_mechanics(const Setting& table, ModuleSpec& spec);
/// The `cosmetic` and `criteria` tables. It goes by all the others.
void read_cosmetic_standard(const Setting& root, ModuleSpec& spec);

/// "R", "G" or "B".
std::string colour_signal(LightColour colour);
/// In-house sizes for the dots and the viewing area.
Mechanics sketched_mechanics(const DisplayLayout& layout);
/// Refuses the name of a known pinout for pins that differ from it.
void require_true_pinout(const Setting& connector, const ModuleSpec& spec);
/// Refuses the kinds of module that lcdqc cannot test.
void require_supported(const Setting& root);

/// A table of min, typ, max, tolerance, house_min, house_max and origin, or a typical value alone.
/// Its values are from `least` to `most` units.
Limit read_limit(const Setting& setting, Dimension dimension, int most, int least = 0);

/// Reads the limit under that key, if the table has it.
template <typename Q>
void read_range(Range<Q>& range, const Setting& table, std::string_view key, int most) {
    if (const Setting* given = table.find(key)) {
        range = Range<Q>(read_limit(*given, Q::dimension, most));
    }
}

/// The table's `origin`, unless it has none of its own.
std::string origin_in(const Setting& table, std::string_view otherwise = datasheet_origin);

/// Gives each end that a limit lacks an in-house value, and says so among the assumptions.
void complete_limit(Limit& limit, Bound low, Bound high, const Phrase& title, ModuleSpec& spec);

/// A table in which some of those keys are borrowed is not the datasheet's, so its origin becomes
/// in-house.
void disown_mixture(const Setting& table, const Words& keys, std::string& origin, ModuleSpec& spec);

// These take a spec that was read with no mistake.
void require_reachable_bands(const Setting& root, const ModuleSpec& spec);
void require_possible_timing(const Setting& timing, const BusTiming& bus);

} // namespace lcdqc
