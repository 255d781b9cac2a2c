#include "inspection/spec/catalogue.hpp"

#include "inspection/text/embedded.hpp"
#include "inspection/text/encoding.hpp"
#include "inspection/text/setting.hpp"

#include <algorithm>
#include <filesystem>

namespace lcdqc {

EmbeddedFiles embedded_modules();

namespace fs = std::filesystem;

Catalogue::Catalogue(const std::string& folder, const PlantSpecs& plant) {
    const auto entry_for = [&](const std::string& model) {
        return std::ranges::find(entries_, keyword(model),
                                 [](const Entry& each) { return keyword(each.model); });
    };
    for (const auto& file : embedded_modules()) {
        entries_.push_back({fs::path(file.name).stem().string()});
    }
    std::set<std::string> ruled;
    for (const auto& [model, approved] : plant) {
        ruled.insert(keyword(model));
        if (const auto same = entry_for(model); approved) {
            (same == entries_.end() ? entries_.emplace_back() : *same) = {model, "", approved};
        }
    }
    std::error_code error;
    for (const auto& file : fs::directory_iterator(folder, error)) {
        const std::string path = file.path().string();
        if (!is_toml_file(path) || file.path().filename().string().starts_with('.')) {
            continue;
        }
        const std::string text = read_text(path);
        const Setting root = Setting::parse(path, text);
        if (root.find("model") == nullptr && root.find("display") == nullptr) {
            continue; // A part that modules share.
        }
        const std::string model = trimmed(root["model"].text());
        const auto same = entry_for(model);
        if (ruled.contains(keyword(model))) {
            if (same != entries_.end() && same->approved &&
                same->approved->files.front().text == text) {
                same->path = path;
            }
        } else if (same == entries_.end()) {
            entries_.push_back({model, path});
        } else if (same->path.empty()) {
            *same = {model, path};
        } else {
            root["model"].refuse(say("is also in {}. Remove one of the files.", same->path));
        }
    }
    if (error && error != std::errc::no_such_file_or_directory) {
        throw InputError(say("{}: cannot read it: {}.", folder, error.message()));
    }
    std::ranges::sort(entries_, {}, &Entry::model);
}

Words Catalogue::models() const {
    Words all(entries_.size());
    std::ranges::transform(entries_, all.begin(), &Entry::model);
    return all;
}

ModuleSpec Catalogue::find(std::string_view name) const {
    const Entry& entry = entries_[choose(name, models(), say("module"))];
    if (entry.approved) {
        return read_spec(*entry.approved);
    }
    if (!entry.path.empty()) {
        return load_spec(entry.path);
    }
    const std::string file = entry.model + ".toml";
    return check_spec(SpecFile{file, std::string(embedded_text(embedded_modules(), file))})
        .readable();
}

bool is_spec_file(std::string_view name) {
    return is_toml_file(name) || (name.find('/') != std::string::npos && fs::exists(name));
}

} // namespace lcdqc
