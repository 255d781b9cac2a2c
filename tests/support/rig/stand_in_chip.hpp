#pragma once

#include "tests/support/rig/wire.hpp"

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace lcdqc::test {

/// A GPIO chip that answers both versions of the kernel's character-device interface. A line that
/// is released keeps its direction and level, the worst that real hardware does.
class StandInChip {
public:
    struct Pin {
        bool output = false;
        bool level = false;
        std::string holder;
    };

    std::array<Pin, 32> pins;
    std::function<bool(unsigned)> level_at; ///< What a line reads.
    std::function<void()> changed;

    /// Returns 0 or an errno.
    int ioctl(int connection, IoctlMessage& message);
    void closed(int connection);

private:
    int take(int connection, const std::vector<unsigned>& offsets, const char* consumer);
    int configure(int connection, bool output, std::uint64_t levels);
    int set(int connection, std::uint64_t mask, std::uint64_t levels);
    std::uint64_t get(int connection);
    int version_1(int connection, IoctlMessage& message);
    int version_2(int connection, IoctlMessage& message);

    std::map<int, std::vector<unsigned>> held_;
};

} // namespace lcdqc::test
