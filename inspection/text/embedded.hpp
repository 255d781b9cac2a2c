#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace lcdqc {

/// A data file that the build put into the program.
struct EmbeddedFile {
    std::string_view name;
    std::string_view text;
};
using EmbeddedFiles = std::span<const EmbeddedFile>;

inline std::string_view embedded_text(EmbeddedFiles files, std::string_view name) {
    for (const auto& file : files) {
        if (file.name == name) {
            return file.text;
        }
    }
    throw std::logic_error("the build lacks " + std::string(name));
}

} // namespace lcdqc
