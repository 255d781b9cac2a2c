#pragma once

#include "inspection/text/setting.hpp"

#include <map>

namespace lcdqc {

/// Text as a TOML string, in its quotation marks.
std::string toml_string(std::string_view text);
/// Texts as a TOML list.
std::string toml_list(const Words& texts);

/// A TOML file that is being made or changed. It keeps the order of its keys, and no comments.
class SettingsDraft {
public:
    explicit SettingsDraft(Setting root) : root_(std::move(root)) {}

    /// Null if it has nothing there.
    [[nodiscard]] const Setting* find(const Words& path) const;
    /// `value` is in TOML. With an empty one the key goes, and so does any table that this empties.
    void set(const Words& path, const std::string& value);

    [[nodiscard]] std::string toml() const;
    /// Every value but a table, by its dotted key, as a person would read it.
    [[nodiscard]] std::map<std::string, std::string> values() const;
    /// One value in TOML.
    static std::string literal(const Setting& value);

private:
    static void set_in(Setting& table, const Words& path, std::size_t depth,
                       const std::string& value);
    static std::string table_text(const Setting& table, const std::string& heading);

    Setting root_;
};

} // namespace lcdqc
