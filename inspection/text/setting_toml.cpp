#include "inspection/text/setting.hpp"

#include <fmt/core.h>
#include <toml++/toml.h>

#include <algorithm>

namespace lcdqc {
namespace {

/// The line with a harmless value, if it is a key with the whole of its value. Else it is as it
/// was.
std::string with_value_blanked(const std::string& line) {
    const auto equals = line.find('=');
    const auto count = [&](char mark) { return std::ranges::count(line, mark); };
    const bool whole = count('[') == count(']') && count('{') <= count('}');
    return equals != std::string::npos && whole && !trimmed(line).starts_with('{')
               ? line.substr(0, equals) + "= false"
               : line;
}

} // namespace

/// The only code that sees toml++.
struct TomlConversion {
    static constexpr int most_depth = 16;

    static Setting convert(const toml::node& node, const Setting& parent, const std::string& key,
                           int depth) {
        Setting setting;
        setting.file_ = parent.file_;
        setting.line_ = std::max(1, static_cast<int>(node.source().begin.line));
        setting.key_ = key;
        setting.path_ = parent.path_to(key);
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
    MistakeList mistakes;
    Setting root = parse(file, text, mistakes);
    mistakes.throw_if_any();
    return root;
}

Setting Setting::parse(const std::string& file, std::string_view text, MistakeList& mistakes) {
    constexpr std::size_t most_tries = 30;
    Words lines = split(text, "\n");
    // toml++ recurses once for each dot of a key, and a line like this would overflow the stack.
    for (int at = 0; at < std::ssize(lines); ++at) {
        if (std::ranges::count(lines[at], '.') > 500) {
            throw Mistakes({Mistake{file, at + 1, "", say("the line is too long.")}});
        }
    }
    Setting root;
    root.file_ = file;
    std::vector<Mistake> unread;
    while (true) {
        try {
            Setting read = TomlConversion::convert(toml::parse(join(lines, "\n")), root, "", 0);
            std::ranges::for_each(unread, [&](const Mistake& each) { mistakes.add(each); });
            return read;
        } catch (const toml::parse_error& error) {
            const int line = std::max(1, static_cast<int>(error.source().begin.line));
            if (unread.empty() || unread.back().line != line) {
                unread.push_back({file, line, "",
                                  say("not valid TOML: {}. Text and quantities go in straight "
                                      "double quotation marks, as in \"5 V\".",
                                      error.description())});
            }
            if (line > std::ssize(lines) || unread.size() == most_tries ||
                with_value_blanked(lines[line - 1]) == lines[line - 1]) {
                throw Mistakes(unread);
            }
            lines[line - 1] = with_value_blanked(lines[line - 1]);
        }
    }
}

} // namespace lcdqc
