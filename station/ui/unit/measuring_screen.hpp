#pragma once

#include "fixtures/vision/blemishes.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/photo_view.hpp"

namespace lcdqc::ui {

/// What the operator made of a photo of a finding.
struct Measured {
    std::string photo; ///< A file's bytes.
    std::optional<Point> position;
    std::vector<Length> sizes; ///< The length and then the width, as far as they were measured.
};

/// Enlarges the place that is tapped, and then measures between each two further taps. A size under
/// `least` is not kept.
class MeasuringScreen final : public Screen {
public:
    MeasuringScreen(Station& at, const Phrase& heading, GlassPhoto photo, Length least,
                    const std::function<void(const Measured&)>& keep);

private:
    void start_again();
    void tap(Pixel at);
    /// The photo is of the part that was enlarged, if one was.
    [[nodiscard]] Measured result() const;
    void prompt(const Phrase& news);

    GlassPhoto photo_;
    Length least_;
    PhotoView* view_;
    QLabel* words_;
    std::optional<Pixel> place_;
    std::vector<Pixel> ends_;
    Measured measured_;
};

} // namespace lcdqc::ui
