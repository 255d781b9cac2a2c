#include "reports/print/language.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

#include <filesystem>
#include <set>

namespace lcdqc::test {
namespace {

/// Adds the string literals that follow each `opening`, joining those that stand side by side.
void collect_literals(const std::string& source, const std::string& opening,
                      std::set<std::string>& into) {
    for (auto at = source.find(opening); at != std::string::npos; at = source.find(opening, at)) {
        std::string text;
        for (at += opening.size(); source[at = source.find_first_not_of(" \n", at)] == '"'; ++at) {
            for (++at; source[at] != '"'; ++at) {
                const bool escaped = source[at] == '\\';
                at += escaped ? 1 : 0;
                text += escaped && source[at] == 'n' ? '\n' : source[at];
            }
        }
        if (std::ranges::any_of(text, [](unsigned char letter) { return std::isalpha(letter); })) {
            into.insert(text);
        }
    }
}

/// Everything that the window or a report can say. The command line itself speaks English.
std::set<std::string> all_patterns() {
    std::set<std::string> patterns;
    for (const char* folder : {"inspection", "fixtures", "db", "reports", "station"}) {
        for (const auto& file :
             std::filesystem::recursive_directory_iterator(source_path(folder))) {
            const std::string path = file.path().string();
            if (path.ends_with("pp") && path.find("station/cli/") == std::string::npos) {
                collect_literals(contents_of(path), "say(", patterns);
            }
        }
    }
    for (const auto& model : all_models) {
        const ModuleSpec& spec = spec_of(model);
        patterns.insert(spec.cosmetic.viewing);
        for (const auto& criterion : spec.cosmetic.criteria) {
            patterns.insert({criterion.name, criterion.plural, criterion.instruction});
            for (const auto& band : criterion.bands) {
                patterns.insert(band.label);
            }
        }
        for (const auto& test : spec.reliability.tests) {
            patterns.insert({test.name, test.conditions});
        }
    }
    return patterns;
}

} // namespace

TEST_CASE("every phrase has a translation that keeps its arguments") {
    const std::string tag = GENERATE("zh_CN", "zh_TW");
    const std::string file = contents_of(source_path("reports/translations/" + tag + ".ts"));
    const Language language = language_for(replaced(tag, "_", "-"));
    const std::vector<Phrase> marks{"@0", "@1", "@2", "@3", "@4", "@5", "@6"};
    const std::set<std::string> patterns = all_patterns();
    REQUIRE(patterns.size() > 1000);
    for (const auto& pattern : patterns) {
        INFO(tag << ": " << pattern);
        const Phrase phrase(pattern, marks);
        const std::string words = language(phrase);
        // A few, such as "50 °C", are the same in every language. They must be listed all the same.
        CHECK((words != phrase.str() || file.find(">" + pattern + "<") != std::string::npos));
        for (const auto& mark : marks) {
            CHECK((words.find(mark.str()) == std::string::npos) ==
                  (phrase.str().find(mark.str()) == std::string::npos));
        }
    }
}

} // namespace lcdqc::test
