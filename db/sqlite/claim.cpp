#include "db/sqlite/claim.hpp"

#include "db/sqlite/database.hpp"
#include "db/sqlite/head_file.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstring>
#include <utility>

namespace lcdqc {
namespace {

// Each claim is one byte of a file of its own: closing any descriptor of the database would drop
// SQLite's locks.
constexpr const char* claims_ending = "-claims";
constexpr long place_of_use = 1L << 28;

long place_of(const std::string& id) {
    return std::stol(sha256(id).substr(0, 7), nullptr, 16);
}

struct flock byte_at(short type, long place) {
    struct flock byte {};
    byte.l_type = type;
    byte.l_start = place;
    byte.l_len = 1;
    return byte;
}

} // namespace

Claim::Claim(const std::string& database, bool must_open) {
    const std::string path = companion_path(database, claims_ending);
    descriptor_ = ::open(path.c_str(), (must_open ? O_RDWR : O_RDONLY) | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor_ < 0 && must_open) {
        throw StorageError(say("{}: cannot write it: {}.", path, std::strerror(errno)));
    }
}

Claim::Claim(Claim&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)) {}

Claim::~Claim() {
    if (descriptor_ >= 0) {
        ::close(descriptor_);
    }
}

bool Claim::take(short type, long place) const {
    struct flock byte = byte_at(type, place);
    return descriptor_ < 0 || ::fcntl(descriptor_, F_OFD_SETLK, &byte) == 0;
}

Claim Claim::on_work(const std::string& database, const std::string& id) {
    Claim claim(database, true);
    if (!claim.take(F_WRLCK, place_of(id))) {
        throw StorageError(say("Another program is testing {}. Finish or close that first.", id));
    }
    return claim;
}

Claim Claim::on_use(const std::string& database) {
    Claim claim(database, false);
    if (!claim.take(F_RDLCK, place_of_use)) {
        throw StorageError(say("{} is being restored. Try again when that is done.", database));
    }
    return claim;
}

Claim Claim::on_whole(const std::string& database) {
    Claim claim(database, true);
    if (!claim.take(F_WRLCK, place_of_use)) {
        throw StorageError(
            say("Another program is using {}. Finish or close that first.", database));
    }
    return claim;
}

bool Database::is_idle(const std::string& id) const {
    const int file = ::open(companion_path(path_, claims_ending).c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return errno == ENOENT;
    }
    struct flock byte = byte_at(F_WRLCK, place_of(id));
    const bool idle = ::fcntl(file, F_OFD_GETLK, &byte) == 0 && byte.l_type == F_UNLCK;
    ::close(file);
    return idle;
}

} // namespace lcdqc
