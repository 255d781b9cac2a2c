#include "station/workflow/module_library.hpp"

#include "inspection/spec/catalogue.hpp"
#include "inspection/text/setting.hpp"
#include "inspection/text/whole_file.hpp"

#include <filesystem>

namespace lcdqc {

std::string install_module(const std::string& path, const std::string& folder) {
    namespace fs = std::filesystem;
    const ModuleSpec spec = load_spec(path);
    const SpecFile& own = spec.source.files.front();
    const Setting root = Setting::parse(own.name, own.text);
    for (const auto& part : root.texts_or_none("use")) {
        if (folded(part).ends_with(".toml") && !fs::exists(fs::path(folder) / part)) {
            root["use"].refuse(
                say("names {}, which is not in {}. Copy it there first.", part, folder));
        }
    }
    std::string target = (fs::path(folder) / (keyword(spec.model) + ".toml")).string();
    const Catalogue catalogue(folder);
    for (const auto& entry : catalogue.entries()) {
        target = keyword(entry.model) == keyword(spec.model) && !entry.path.empty() ? entry.path
                                                                                    : target;
    }
    std::error_code ignored;
    fs::create_directories(folder, ignored);
    write_whole_file(target, own.text);
    return target;
}

} // namespace lcdqc
