#include "station/cli/terminal_picture.hpp"

namespace lcdqc::cli {
namespace {

// By bits: 1 top left, 2 top right, 4 bottom left, 8 bottom right.
constexpr std::array quadrants{" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
                               "▗", "▚", "▐", "▜", "▄", "▙", "▟", "█"};

std::string rule(int length) {
    std::string text;
    for (int at = 0; at < length; ++at) {
        text += "─";
    }
    return text;
}

} // namespace

Words terminal_picture(const DotImage& image, const std::string& label, int columns) {
    const DisplayLayout& layout = image.layout;
    const int step = layout.columns * 6 + 3 <= columns ? 1 : 2;
    const int width = layout.columns * 6 / step + 1;
    Words lines{"┌ " + label + " " + rule(width - display_width(label) - 2) + "┐"};
    for (int row = 0; row < image.height(); row += 2) {
        if (row > 0 && row % dots_down == 0) {
            lines.push_back("│" + std::string(width, ' ') + "│");
        }
        std::string line = "│ ";
        for (int place = 0; place < layout.columns * 6; place += step) {
            const auto on = [&](int across, int down) {
                const int at = place + across * (step - 1);
                return at % 6 < dots_across && image.on({at / 6 * dots_across + at % 6, row + down})
                           ? 1
                           : 0;
            };
            line += quadrants.at(on(0, 0) + 2 * on(1, 0) + 4 * on(0, 1) + 8 * on(1, 1));
        }
        lines.push_back(line + "│");
    }
    lines.push_back("└" + rule(width) + "┘");
    return lines;
}

std::string terminal_image(const Image& image) {
    const auto colour = [&](int x, int y) {
        const std::uint8_t* pixel = &image.rgb[(static_cast<std::size_t>(y) * image.width + x) * 3];
        return std::to_string(pixel[0]) + ";" + std::to_string(pixel[1]) + ";" +
               std::to_string(pixel[2]);
    };
    std::string text;
    for (int y = 0; y + 1 < image.height; y += 2) {
        for (int x = 0; x < image.width; ++x) {
            text += "\x1b[38;2;" + colour(x, y) + ";48;2;" + colour(x, y + 1) + "m▀";
        }
        text += "\x1b[0m\x1b[K\n";
    }
    return text;
}

} // namespace lcdqc::cli
