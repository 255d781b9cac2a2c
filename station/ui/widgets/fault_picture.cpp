#include "station/ui/widgets/fault_picture.hpp"

#include "station/ui/widgets/gauges.hpp"
#include "station/ui/widgets/glass_plan.hpp"
#include "station/ui/widgets/module_drawings.hpp"

#include <algorithm>

namespace lcdqc::ui {
namespace {

Words suspect_signals(const Faults& suspects) {
    using enum FaultKind;
    Words pins;
    for (const Fault& fault : suspects) {
        if (fault.kind == vdd_open || fault.kind == power_intermittent || fault.kind == v0_open) {
            pins.emplace_back(fault.kind == v0_open ? "V0" : "VDD");
        } else if (fault.kind <= line_intermittent) {
            pins.push_back(name_of(fault.line));
            pins.push_back(name_of(
                fault.kind == bridge || fault.kind == bridge_or ? fault.other_line : fault.line));
        } else if (fault.of_backlight()) {
            pins.insert(pins.end(), {"A", "K"});
        }
    }
    return pins;
}

} // namespace

std::string fault_photo(const UnitRecord& unit) {
    if (unit.run.outcome == Outcome::fail) {
        return unit.run.failed_a_picture() && !unit.run.pictures.empty()
                   ? unit.run.pictures.front().photo
                   : "";
    }
    for (const auto& defect : unit.defects) {
        for (const int index : defect.findings) {
            if (!unit.findings.at(index).photo.empty()) {
                return unit.findings[index].photo;
            }
        }
    }
    return {};
}

Drawing fault_drawing(const ModuleSpec& spec, const UnitRecord& unit) {
    if (unit.run.marked) {
        auto [seen, marks] = unpacked(*unit.run.marked, spec.layout);
        for (const Dot& dot : marks.wrong_dots) {
            seen.set(dot, !seen.on(dot));
            marks.wrong_cells.insert(seen.cell_of(dot));
        }
        const bool uneven = std::ranges::count(unit.run.suspects, FaultKind::led, &Fault::kind) > 0;
        return GlassPlan(spec).drawn(seen, !uneven, marks);
    }
    std::vector<StepResult> steps = unit.steps();
    for (auto& step : steps) {
        std::erase_if(step.measurements,
                      [](const Measurement& each) { return each.outcome != Outcome::fail; });
    }
    if (Drawing gauges = gauges_drawing(steps); !gauges.shapes.empty()) {
        return gauges;
    }
    if (const Words pins = suspect_signals(unit.run.suspects); !pins.empty()) {
        return connector_drawing(spec, pins);
    }
    if (unit.run.outcome == Outcome::fail) {
        return OutlinePlan(spec, Area::board).with_controller_marked();
    }
    const Defect& defect = unit.defects.front();
    const OutlinePlan plan(spec, spec.cosmetic.criterion(defect.criterion).area);
    std::vector<Point> places;
    for (const int index : defect.findings) {
        if (const auto& position = unit.findings.at(index).position) {
            places.push_back(*position);
        }
    }
    return plan.drawn({}, places);
}

} // namespace lcdqc::ui
