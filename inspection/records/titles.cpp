#include "inspection/records/titles.hpp"

#include <map>

namespace lcdqc {

Phrase title_of(LightColour colour) {
    return std::array{Phrase(), say("red"), say("green"), say("blue")}.at(
        static_cast<std::size_t>(colour));
}

Phrase with_colour(const Phrase& title, LightColour colour) {
    return colour == LightColour::single ? title : say("{} ({})", title, title_of(colour));
}

Phrase measurement_title(std::string_view name) {
    static const std::map<std::string_view, Phrase> titles{
        {"ambient", say("Ambient temperature")},
        {"vdd", say("Logic supply VDD")},
        {"vop", say("LCD drive VOP")},
        {"idd", say("Logic current IDD")},
        {"idd-running", say("Running current IDD")},
        {"power-on-address", say("Address at power-on")},
        {"power-on-cells", say("Cells not blank at power-on")},
        {"instruction-time", say("Longest ordinary instruction")},
        {"home-time", say("Home time")},
        {"clear-time", say("Clear time")},
        {"oscillator", say("Oscillator")},
        {"backlight-voltage", say("Backlight voltage VF")},
        {"backlight-current", say("Backlight current IF")},
        {"warm-backlight-voltage", say("Backlight voltage when warm")},
        {"warm-backlight-current", say("Backlight current when warm")},
        {"backlight-power", say("Backlight power")},
        {"reverse-current", say("Backlight reverse current")},
        {"light", say("Light sensor")},
        {"dot-strength", say("Weakest dot")},
        {"hidden-dots", say("Dots hidden from the camera")},
        {"ghosting", say("Ghosting")},
        {"contrast-evenness", say("Evenness of contrast")},
        {"light-evenness", say("Evenness of light")},
        {"contrast-ratio", say("Contrast ratio")},
        {"panel-uniformity", say("Uniformity through the panel")},
        {"rise-time", say("Rise time")},
        {"fall-time", say("Fall time")},
        {"smallest-spot", say("Smallest spot that the camera can size")},
        {"luminance", say("Luminance")},
        {"uniformity", say("Uniformity")},
        {"colour-x", say("Colour x")},
        {"colour-y", say("Colour y")},
        {"wavelength", say("Peak wavelength")},
        {"width", say("Width")},
        {"height", say("Height")},
        {"depth", say("Depth")},
    };
    for (const LightColour colour : rgb_colours) {
        const std::string plain = substituted(name, name_of(colour) + "-", "");
        if (plain != name && titles.contains(plain)) {
            return with_colour(titles.at(plain), colour);
        }
    }
    const auto found = titles.find(name);
    return found == titles.end() ? Phrase(name) : found->second;
}

} // namespace lcdqc
