#pragma once

#include "fixtures/display/pages.hpp"
#include "fixtures/sim/scene.hpp"
#include "fixtures/vision/learnt_glass.hpp"

namespace lcdqc::test {

/// Settled frames of a simulated module, without a jig.
class Shots {
public:
    Shots(const ModuleSpec& spec, const CameraView& view)
        : Shots(spec, view, typical_specimen(spec)) {}
    Shots(const ModuleSpec& spec, const CameraView& view, const Specimen& unit)
        : scene_(spec, unit, view), pages_(reference_pages(spec)), gain_(1 / view.brightness) {}

    Image of(const DotImage& dots, bool lit = true) {
        GlassState state{{}, lit};
        for (int at = 0; at < dots.width() * dots.height(); ++at) {
            state.dots.push_back(dots.on({at % dots.width(), at / dots.width()}) ? 1 : 0);
        }
        return scene_.render(state, gain_);
    }

    [[nodiscard]] const DotImage& landmarks() const {
        return pages_.landmarks.frames[0].expected.steady;
    }

    ReferenceFrames references() {
        const DotImage blank(landmarks().layout);
        return {of(blank, false), of(blank), of(pages_.on.frames[0].expected.steady),
                of(landmarks())};
    }

private:
    Scene scene_;
    ReferencePages pages_;
    double gain_;
};

/// Where the datasheet's drawing puts a dot's centre.
inline Point point_of(const ModuleSpec& spec, Dot dot) {
    const Mechanics& sizes = spec.mechanics;
    const auto along = [](Length window, Length cell_pitch, Length dot_pitch, int cells, int dots,
                          int index) {
        return (window - cell_pitch * (cells - 1) - dot_pitch * (dots - 1)) / 2 +
               cell_pitch * (index / dots) + dot_pitch * (index % dots);
    };
    return {along(sizes.viewing_area.width, sizes.character_pitch.width, sizes.dot_pitch.width,
                  spec.layout.columns, dots_across, dot.column),
            along(sizes.viewing_area.height, sizes.character_pitch.height, sizes.dot_pitch.height,
                  spec.layout.rows, dots_down, dot.row)};
}

} // namespace lcdqc::test
