#include "tests/support/rig/stand_in_i2c.hpp"

#include <linux/i2c-dev.h>

#include <cerrno>
#include <cstring>
#include <utility>

namespace lcdqc::test {
namespace {

void put_word(I2cTransfer& transfer, std::size_t at, int word) {
    transfer.bytes.at(at) = static_cast<std::uint8_t>(word >> 8);
    transfer.bytes.at(at + 1) = static_cast<std::uint8_t>(word);
}

} // namespace

int StandInI2c::ioctl(int connection, IoctlMessage& message, Duration now) {
    I2cTransfer transfer;
    std::memcpy(&transfer, message.argument.data(), sizeof transfer);
    if (message.request == I2C_SLAVE) {
        addresses_[connection] = transfer.address;
        return transfer.address == held_by_driver ? EBUSY : 0;
    }
    const int address = message.request == I2C_RDWR ? transfer.address : addresses_[connection];
    if (monitors.contains(address)) {
        talk_to_monitor(address, transfer, now);
    } else if (address == 0x60 && dac_changed) {
        talk_to_dac(transfer);
    } else {
        return EREMOTEIO;
    }
    std::memcpy(message.argument.data(), &transfer, sizeof transfer);
    return 0;
}

void StandInI2c::talk_to_monitor(int address, I2cTransfer& transfer, Duration now) {
    Monitor& state = states_[address];
    if (state.ready_at && now >= *state.ready_at) {
        state = {state.coming, state.coming, {}, true};
    }
    const int pointer = transfer.bytes[0];
    if (transfer.sent == 3 && pointer == 0) {
        const int word = transfer.bytes[1] << 8 | transfer.bytes[2];
        constexpr std::array times{140, 204, 332, 588, 1100, 2116, 4156, 8244};
        constexpr std::array averages{1, 4, 16, 64, 128, 256, 512, 1024};
        const bool shunt = (word & 1) != 0;
        const bool bus = (word & 2) != 0;
        const int each =
            (shunt ? times.at(word >> 3 & 7) : 0) + (bus ? times.at(word >> 6 & 7) : 0);
        // At its worst it samples at the very start, and takes a tenth longer than is typical.
        const MonitorPins pins = monitors.at(address)();
        state.coming = {shunt ? converters.shunt_count(pins.shunt) : state.results[0],
                        bus ? converters.bus_count(pins.bus) : state.results[1]};
        state.ready_at = now + microseconds(1.1 * each * averages.at(word >> 9 & 7));
        state.ready = false;
    } else if (transfer.wanted == 2) {
        put_word(transfer, 0,
                 pointer == 1 || pointer == 2 ? state.results.at(pointer - 1)
                 : pointer == 6               ? (std::exchange(state.ready, false) ? 8 : 0)
                 : pointer == 0xFE            ? 0x5449
                 : pointer == 0xFF            ? 0x2260
                                              : 0);
    }
}

void StandInI2c::talk_to_dac(I2cTransfer& transfer) {
    // With its last bit set, a multi-write would wait for the LDAC pin.
    if (transfer.sent == 3 && (transfer.bytes[0] & 0xF9) == 0x40) {
        const int channel = transfer.bytes[0] >> 1 & 3;
        const int word = dac_words_.at(channel) = transfer.bytes[1] << 8 | transfer.bytes[2];
        const double scale = (word & 0x6000) != 0   ? 0
                             : (word & 0x8000) == 0 ? 3.3 / 2.048
                             : (word & 0x1000) != 0 ? 2
                                                    : 1;
        dac_changed(channel, scale * converters.dac_volts(word & 0xFFF));
    }
    for (std::size_t channel = 0; channel < 4 && transfer.wanted == 24; ++channel) {
        transfer.bytes.at(channel * 6) = transfer.bytes.at(channel * 6 + 3) =
            static_cast<std::uint8_t>(0xC0 | channel << 4);
        put_word(transfer, channel * 6 + 1, dac_words_.at(channel));
        put_word(transfer, channel * 6 + 4, 0x8000);
    }
}

} // namespace lcdqc::test
