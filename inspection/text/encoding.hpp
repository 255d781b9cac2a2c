#pragma once

#include "inspection/text/errors.hpp"
#include "inspection/text/words.hpp"

namespace lcdqc {

constexpr std::size_t most_text_bytes = 4 << 20;

bool is_utf8(std::string_view bytes);

/// One way to read a file's bytes, as UTF-8 with LF line ends.
struct Decoding {
    std::string code_page; ///< Empty for Unicode, or for the encoding that was named.
    std::string text;
};

/// A byte-order mark, UTF-16 and UTF-8 are recognised. Anything else is in `encoding`, or with none
/// in each of Windows-1252, GBK and Big5 that makes sense of it. Throws InputError if none does.
std::vector<Decoding> decodings_of(std::string_view bytes, std::string_view encoding = {});

/// The error for a place that these code pages disagree about.
InputError open_encoding(const Phrase& place, const Words& code_pages);

/// A file's bytes. Throws InputError if it is unreadable or larger than `most` bytes.
std::string read_bytes(const std::string& path, std::size_t most);

/// A file of settings, decoded. The encoding may be in doubt only in comments. Errors name the
/// file.
std::string read_text(const std::string& path);

} // namespace lcdqc
