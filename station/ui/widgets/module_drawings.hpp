#pragma once

#include "fixtures/steps/observer.hpp"
#include "reports/document/document.hpp"

namespace lcdqc::ui {

/// Places the dots of a module in a drawing of its viewing area, in true proportion.
class GlassPlan {
public:
    explicit GlassPlan(const ModuleSpec& spec);

    [[nodiscard]] Place centre_of(Dot dot) const;
    [[nodiscard]] Dot nearest(Place place) const;
    /// In the module's own colours. `marks` are ringed, and so, dashed, are the dots of `cursor`.
    [[nodiscard]] Drawing drawn(const DotImage& image, bool evenly_lit = true,
                                const Answer& marks = {},
                                const std::optional<std::pair<Dot, Dot>>& cursor = {}) const;

private:
    [[nodiscard]] Shape ring(Dot first, Dot last, Shape::Kind kind, const char* ink) const;

    const ModuleSpec& spec_;
    double zoom_;
    Place first_;
};

/// Places findings in a drawing of the whole module, to scale.
class OutlinePlan {
public:
    explicit OutlinePlan(const ModuleSpec& spec);

    [[nodiscard]] Place place_of(Point point) const;
    /// To the nearest 0.1 mm.
    [[nodiscard]] Point point_at(Place place) const;
    [[nodiscard]] Drawing drawn(const std::vector<Finding>& others,
                                const std::optional<Point>& chosen) const;

private:
    const ModuleSpec& spec_;
    double zoom_;
    Place size_;
    Place origin_;
};

/// The row of pins, with the backlight's picked out.
Drawing connector_drawing(const ModuleSpec& spec);

/// What a criterion's measures are. Empty for a name that has no diagram.
Drawing criterion_diagram(const std::string& name);

} // namespace lcdqc::ui
