#include "inspection/text/whole_file.hpp"

#include "inspection/text/errors.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <random>

namespace lcdqc {
namespace {

bool holds_database(const std::string& path) {
    std::string start(15, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return start == "SQLite format 3";
}

} // namespace

WholeFile::WholeFile(std::string target) : target_(std::move(target)) {
    namespace fs = std::filesystem;
    std::error_code error;
    const fs::path folder = fs::absolute(target_, error).parent_path();
    if (!fs::is_directory(folder, error)) {
        throw InputError(say("{}: its folder does not exist.", target_));
    }
    if (fs::exists(target_, error) && !fs::is_regular_file(target_, error)) {
        throw InputError(say("{} is not an ordinary file. Give a file name.", target_));
    }
    if (holds_database(target_)) {
        throw InputError(
            say("{} is a database, and lcdqc never overwrites one. Give another name.", target_));
    }
    draft_ = (folder / (".lcdqc-" + std::to_string(std::random_device()()) + ".part")).string();
    stream_ = std::fopen(draft_.c_str(), "wbxe");
    if (stream_ == nullptr) {
        fail();
    }
}

WholeFile::~WholeFile() {
    std::fclose(stream_);
    ::unlink(draft_.c_str());
}

void WholeFile::fail() const {
    throw StorageError(say("{}: cannot write it: {}.", target_, std::strerror(errno)));
}

void WholeFile::write(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), stream_) != bytes.size()) {
        fail();
    }
}

void WholeFile::publish() {
    if (std::fflush(stream_) != 0 || ::fsync(::fileno(stream_)) != 0 ||
        std::rename(draft_.c_str(), target_.c_str()) != 0) {
        fail();
    }
    // The new name is durable only once its folder is.
    const int folder =
        ::open(std::filesystem::path(draft_).parent_path().c_str(), O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

void write_whole_file(const std::string& path, std::string_view bytes) {
    WholeFile file(path);
    file.write(bytes);
    file.publish();
}

} // namespace lcdqc
