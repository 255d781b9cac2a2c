#include "inspection/spec/spec_files.hpp"

#include "inspection/spec/table_readers.hpp"
#include "inspection/text/embedded.hpp"
#include "inspection/text/encoding.hpp"
#include "inspection/text/settings_draft.hpp"

#include <algorithm>
#include <filesystem>

namespace lcdqc {

EmbeddedFiles embedded_spec_parts();

namespace {

SpecFile built_in_part(const std::string& name) {
    const auto parts = built_in_parts();
    Words names;
    for (const auto& part : parts) {
        names.push_back(std::filesystem::path(part.name).stem().string());
    }
    return parts[choose(name, names, say("part"))];
}

class SourceGatherer {
public:
    SourceGatherer(const SpecFile& own, const std::vector<SpecFile>& at_hand)
        : source{{own}}, at_hand_(at_hand) {}

    void gather() {
        const SpecFile own = source.files.front();
        const Setting root = Setting::parse(own.name, own.text, mistakes);
        if (const Setting* use = root.find("use")) {
            mistakes.check([&] { add_parts(*use); });
        }
        const SettingsDraft given(merged_settings(source, mistakes));
        add_stand_ins(given);
        if (const Setting* font = given.find({"display", "font"})) {
            mistakes.check([&] {
                source.files.push_back(
                    font->parsed([&](const auto& name) { return font_named(name); }));
            });
        }
    }

    SpecSource source;
    MistakeList mistakes;

private:
    [[nodiscard]] SpecFile beside(const std::string& name) const {
        namespace fs = std::filesystem;
        const std::string path =
            (fs::path(source.files.front().name).parent_path() / name).string();
        const auto known =
            std::ranges::find(at_hand_, fs::path(name).filename(),
                              [](const SpecFile& each) { return fs::path(each.name).filename(); });
        return {path, known != at_hand_.end() ? known->text : read_text(path)};
    }

    [[nodiscard]] SpecFile font_named(const std::string& name) const {
        if (!is_font_file(name) || name.find('/') != std::string::npos) {
            throw InputError(say("give the name of a .csv file that lies beside the spec."));
        }
        return beside(name);
    }

    void add_parts(const Setting& use) {
        if (use.items().size() > 16) {
            use.refuse(say("lists more than 16 parts."));
        }
        for (const auto& item : use.items()) {
            mistakes.check([&] {
                const SpecFile part = item.parsed([&](const auto& name) {
                    return is_toml_file(name) ? beside(name) : built_in_part(name);
                });
                if (const Setting settings = Setting::parse(part.name, part.text, mistakes);
                    settings.find("use") != nullptr) {
                    settings["use"].refuse(
                        say("is in a part. List every part in the module's own file."));
                }
                source.files.push_back(part);
            });
        }
    }

    /// Whether the part would give any key of that table.
    static bool fills(const SpecFile& part, const SettingsDraft& given, Words path) {
        const SettingsDraft offered(Setting::parse(part.name, part.text));
        const auto& keys = offered.find(path)->entries();
        path.emplace_back();
        return std::ranges::any_of(keys, [&](const Setting& entry) {
            path.back() = entry.key();
            return entry.key() != "origin" && given.find(path) == nullptr;
        });
    }

    void add_stand_ins(const SettingsDraft& given) {
        auto& files = source.files;
        const SpecFile generic = built_in_part("hd44780");
        Range<Voltage> vdd;
        if (const Setting* logic = given.find({"logic"})) {
            MistakeList().check([&] { read_range(vdd, *logic, "vdd", 10); });
        }
        // The named controllers' parts hold from 4.5 V, and a controller is slower below that.
        const bool low_voltage = vdd.low() > Voltage{} && vdd.low() < volts(4.5);
        if (low_voltage || fills(generic, given, {"controller", "timing"})) {
            const auto parts = built_in_parts();
            files.insert(std::find_if(files.begin() + 1, files.end(),
                                      [&](const SpecFile& each) {
                                          return low_voltage &&
                                                 std::ranges::count(parts, each.text,
                                                                    &SpecFile::text) > 0;
                                      }),
                         generic);
        }
        if (const SpecFile plan = built_in_part("level-2-sampling");
            fills(plan, given, {"sampling"})) {
            files.push_back(plan);
        }
        settle_criteria(given);
    }

    /// One criterion of a spec's own must not put all the usual ones out of force.
    void settle_criteria(const SettingsDraft& given) {
        const SpecFile usual = built_in_part("section-8");
        const Setting* only_own = given.find({"cosmetic", "only_own"});
        const Setting* format = given.find({"format"});
        // Release 1.0 asked for no format, and for these two keys with any criteria.
        const bool first_format = format != nullptr
                                      ? format->text() == "1"
                                      : given.find({"cosmetic", "viewing"}) != nullptr &&
                                            given.find({"cosmetic", "construction"}) != nullptr;
        const bool has_own = given.find({"criteria"}) != nullptr;
        if (only_own != nullptr && only_own->flag()) {
            std::erase_if(source.files,
                          [&](const SpecFile& each) { return each.text == usual.text; });
        } else if (std::ranges::count(source.files, usual.text, &SpecFile::text) == 0 &&
                   !(has_own && first_format)) {
            source.files.push_back(usual);
        }
    }

    const std::vector<SpecFile>& at_hand_;
};

} // namespace

SpecReading check_spec(const SpecFile& own, const std::vector<SpecFile>& at_hand) {
    SourceGatherer files(own, at_hand);
    files.mistakes.check([&] { files.gather(); });
    return try_spec(files.source, files.mistakes);
}

SpecReading check_spec(const std::string& path) {
    return check_spec(SpecFile{path, read_text(path)});
}

ModuleSpec load_spec(const std::string& path) {
    return check_spec(path).readable();
}

std::vector<SpecFile> built_in_parts() {
    std::vector<SpecFile> parts;
    for (const auto& file : embedded_spec_parts()) {
        parts.push_back({std::string(file.name), std::string(file.text)});
    }
    return parts;
}

bool is_toml_file(std::string_view name) {
    return folded(name).ends_with(".toml");
}

} // namespace lcdqc
