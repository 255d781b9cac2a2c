#include "db/sqlite/head_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <filesystem>

namespace lcdqc {
namespace {

constexpr std::size_t order_digits = 19;
constexpr std::size_t hash_digits = 64;

} // namespace

std::string companion_path(const std::string& database, const char* ending) {
    std::error_code error;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(database, error), error)
               .string() +
           ending;
}

std::optional<ChainHead> read_head(const std::string& database) {
    const int file = ::open(companion_path(database, "-head").c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return std::nullopt;
    }
    std::string line(order_digits + 1 + hash_digits, ' ');
    const bool whole =
        ::flock(file, LOCK_SH) == 0 && ::read(file, line.data(), line.size()) == std::ssize(line);
    ::close(file);
    const ChainHead head{std::atoll(line.c_str()), line.substr(order_digits + 1)};
    return whole && head.order > 0 ? std::optional(head) : std::nullopt;
}

bool write_head(const std::string& database, const ChainHead& head) {
    const int file =
        ::open(companion_path(database, "-head").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0) {
        return false;
    }
    // Always the same few bytes, written in place, so that a power cut leaves the old or the new.
    const std::string line = fmt::format("{:0{}} {}\n", head.order, order_digits, head.hash);
    const bool written =
        ::flock(file, LOCK_EX) == 0 && ::write(file, line.data(), line.size()) == std::ssize(line);
    ::close(file);
    return written;
}

} // namespace lcdqc
