#include "inspection/spec/spec_differences.hpp"

#include "inspection/spec/spec_reader.hpp"
#include "inspection/text/settings_draft.hpp"

#include <set>

namespace lcdqc {
namespace {

std::map<std::string, std::string> values_of(const ModuleSpec& spec) {
    MistakeList none;
    auto values = SettingsDraft(merged_settings(spec.source, none)).values();
    values.erase("datasheets");
    return values;
}

} // namespace

std::vector<SpecDifference> spec_differences(const ModuleSpec& before, const ModuleSpec& after) {
    auto was = values_of(before);
    auto now = values_of(after);
    const Font& old_font = before.characters.font;
    const Font& new_font = after.characters.font;
    // A whole new font is told by its file's name alone.
    for (int code = first_rom_code; code <= 0xFF && !old_font.empty() && !new_font.empty();
         ++code) {
        for (const auto& [font, values] :
             {std::pair(&old_font, &was), std::pair(&new_font, &now)}) {
            if (const auto glyph = font->find(code); glyph != font->end()) {
                (*values)["font." + hex(code)] =
                    trimmed(split(font_text({*glyph}), "\n").at(1)).substr(3);
            }
        }
    }
    std::set<std::string> keys;
    for (const auto* values : {&was, &now}) {
        for (const auto& [key, value] : *values) {
            keys.insert(key);
        }
    }
    std::vector<SpecDifference> differences;
    for (const auto& key : keys) {
        if (was[key] != now[key]) {
            differences.push_back({key, was[key], now[key]});
        }
    }
    return differences;
}

} // namespace lcdqc
