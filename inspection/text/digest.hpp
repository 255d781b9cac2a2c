#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace lcdqc {

/// SHA-256 of the bytes, in lower-case hexadecimal.
std::string sha256(std::string_view bytes);

/// SHA-256 of the fields, each written as its length in decimal, a colon and its bytes.
std::string sha256_of_fields(std::initializer_list<std::string_view> fields);

std::string base64(std::string_view bytes);
std::string from_base64(std::string_view text);

} // namespace lcdqc
