#pragma once

#include <array>
#include <cstdint>
#include <cstring>

namespace lcdqc::test {

/// The device files that the preloaded library answers for.
constexpr const char* stand_in_chip = "/dev/gpiochip63";
constexpr const char* stand_in_bus = "/dev/i2c-63";
constexpr const char* stand_in_video = "/dev/video63";

/// In place of an ioctl's number: an IIO file is about to be read.
constexpr std::uint32_t iio_read = 0;

/// An ioctl on its way to the stand-in chip, and back.
struct IoctlMessage {
    std::uint32_t request = 0;
    std::int32_t error = 0;
    std::array<char, 640> argument{};
};

/// Gives `use` the message's argument as its true type, and puts the result back.
template <typename Argument, typename Use>
int with_argument(IoctlMessage& message, Use use) {
    Argument argument{};
    std::memcpy(&argument, message.argument.data(), sizeof argument);
    const int error = use(argument);
    std::memcpy(message.argument.data(), &argument, sizeof argument);
    return error;
}

/// The argument of an I²C ioctl, with what its pointers lead to.
struct I2cTransfer {
    std::uint16_t address = 0;
    std::uint16_t sent = 0;
    std::uint16_t wanted = 0;
    std::array<std::uint8_t, 32> bytes{};
};

} // namespace lcdqc::test
