#pragma once

#include <string>
#include <string_view>

namespace lcdqc {

bool is_utf8(std::string_view bytes);

/// A file's bytes as UTF-8 with LF line ends. A byte-order mark, UTF-16 and UTF-8 are recognised.
/// Anything else is Windows-1252, GBK or Big5: if more than one of them fits and `encoding` names
/// none, throws InputError.
std::string decode_text(std::string_view bytes, std::string_view encoding = {});

/// A file's bytes. Throws InputError if it is unreadable or larger than `most` bytes.
std::string read_bytes(const std::string& path, std::size_t most);

/// A text file of at most 4 MiB, decoded. Errors name the file.
std::string read_text(const std::string& path, std::string_view encoding = {});

} // namespace lcdqc
