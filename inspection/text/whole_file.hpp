#pragma once

#include <cstdio>
#include <string>
#include <string_view>

namespace lcdqc {

/// A file that appears whole or not at all. It is written beside its target, and replaces the
/// target only on `publish`. Every call may throw StorageError.
class WholeFile {
public:
    /// Throws InputError if the target is a folder, a device or a database, or has no folder.
    explicit WholeFile(std::string target);
    WholeFile(const WholeFile&) = delete;
    WholeFile& operator=(const WholeFile&) = delete;
    ~WholeFile();

    void write(std::string_view bytes);
    /// For a library that writes by name.
    [[nodiscard]] const std::string& draft_path() const { return draft_; }
    /// Syncs the draft to disk and gives it the target's name.
    void publish();

private:
    [[noreturn]] void fail() const;

    std::string target_;
    std::string draft_;
    std::FILE* stream_ = nullptr;
};

void write_whole_file(const std::string& path, std::string_view bytes);

} // namespace lcdqc
