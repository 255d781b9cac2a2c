#include "inspection/text/setting.hpp"

#include <algorithm>

namespace lcdqc {

void Setting::fill_from(const Setting& base) {
    std::vector<Setting> merged;
    for (const auto& inherited : base.children_) {
        const auto own = std::ranges::find(children_, inherited.key_, &Setting::key_);
        if (own == children_.end()) {
            merged.push_back(inherited);
            continue;
        }
        if (own->is_table() && inherited.is_table() && !own->is_inline_ && !inherited.is_inline_) {
            own->fill_from(inherited);
        }
        merged.push_back(std::move(*own));
        children_.erase(own);
    }
    children_.insert(children_.begin(), merged.begin(), merged.end());
}

void Setting::mark_borrowed() {
    borrowed_ = true;
    std::ranges::for_each(children_, &Setting::mark_borrowed);
}

const Setting& Setting::only(const Words& keys) const {
    std::vector<Mistake> unknown;
    for (const auto& entry : entries()) {
        if (!contains(keys, entry.key_) && unknown.size() < most_mistakes) {
            unknown.push_back(
                entry.mistake(say("is an unknown key. {}", suggestion(entry.key_, keys))));
            const std::string meant = nearest_word(entry.key_, keys);
            unknown.back().meant = meant.empty() || find(meant) != nullptr ? "" : path_to(meant);
        }
    }
    if (!unknown.empty()) {
        throw Mistakes(unknown);
    }
    return *this;
}

const Setting* Setting::find(std::string_view key) const {
    const auto found = std::ranges::find(entries(), key, &Setting::key_);
    return found == children_.end() ? nullptr : &*found;
}

const Setting& Setting::operator[](std::string_view key) const {
    const Setting* found = find(key);
    if (found == nullptr) {
        section(key).refuse(say("is missing. Add it."));
    }
    return *found;
}

Setting Setting::section(std::string_view key) const {
    if (const Setting* found = find(key)) {
        return *found;
    }
    Setting empty;
    empty.file_ = file_;
    empty.line_ = line_;
    empty.key_ = key;
    empty.path_ = path_to(key);
    return empty;
}

const std::vector<Setting>& Setting::entries() const {
    if (kind_ != Kind::table) {
        refuse(say("must be a table, such as { key = value }."));
    }
    return children_;
}

const std::vector<Setting>& Setting::items() const {
    if (kind_ != Kind::array) {
        refuse(say("must be a list in square brackets."));
    }
    return children_;
}

std::string Setting::text() const {
    if (kind_ != Kind::text && kind_ != Kind::number) {
        refuse(say("must be text in quotation marks."));
    }
    return value_;
}

Words Setting::texts() const {
    Words words;
    for (const auto& item : items()) {
        words.push_back(item.text());
    }
    return words;
}

bool Setting::flag() const {
    if (kind_ != Kind::flag) {
        refuse(say("must be true or false, without quotation marks."));
    }
    return value_ == "true";
}

int Setting::integer(int least, int most) const {
    return parsed([&](const auto& words) { return parse_count(words, least, most); });
}

std::int64_t Setting::amount(Dimension dimension) const {
    return parsed([&](const auto& words) { return parse_quantity(words, dimension); });
}

std::int64_t Setting::amount(Dimension dimension, std::int64_t least, std::int64_t most) const {
    const std::int64_t value = amount(dimension);
    if (value < least || value > most) {
        refuse(say("is {}, outside the possible {} to {}.", quantity_text(value, dimension),
                   quantity_text(least, dimension), quantity_text(most, dimension)));
    }
    return value;
}

std::string Setting::text_or(std::string_view key, std::string_view fallback) const {
    const Setting* found = find(key);
    return found != nullptr ? found->text() : std::string(fallback);
}

Words Setting::texts_or_none(std::string_view key) const {
    const Setting* found = find(key);
    return found != nullptr ? found->texts() : Words{};
}

bool Setting::flag_or(std::string_view key, bool fallback) const {
    const Setting* found = find(key);
    return found != nullptr ? found->flag() : fallback;
}

Mistake Setting::mistake(const Phrase& complaint) const {
    return {file_, line_, path_, say("{} {}", path_, complaint)};
}

void Setting::refuse(const Phrase& complaint) const {
    throw Mistakes({mistake(complaint)});
}

void Setting::refuse_for(const InputError& error) const {
    throw Mistakes({Mistake{file_, line_, path_, say("{}: {}", path_, error.message())}},
                   error.options());
}

std::string Setting::path_to(std::string_view key) const {
    return path_ + (path_.empty() || key.empty() ? "" : ".") + std::string(key);
}

} // namespace lcdqc
