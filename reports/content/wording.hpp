#pragma once

#include "inspection/records/tally.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

Tone tone_of(Outcome outcome);
Tone tone_of(LotStatus status);

Phrase simulated_warning();
/// Such as "Mei, 2026-03-01 16:30 UTC+8".
Phrase signature(const Stamp& stamp);
/// Such as "12.5 s".
Phrase seconds_text(std::int64_t milliseconds);
/// Such as "96 h" or "1.5 h", rounded down to a hundredth.
Phrase hours_text(std::int64_t milliseconds);
/// What people call the criterion or test step that a defect names.
Phrase criterion_title(const CosmeticStandard& standard, const std::string& id);
/// A finding's measures, flags, place and note.
Phrase finding_details(const Finding& finding);
/// Such as "Backlight voltage VF 4.2 V (4 V to 4.4 V)".
Phrase reading_words(const Measurement& reading);

/// What to tell whoever is asked for a unit that an earlier attempt left evidence against.
Phrase earlier_words(const UnitRecord& earlier, bool retest);

Table steps_table(const std::vector<StepResult>& steps);
Table defects_table(const CosmeticStandard& standard, const std::vector<Defect>& defects);

/// What the camera could and could not see of spots and lines. Empty if no camera looked.
Phrase blemish_words(const JigRun& run);

} // namespace lcdqc
