#pragma once

#include "inspection/spec/module_spec.hpp"

#include <memory>

namespace lcdqc::test {

inline const std::string c1601 = "C1601C7SGW6B-B0";
inline const std::string c1602 = "C1602Q8SKW6B-D0";
inline const std::string c2004 = "C2004A1SBW6B-H0";
inline const std::string gfc1601 = "GFC1601I-GPAE-JP";
inline const std::string lt1602 = "LT-1602I-201";
inline const Words all_models{c1601, c1602, c2004, gfc1601, lt1602};
/// Invented modules with what those five lack.
inline const Words trait_models{"bare", "low-voltage", "one-line", "one-maximum", "rgb"};

/// A built-in or invented spec, which lives as long as the program.
std::shared_ptr<const ModuleSpec> shared_spec(const std::string& model);
const ModuleSpec& spec_of(std::string_view model);

std::string source_path(const std::string& relative);
std::string contents_of(const std::string& path);
/// Throws if `text` lacks `from`, so that an edit cannot silently do nothing.
std::string replaced(const std::string& text, const std::string& from, const std::string& to);

/// A temporary folder that is removed with everything in it.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    [[nodiscard]] std::string path(const std::string& name = {}) const {
        return folder_ + "/" + name;
    }
    /// Returns the file's path.
    std::string write(const std::string& name, std::string_view bytes) const;
    /// A built-in module's spec with one edit, loaded as a user's file.
    [[nodiscard]] ModuleSpec edited_spec(const std::string& model, const std::string& from,
                                         const std::string& to) const;

private:
    std::string folder_;
};

} // namespace lcdqc::test
