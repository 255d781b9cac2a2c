#include "tests/support/scratch.hpp"

#include "inspection/spec/catalogue.hpp"
#include "inspection/text/encoding.hpp"

#include <filesystem>
#include <fstream>

namespace lcdqc::test {

namespace fs = std::filesystem;

std::shared_ptr<const ModuleSpec> shared_spec(const std::string& model) {
    static std::map<std::string, std::shared_ptr<const ModuleSpec>> loaded;
    auto& spec = loaded[model];
    spec = spec ? spec
                : std::make_shared<ModuleSpec>(
                      contains(trait_models, model)
                          ? load_spec(source_path("tests/support/traits/" + model + ".toml"))
                          : Catalogue().find(model));
    return spec;
}

const ModuleSpec& spec_of(std::string_view model) {
    return *shared_spec(std::string(model));
}

std::string source_path(const std::string& relative) {
    return LCDQC_SOURCE "/" + relative;
}

std::string contents_of(const std::string& path) {
    return read_bytes(path, 1 << 30);
}

std::string replaced(const std::string& text, const std::string& from, const std::string& to) {
    if (text.find(from) == std::string::npos) {
        throw std::logic_error("the text has no " + from);
    }
    return substituted(text, from, to);
}

Scratch::Scratch() : folder_((fs::temp_directory_path() / "lcdqc-XXXXXX").string()) {
    if (::mkdtemp(folder_.data()) == nullptr) {
        throw std::runtime_error("cannot make " + folder_);
    }
    // Some tests run a program as another user.
    fs::permissions(folder_, fs::perms::group_exec | fs::perms::others_exec, fs::perm_options::add);
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const {
    fs::create_directories(fs::path(path(name)).parent_path());
    std::ofstream(path(name), std::ios::binary).write(bytes.data(), std::ssize(bytes));
    return path(name);
}

ModuleSpec Scratch::edited_spec(const std::string& model, const std::string& from,
                                const std::string& to) const {
    return load_spec(
        write("mine.toml", replaced(spec_of(model).source.files.front().text, from, to)));
}

} // namespace lcdqc::test
