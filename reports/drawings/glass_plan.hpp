#pragma once

#include "inspection/records/answer.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

constexpr const char* mark_ink = "#ff2a1a";

struct GlassColours {
    const char* ground;
    const char* off;
    const char* on;
};
GlassColours colours_of(GlassColour glass);
/// A plan's drawing of the glass, with the tint of one colour of an RGB backlight.
Drawing lit_in(Drawing glass, LightColour colour);
Shape filled_box(Place from, Place to, const char* fill);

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

    /// One character, with dots for a fingertip.
    [[nodiscard]] Drawing loupe(const DotImage& image, int cell, const Answer& marks,
                                std::optional<Dot> cursor) const;
    /// The dot under a place of the loupe, for the character whose first dot is `corner`.
    static Dot dot_in_loupe(Dot corner, Place place);

    void add_glyph(Drawing& drawing, const Glyph& glyph, Place corner, double pitch) const;
    /// An outline round the dots from `first` to `last`.
    [[nodiscard]] Shape ring(Dot first, Dot last, Shape::Kind kind, const char* ink) const;

private:
    const ModuleSpec& spec_;
    double zoom_;
    Place first_;
};

} // namespace lcdqc
