#include "reports/drawings/defect_drawing.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "reports/drawings/glass_plan.hpp"
#include "reports/drawings/module_drawings.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Words suspect_signals(const ModuleSpec& spec, const Faults& suspects, Step step) {
    using enum FaultKind;
    Words pins;
    for (const Fault& fault : suspects) {
        if (fault.of_backlight() != judges_backlight(step)) {
            continue;
        }
        if (fault.kind == vdd_open || fault.kind == power_intermittent || fault.kind == v0_open) {
            pins.emplace_back(fault.kind == v0_open ? "V0" : "VDD");
        } else if (fault.kind <= line_intermittent) {
            pins.push_back(name_of(fault.line));
            pins.push_back(name_of(
                fault.kind == bridge || fault.kind == bridge_or ? fault.other_line : fault.line));
        } else if (fault.of_backlight()) {
            std::ranges::copy(spec.backlight_signals(), std::back_inserter(pins));
        }
    }
    return pins;
}

} // namespace

Drawing marked_glass_drawing(const ModuleSpec& spec, const MarkedGlass& marked,
                             const Faults& suspects) {
    auto [seen, marks] = unpacked(marked, spec.layout);
    for (const Dot& dot : marks.wrong_dots) {
        seen.set(dot, !seen.on(dot));
        marks.wrong_cells.insert(seen.cell_of(dot));
    }
    const bool uneven = std::ranges::count(suspects, FaultKind::led, &Fault::kind) > 0;
    return GlassPlan(spec).drawn(seen, !uneven, marks);
}

std::optional<Drawing> defect_drawing(const ModuleSpec& spec, const UnitRecord& unit,
                                      const Defect& defect) {
    if (const auto step = step_of(defect.criterion)) {
        // Nobody marks where the light is uneven, so that drawing would be a guess.
        if (is_picture(*step) &&
            std::ranges::count(unit.run.suspects, FaultKind::led, &Fault::kind) > 0) {
            return std::nullopt;
        }
        if (is_picture(*step) && unit.run.marked) {
            return marked_glass_drawing(spec, *unit.run.marked, unit.run.suspects);
        }
        const Words pins = failed_reading(unit, defect)
                               ? Words{}
                               : suspect_signals(spec, unit.run.suspects, *step);
        return pins.empty() ? std::nullopt : std::optional(connector_drawing(spec, pins));
    }
    std::vector<Point> places;
    for (const int index : defect.findings) {
        if (const auto& position = unit.findings.at(index).position) {
            places.push_back(*position);
        }
    }
    if (places.empty()) {
        return std::nullopt;
    }
    return OutlinePlan(spec, spec.cosmetic.criterion(defect.criterion).area).drawn({}, places);
}

Words defect_photos(const UnitRecord& unit, const Defect& defect) {
    // A failure's own picture comes first.
    if (const auto step = step_of(defect.criterion);
        step && is_picture(*step) && !unit.run.pictures.empty()) {
        return {unit.run.pictures.front().photo};
    }
    Words photos;
    for (const int index : defect.findings) {
        if (const std::string& photo = unit.findings.at(index).photo;
            !photo.empty() && !contains(photos, photo)) {
            photos.push_back(photo);
        }
    }
    return photos;
}

} // namespace lcdqc
