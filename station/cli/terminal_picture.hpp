#pragma once

#include "fixtures/display/glass.hpp"

namespace lcdqc::cli {

/// The dots as lines of block characters in a frame: two dots to a character where `columns`
/// allows, and otherwise four.
Words terminal_picture(const DotImage& image, const std::string& label, int columns);

} // namespace lcdqc::cli
