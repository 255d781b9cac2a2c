#pragma once

#include "inspection/spec/module_spec.hpp"

namespace lcdqc {

class Setting;

/// Builds and checks a spec. Throws InputError, naming the file, the line and the cause.
ModuleSpec read_spec(const SpecSource& source);

/// The `cosmetic` and `criteria` tables.
CosmeticStandard read_cosmetic_standard(const Setting& root, const GlassGeometry& glass,
                                        const SamplingScheme& sampling);

/// The `backlight` table.
BacklightSpec read_backlight(const Setting& table);

/// A table of min, typ, max, house_min, house_max and origin, with values from 0 to `most` units.
Limit read_limit(const Setting& setting, Dimension dimension, int most);

template <typename Q>
Range<Q> read_range(const Setting& setting, int most) {
    return Range<Q>(read_limit(setting, Q::dimension, most));
}

/// Refuses a limit that lacks either end.
void require_both_bounds(const Setting& setting, const Limit& limit);

} // namespace lcdqc
