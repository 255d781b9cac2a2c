#include "inspection/text/settings_draft.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

std::string toml_key(const std::string& key) {
    const bool bare = !key.empty() && std::ranges::all_of(key, [](char c) {
        return is_letter(c) || is_digit(c) || c == '_' || c == '-';
    });
    return bare ? key : toml_string(key);
}

void add_values(const Setting& table, const std::string& prefix,
                std::map<std::string, std::string>& into) {
    for (const auto& entry : table.entries()) {
        if (entry.is_table()) {
            add_values(entry, prefix + entry.key() + ".", into);
        } else {
            into[prefix + entry.key()] = substituted(SettingsDraft::literal(entry), "\"", "");
        }
    }
}

} // namespace

std::string toml_string(std::string_view text) {
    std::string escaped = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        escaped += c == '"' || c == '\\'         ? std::string{'\\', c}
                   : byte < 0x20 || byte == 0x7F ? "\\u00" + hex(byte)
                                                 : std::string{c};
    }
    return escaped + "\"";
}

std::string toml_list(const Words& texts) {
    Words items(texts.size());
    std::ranges::transform(texts, items.begin(), toml_string);
    return "[" + join(items) + "]";
}

const Setting* SettingsDraft::find(const Words& path) const {
    const Setting* at = &root_;
    for (const auto& key : path) {
        at = at != nullptr && at->is_table() ? at->find(key) : nullptr;
    }
    return at;
}

void SettingsDraft::set(const Words& path, const std::string& value) {
    set_in(root_, path, 0, value);
}

void SettingsDraft::set_in(Setting& table, const Words& path, std::size_t depth,
                           const std::string& value) {
    const std::string& key = path.at(depth);
    auto& all = table.children_;
    auto own = std::ranges::find(all, key, &Setting::key_);
    own = own != all.end() ? own : all.insert(own, table.section(key));
    if (depth + 1 < path.size()) {
        *own = own->is_table() ? *own : Setting().section(key);
        set_in(*own, path, depth + 1, value);
    } else {
        *own = value.empty() ? Setting() : Setting::parse("", toml_key(key) + "=" + value)[key];
    }
    if (own->is_table() && own->children_.empty()) {
        all.erase(own);
    }
}

std::string SettingsDraft::literal(const Setting& value) {
    Words parts;
    for (const auto& child : value.children_) {
        parts.push_back((value.is_table() ? toml_key(child.key_) + " = " : "") + literal(child));
    }
    return value.is_table()                     ? "{ " + join(parts) + " }"
           : value.is_list()                    ? "[" + join(parts) + "]"
           : value.kind_ == Setting::Kind::text ? toml_string(value.value_)
                                                : value.value_;
}

std::string SettingsDraft::table_text(const Setting& table, const std::string& heading) {
    std::string own;
    std::string tables;
    for (const auto& entry : table.children_) {
        const std::string key = toml_key(entry.key_);
        if (entry.is_table() && !entry.is_inline_) {
            tables += table_text(entry, heading.empty() ? key : join({heading, key}, "."));
        } else {
            own += key + " = " + literal(entry) + "\n";
        }
    }
    return (heading.empty() || own.empty() ? "" : "\n[" + heading + "]\n") + own + tables;
}

std::string SettingsDraft::toml() const {
    return table_text(root_, "");
}

std::map<std::string, std::string> SettingsDraft::values() const {
    std::map<std::string, std::string> all;
    add_values(root_, "", all);
    return all;
}

} // namespace lcdqc
