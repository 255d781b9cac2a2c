#include "inspection/text/setting.hpp"

#include <fmt/core.h>
#include <toml++/toml.h>

#include <algorithm>

namespace lcdqc {

/// The only code that sees toml++.
struct TomlConversion {
    static constexpr int most_depth = 16;

    static Setting convert(const toml::node& node, const Setting& parent, const std::string& key,
                           int depth) {
        Setting setting;
        setting.file_ = parent.file_;
        setting.line_ = std::max(1, static_cast<int>(node.source().begin.line));
        setting.key_ = key;
        setting.path_ = parent.path_ + (parent.path_.empty() || key.empty() ? "" : ".") + key;
        if (depth > most_depth) {
            setting.refuse(say("is nested too deeply."));
        }
        if (const auto* table = node.as_table()) {
            setting.is_inline_ = table->is_inline();
            for (const auto& [name, child] : *table) {
                setting.children_.push_back(
                    convert(child, setting, std::string(name.str()), depth + 1));
            }
            std::ranges::stable_sort(setting.children_, {}, &Setting::line_);
        } else if (const auto* array = node.as_array()) {
            setting.kind_ = Setting::Kind::array;
            for (const auto& child : *array) {
                setting.children_.push_back(convert(child, setting, "", depth + 1));
            }
        } else {
            convert_value(node, setting);
        }
        return setting;
    }

    static void convert_value(const toml::node& node, Setting& setting) {
        setting.kind_ = node.is_number()    ? Setting::Kind::number
                        : node.is_boolean() ? Setting::Kind::flag
                                            : Setting::Kind::text;
        if (const auto* text = node.as_string()) {
            setting.value_ = text->get();
        } else if (const auto* whole = node.as_integer()) {
            setting.value_ = std::to_string(whole->get());
        } else if (const auto* real = node.as_floating_point()) {
            setting.value_ = fmt::format("{}", real->get());
        } else if (const auto* flag = node.as_boolean()) {
            setting.value_ = flag->get() ? "true" : "false";
        } else if (const auto* date = node.as_date()) {
            const toml::date day = date->get();
            setting.value_ = fmt::format("{:04}-{:02}-{:02}", day.year, day.month, day.day);
        } else {
            setting.refuse(say("is a time of day, which no key takes."));
        }
    }
};

Setting Setting::parse(const std::string& file, std::string_view text) {
    // toml++ recurses once for each dot of a key, and a line like this would overflow the stack.
    int line = 0;
    for (const auto& row : split(text, "\n")) {
        ++line;
        if (std::ranges::count(row, '.') > 500) {
            throw InputError(say("{}:{}: the line is too long.", file, line));
        }
    }
    Setting root;
    root.file_ = file;
    try {
        return TomlConversion::convert(toml::parse(text), root, "", 0);
    } catch (const toml::parse_error& error) {
        throw InputError(say("{}:{}: not valid TOML: {}. Text and quantities go in straight double "
                             "quotation marks, as in \"5 V\".",
                             file, error.source().begin.line, error.description()));
    }
}

} // namespace lcdqc
