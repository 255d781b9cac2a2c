#pragma once

#include "inspection/records/tally.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

Tone tone_of(Outcome outcome);
Tone tone_of(LotStatus status);

/// At most a few of a long list, and how many more there are.
Phrase some_of(std::vector<Phrase> items, std::size_t most, std::string_view separator = ", ");
Phrase simulated_warning();
/// From when a station last heard from its plant. Empty for "".
Phrase offline_warning(const std::string& since);
Phrase incomplete_warning();
/// Such as "Mei, 2026-03-01 16:30 UTC+8".
Phrase signature(const Stamp& stamp);
/// Such as "12.5 s".
Phrase seconds_text(std::int64_t milliseconds);
/// Such as "96 h" or "1.5 h", rounded down to a hundredth.
Phrase hours_text(std::int64_t milliseconds);
/// Such as "7", "7 (SN123)", or for a sort "sort 7".
Phrase unit_name(const UnitRecord& unit);
/// What a lot's own number is called: its supplier's, or an outgoing lot's.
Phrase lot_number_title(const Lot& lot);
Phrase criterion_title(const CosmeticStandard& standard, const std::string& id);
/// The codes and names of a unit's defects, each once.
Phrase defect_titles(const UnitRecord& unit);
/// Those, and then the unit's `reason`.
Phrase remarks_on(const UnitRecord& unit);
/// A finding's measures, flags, place and note.
Phrase finding_details(const Finding& finding);
/// Those of the findings that make up a defect.
Phrase measured_words(const UnitRecord& unit, const Defect& defect);
/// Such as "Backlight voltage VF 4.2 V (4 V to 4.4 V)".
Phrase reading_words(const Measurement& reading);

/// What to tell whoever is asked for a unit that an earlier attempt left evidence against.
Phrase earlier_words(const UnitRecord& earlier, bool retest);

Table steps_table(const std::vector<StepResult>& steps);
Table defects_table(const UnitRecord& unit);

/// What the camera could and could not see of spots and lines. Empty if no camera looked.
Phrase blemish_words(const JigRun& run);

} // namespace lcdqc
