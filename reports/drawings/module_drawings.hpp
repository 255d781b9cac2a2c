#pragma once

#include "inspection/spec/module_spec.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// Places findings in a drawing of the whole module, to scale. The board is seen from the back, but
/// a point is always measured as from the front.
class OutlinePlan {
public:
    OutlinePlan(const ModuleSpec& spec, Area area);

    [[nodiscard]] bool shows_back() const { return back_; }
    [[nodiscard]] Place place_of(Point point) const;
    /// To the nearest 0.1 mm.
    [[nodiscard]] Point point_at(Place place) const;
    [[nodiscard]] Drawing drawn(const std::vector<Finding>& others,
                                const std::vector<Point>& chosen) const;
    [[nodiscard]] Drawing with_controller_marked() const;

private:
    [[nodiscard]] Drawing front() const;
    [[nodiscard]] Drawing back() const;

    const ModuleSpec& spec_;
    bool back_;
    double zoom_;
    Place size_;
    Place origin_;
};

/// A character table, laid out as datasheets have it.
Drawing font_drawing(const ModuleSpec& spec, const Font& font);

/// The row of pins, with the backlight's picked out, or else those of the `faulty` signals.
Drawing connector_drawing(const ModuleSpec& spec, const Words& faulty = {});

} // namespace lcdqc
