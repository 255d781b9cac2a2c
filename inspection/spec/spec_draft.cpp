#include "inspection/spec/spec_draft.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Setting own_keys_of(const ModuleSpec& spec) {
    const SpecFile& file = spec.source.files.front();
    return Setting::parse(file.name, file.text);
}

/// Copies what lies under `path`, less the sections of the other module's datasheet.
void borrow(const SettingsDraft& from, Words path, SettingsDraft& into) {
    const Setting* found = from.find(path);
    if (found != nullptr && found->is_table()) {
        path.emplace_back();
        for (const auto& entry : found->entries()) {
            path.back() = entry.key();
            borrow(from, path, into);
        }
    } else if (found != nullptr && path.back() != "origin") {
        into.set(path, SettingsDraft::literal(*found));
    }
}

} // namespace

Words parts_of(const SettingsDraft& keys) {
    const Setting* use = keys.find({"use"});
    return use != nullptr ? use->texts() : Words{};
}

SpecDraft::SpecDraft(const ModuleSpec& spec, Setting own_keys, Setting example_keys)
    : own(std::move(own_keys)), examples(std::move(example_keys)),
      at_hand_(spec.source.files.begin() + 1, spec.source.files.end()) {}

SpecDraft SpecDraft::revising(const ModuleSpec& spec) {
    SpecDraft draft(spec, own_keys_of(spec), {});
    draft.name_shared_criteria();
    return draft;
}

SpecDraft SpecDraft::starting_from(const ModuleSpec& nearest) {
    MistakeList none;
    SpecDraft draft(nearest, {}, merged_settings(nearest.source, none));
    const SettingsDraft other(own_keys_of(nearest));
    // A part that is not built in may hold any figure.
    Words parts = parts_of(other);
    std::erase_if(parts, [](const std::string& part) {
        return !contains({"section8", "level2sampling", "section9"}, keyword(part));
    });
    draft.own.set({"format"}, std::to_string(spec_format));
    draft.own.set({"use"}, parts.empty() ? "" : toml_list(parts));
    for (const Words& path : {Words{"display", "columns"},
                              {"display", "rows"},
                              {"display", "glass"},
                              {"connector", "pins"},
                              {"cosmetic", "construction"},
                              {"cosmetic", "only_own"}}) {
        borrow(draft.examples, path, draft.own);
    }
    borrow(other, {"sampling"}, draft.own);
    borrow(other, {"criteria"}, draft.own);
    return draft;
}

void SpecDraft::name_shared_criteria() {
    Words parts = parts_of(own);
    if (std::ranges::count(parts, "section8", keyword) == 0 &&
        std::ranges::count(read().spec.source.files, "section-8.toml", &SpecFile::name) > 0) {
        parts.emplace_back("section-8");
        own.set({"use"}, toml_list(parts));
    }
}

void SpecDraft::set_font(const std::string& name, const std::string& text) {
    std::erase_if(at_hand_, [](const SpecFile& file) { return is_font_file(file.name); });
    at_hand_.push_back({name, text});
    own.set({"display", "font"}, toml_string(name));
}

SpecReading SpecDraft::read() const {
    return check_spec({"draft.toml", own.toml()}, at_hand_);
}

} // namespace lcdqc
