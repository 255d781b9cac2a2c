#include "tests/support/rig/stand_in_chip.hpp"

#include <linux/gpio.h>

#include <cerrno>
#include <cstring>

namespace lcdqc::test {
namespace {

std::uint64_t bits_in(const std::uint8_t* values) {
    std::uint64_t bits = 0;
    for (int at = 0; at < GPIOHANDLES_MAX; ++at) {
        bits |= std::uint64_t{values[at] != 0 ? 1U : 0U} << at;
    }
    return bits;
}

template <typename Info>
void name_line(Info& info, unsigned offset, const std::string& holder) {
    ("GPIO" + std::to_string(offset)).copy(info.name, sizeof info.name - 1);
    holder.copy(info.consumer, sizeof info.consumer - 1);
}

} // namespace

int StandInChip::take(int connection, const std::vector<unsigned>& offsets, const char* consumer) {
    for (const unsigned offset : offsets) {
        if (offset >= pins.size() || !pins[offset].holder.empty()) {
            return offset >= pins.size() ? EINVAL : EBUSY;
        }
    }
    for (const unsigned offset : offsets) {
        pins[offset].holder = *consumer != 0 ? consumer : "?";
    }
    held_[connection] = offsets;
    return 0;
}

int StandInChip::configure(int connection, bool output, std::uint64_t levels) {
    for (const unsigned offset : held_[connection]) {
        pins[offset].output = output;
    }
    if (output) {
        return set(connection, ~std::uint64_t{0}, levels);
    }
    changed();
    return 0;
}

int StandInChip::set(int connection, std::uint64_t mask, std::uint64_t levels) {
    const auto& offsets = held_[connection];
    for (std::size_t at = 0; at < offsets.size(); ++at) {
        Pin& pin = pins[offsets[at]];
        if (((mask >> at) & 1) != 0 && !pin.output) {
            return EPERM;
        }
        pin.level = ((mask >> at) & 1) != 0 ? ((levels >> at) & 1) != 0 : pin.level;
    }
    changed();
    return 0;
}

std::uint64_t StandInChip::get(int connection) {
    std::uint64_t levels = 0;
    const auto& offsets = held_[connection];
    for (std::size_t at = 0; at < offsets.size(); ++at) {
        levels |= std::uint64_t{level_at(offsets[at]) ? 1U : 0U} << at;
    }
    return levels;
}

void StandInChip::closed(int connection) {
    for (const unsigned offset : held_[connection]) {
        pins[offset].holder.clear();
    }
    held_.erase(connection);
}

int StandInChip::ioctl(int connection, IoctlMessage& message) {
    if (message.request == GPIO_GET_CHIPINFO_IOCTL) {
        return with_argument<gpiochip_info>(message, [&](auto& info) {
            info = {"gpiochip63", "stand-in", static_cast<std::uint32_t>(pins.size())};
            return 0;
        });
    }
    const int error = version_1(connection, message);
    return error == ENOTTY ? version_2(connection, message) : error;
}

int StandInChip::version_1(int connection, IoctlMessage& message) {
    const auto apply = [&](const auto& config) {
        return configure(connection, (config.flags & GPIOHANDLE_REQUEST_OUTPUT) != 0,
                         bits_in(config.default_values));
    };
    switch (message.request) {
    case GPIO_GET_LINEINFO_IOCTL:
        return with_argument<gpioline_info>(message, [&](auto& info) {
            const Pin& pin = pins.at(info.line_offset);
            name_line(info, info.line_offset, pin.holder);
            info.flags = (pin.holder.empty() ? 0 : GPIOLINE_FLAG_KERNEL) |
                         (pin.output ? GPIOLINE_FLAG_IS_OUT : 0);
            return 0;
        });
    case GPIO_GET_LINEHANDLE_IOCTL:
        return with_argument<gpiohandle_request>(message, [&](auto& request) {
            const int error =
                take(connection, {request.lineoffsets, request.lineoffsets + request.lines},
                     request.consumer_label);
            return error != 0 ? error : apply(request);
        });
    case GPIOHANDLE_SET_CONFIG_IOCTL: return with_argument<gpiohandle_config>(message, apply);
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
        return with_argument<gpiohandle_data>(message, [&](auto& data) {
            return set(connection, ~std::uint64_t{0}, bits_in(data.values));
        });
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
        return with_argument<gpiohandle_data>(message, [&](auto& data) {
            std::uint64_t levels = get(connection);
            for (auto& value : data.values) {
                value = static_cast<std::uint8_t>(levels & 1);
                levels >>= 1;
            }
            return 0;
        });
    default: return ENOTTY;
    }
}

int StandInChip::version_2(int connection, IoctlMessage& message) {
    const auto apply = [&](const gpio_v2_line_config& config) {
        std::uint64_t levels = 0;
        std::uint64_t flags = config.flags;
        for (unsigned at = 0; at < config.num_attrs; ++at) {
            const auto& [attribute, mask] = config.attrs[at];
            levels |=
                attribute.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES ? attribute.values & mask : 0;
            flags = attribute.id == GPIO_V2_LINE_ATTR_ID_FLAGS ? attribute.flags : flags;
        }
        return configure(connection, (flags & GPIO_V2_LINE_FLAG_OUTPUT) != 0, levels);
    };
    switch (message.request) {
    case GPIO_V2_GET_LINEINFO_IOCTL:
        return with_argument<gpio_v2_line_info>(message, [&](auto& info) {
            const Pin& pin = pins.at(info.offset);
            name_line(info, info.offset, pin.holder);
            info.flags = pin.output ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT;
            info.flags |= pin.holder.empty() ? 0 : std::uint64_t{GPIO_V2_LINE_FLAG_USED};
            return 0;
        });
    case GPIO_V2_GET_LINE_IOCTL:
        return with_argument<gpio_v2_line_request>(message, [&](auto& request) {
            const int error =
                take(connection, {request.offsets, request.offsets + request.num_lines},
                     request.consumer);
            return error != 0 ? error : apply(request.config);
        });
    case GPIO_V2_LINE_SET_CONFIG_IOCTL: return with_argument<gpio_v2_line_config>(message, apply);
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
        return with_argument<gpio_v2_line_values>(
            message, [&](auto& values) { return set(connection, values.mask, values.bits); });
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
        return with_argument<gpio_v2_line_values>(message, [&](auto& values) {
            values.bits = get(connection) & values.mask;
            return 0;
        });
    default: return ENOTTY;
    }
}

} // namespace lcdqc::test
