#include "reports/content/lot_figures.hpp"

#include "reports/document/chart.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc {
namespace {

Phrase statistics_words(const ReadingSummary& readings, const Limit& limit) {
    const std::string unit = unit_of(limit.dimension);
    const Phrase mean =
        say("{} {unit|units}, mean {} {}", readings.count, fixed_text(readings.mean, 3), unit);
    if (readings.count < units_for_capability) {
        return say("{}. σ and Ppk are left out: they need at least {} units.", mean,
                   units_for_capability);
    }
    const auto index = ppk(readings, limit);
    if (!index) {
        return say("{}. Ppk is left out: the readings do not vary.", mean);
    }
    const auto from_datasheet = [](const auto& bound) {
        return bound && bound->origin != house_origin;
    };
    const bool one_sided =
        from_datasheet(limit.min) != from_datasheet(limit.max) || !limit.min || !limit.max;
    return one_sided ? say("{}, σ {} {}, Ppk {} (one-sided, against the datasheet's limit).", mean,
                           fixed_text(readings.sigma, 3), unit, fixed_text(*index, 2))
                     : say("{}, σ {} {}, Ppk {}.", mean, fixed_text(readings.sigma, 3), unit,
                           fixed_text(*index, 2));
}

bool is_defect(const UnitRecord& unit, int finding) {
    return std::ranges::any_of(unit.defects, [&](const Defect& defect) {
        return std::ranges::count(defect.findings, finding) > 0;
    });
}

} // namespace

std::optional<double> ppk(const ReadingSummary& readings, const Limit& limit) {
    // An in-house bound beside a datasheet's is there to catch dead units, and says nothing of the
    // supplier's process.
    const auto is_house = [](const auto& bound) { return !bound || bound->origin == house_origin; };
    const bool all_house = is_house(limit.min) && is_house(limit.max);
    std::optional<double> room;
    if (limit.max && (all_house || !is_house(limit.max))) {
        room = Plain{limit.max->value}.units() - readings.mean;
    }
    if (limit.min && (all_house || !is_house(limit.min))) {
        const double below = readings.mean - Plain{limit.min->value}.units();
        room = std::min(room.value_or(below), below);
    }
    if (!room || readings.count < units_for_capability || readings.sigma < 1e-9) {
        return std::nullopt;
    }
    return *room / (3 * readings.sigma);
}

void add_histogram(Document& document, const LotFile& file, const TitledLimit& measurement,
                   bool spare) {
    constexpr int bins = 36;
    const Limit& limit = measurement.limit;
    const std::vector<double> values = readings_of(file, measurement.name);
    if (values.empty()) {
        return;
    }
    auto [low, high] = std::ranges::minmax(values);
    low = limit.min ? std::min(low, Plain{limit.min->value}.units()) : low;
    high = limit.max ? std::max(high, Plain{limit.max->value}.units()) : high;
    const double width = std::max(high - low, 1e-3) / (bins - 6);
    low -= 3 * width;
    std::vector<int> counts(bins);
    for (const double value : values) {
        ++counts[std::clamp(static_cast<int>((value - low) / width), 0, bins - 1)];
    }
    Chart chart(
        say("{}: {}", measurement.title, statistics_words(summary_of(values), limit)),
        {say("{}, {}", measurement.title, unit_of(limit.dimension)), low, low + bins * width},
        {say("Units"), 0, std::ranges::max(counts) * 1.1, true}, spare ? 140 : 180);
    chart.drawing.spare = spare;
    for (int bin = 0; bin < bins; ++bin) {
        if (counts[bin] > 0) {
            chart.bar(low + bin * width, low + (bin + 1) * width, counts[bin]);
        }
    }
    for (const auto& bound : {limit.min, limit.max}) {
        if (bound) {
            const std::string text = quantity_text(bound->value, limit.dimension);
            chart.limit_across(Plain{bound->value}.units(),
                               bound->origin == house_origin ? say("{} (in-house limit)", text)
                                                             : Phrase(text),
                               ink_of(Tone::bad));
        }
    }
    document.add(chart.drawing);
}

std::optional<Drawing> findings_map(const ModuleSpec& spec,
                                    const std::vector<const UnitRecord*>& units) {
    const Size& window = spec.mechanics.viewing_area;
    const double width = spec.mechanics.outline().width.units();
    const double height = spec.mechanics.outline().height.units();
    const double scale = std::min(660 / width, 220 / height);
    const Place centre{Drawing::page_width / 2, height * scale / 2 + 12};
    const auto box = [&](double across, double down, const char* fill) {
        return Shape{Shape::Kind::box,
                     {{centre.x - across * scale / 2, centre.y - down * scale / 2},
                      {centre.x + across * scale / 2, centre.y + down * scale / 2}},
                     ink_of(Tone::faint),
                     fill};
    };
    Drawing map{
        joined(
            {say("Findings on the module's outline and viewing area, to scale. Filled: part of a "
                 "defect, with its sample position. Hollow: within the limits."),
             spec.mechanics.is_sketched ? say("Sizes that the spec lacks are sketched.")
                                        : Phrase()},
            " "),
        Drawing::page_width,
        centre.y * 2,
        {box(width, height, wash_of(Tone::plain)),
         box(window.width.units(), window.height.units(), "#ffffff")}};
    const Place corner = map.shapes.back().points.front();
    for (const UnitRecord* unit : units) {
        for (int index = 0; index < std::ssize(unit->findings); ++index) {
            const auto& position = unit->findings[index].position;
            if (!position) {
                continue;
            }
            const Place at{std::clamp(corner.x + position->x.units() * scale, 4.0, map.width - 24),
                           std::clamp(corner.y + position->y.units() * scale, 4.0, map.height - 4)};
            const bool defect = is_defect(*unit, index);
            const char* ink = ink_of(defect ? Tone::bad : Tone::faint);
            map.shapes.push_back({Shape::Kind::dot, {at}, ink, defect ? ink : "", 3.5});
            if (defect) {
                map.shapes.push_back(
                    {Shape::Kind::text_from, {{at.x + 6, at.y}}, ink, "", 10, unit->position});
            }
        }
    }
    return map.shapes.size() > 2 ? std::optional(map) : std::nullopt;
}

} // namespace lcdqc
