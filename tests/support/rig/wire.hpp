#pragma once

#include <array>
#include <cstdint>

namespace lcdqc::test {

/// The one device file that the preloaded library answers for.
constexpr const char* stand_in_chip = "/dev/gpiochip63";

/// An ioctl on its way to the stand-in chip, and back.
struct IoctlMessage {
    std::uint32_t request = 0;
    std::int32_t error = 0;
    std::array<char, 640> argument{};
};

} // namespace lcdqc::test
