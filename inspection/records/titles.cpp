#include "inspection/records/titles.hpp"

#include <map>

namespace lcdqc {
namespace {

using Titles = std::map<std::string_view, Phrase>;

Phrase title_in(const Titles& titles, std::string_view name) {
    const auto found = titles.find(name);
    return found == titles.end() ? Phrase(name) : found->second;
}

} // namespace

Phrase step_title(std::string_view name) {
    static const Titles titles{
        {"empty-jig", say("Empty jig")},
        {"power-up", say("Power-up")},
        {"logic-current", say("Logic current")},
        {"start-up-8-bit", say("Start-up, 8-bit")},
        {"busy-flag", say("Busy flag and address")},
        {"ddram-address", say("Set DDRAM address")},
        {"cgram-address", say("Set CGRAM address")},
        {"home", say("Return home")},
        {"execution-time", say("Execution time")},
        {"ddram", say("Write and read DDRAM")},
        {"cgram", say("Write and read CGRAM")},
        {"clear", say("Clear display")},
        {"entry-mode", say("Entry mode")},
        {"cursor-shift", say("Cursor shift")},
        {"function-set", say("Function set")},
        {"start-up-4-bit", say("Start-up, 4-bit")},
        {"vdd-low", say("Bus at lowest VDD")},
        {"vdd-high", say("Bus at highest VDD")},
        {"backlight", say("Backlight")},
        {"backlight-reverse", say("Backlight in reverse")},
        {"all-on", say("All dots on")},
        {"all-off", say("All dots off")},
        {"checkerboard", say("Checkerboards")},
        {"cursor", say("Cursor")},
        {"blink", say("Blink")},
        {"display-shift", say("Display shift")},
        {"contrast", say("Contrast range")},
        {"characters", say("Character set")},
        {"cosmetic", say("Cosmetic inspection")},
        {"optical", say("Luminance and colour")},
        {"dimensions", say("Outline dimensions")},
    };
    return title_in(titles, name);
}

Phrase measurement_title(std::string_view name) {
    static const Titles titles{
        {"ambient", say("Ambient temperature")},
        {"vdd", say("Logic supply VDD")},
        {"vop", say("LCD drive VOP")},
        {"idd", say("Logic current IDD")},
        {"home-time", say("Home time")},
        {"clear-time", say("Clear time")},
        {"oscillator", say("Oscillator")},
        {"backlight-voltage", say("Backlight voltage VF")},
        {"backlight-current", say("Backlight current IF")},
        {"backlight-power", say("Backlight power")},
        {"reverse-current", say("Backlight reverse current")},
        {"light", say("Light sensor")},
        {"luminance", say("Luminance")},
        {"uniformity", say("Uniformity")},
        {"colour-x", say("Colour x")},
        {"colour-y", say("Colour y")},
        {"wavelength", say("Peak wavelength")},
        {"width", say("Width")},
        {"height", say("Height")},
        {"depth", say("Depth")},
    };
    return title_in(titles, name);
}

} // namespace lcdqc
