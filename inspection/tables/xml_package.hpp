#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace lcdqc {

/// An element's start. Names are without their namespace prefix.
struct XmlTag {
    std::string_view name;
    const char** attributes;

    /// "" for one that it lacks.
    std::string_view operator[](std::string_view attribute) const;
};

struct XmlVisitor {
    std::function<void(const XmlTag&)> start;
    /// With the text since the last tag.
    std::function<void(std::string_view name, std::string_view text)> end;
};

/// A zip file of XML parts. They are unpacked as they are read, and the sizes that the file claims
/// are not trusted. Every call may throw InputError.
class XmlPackage {
public:
    static constexpr std::size_t most_unpacked_bytes = 64 << 20;

    /// The bytes must outlive it.
    explicit XmlPackage(std::string_view bytes);

    [[nodiscard]] bool has(const std::string& part) const;
    void read(const std::string& part, const XmlVisitor& visitor);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
};

} // namespace lcdqc
