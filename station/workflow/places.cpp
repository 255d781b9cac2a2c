#include "station/workflow/places.hpp"

#include "inspection/text/encoding.hpp"
#include "inspection/text/words.hpp"

#include <pwd.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>

namespace lcdqc::places {
namespace {

std::string variable(const char* name, const std::string& fallback) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != 0 ? value : fallback;
}

std::string of_account(char* passwd::*field, const char* fallback) {
    passwd entry{};
    passwd* user = nullptr;
    std::vector<char> room(16384);
    const int error = ::getpwuid_r(::getuid(), &entry, room.data(), room.size(), &user);
    return error == 0 && user != nullptr ? user->*field : fallback;
}

std::string home() {
    return variable("HOME", of_account(&passwd::pw_dir, "."));
}

} // namespace

std::string data(const std::string& name) {
    return variable("XDG_DATA_HOME", home() + "/.local/share") + "/lcdqc/" + name;
}

std::string setting(const std::string& name) {
    return variable("XDG_CONFIG_HOME", home() + "/.config") + "/lcdqc/" + name;
}

std::string database() {
    return variable("LCDQC_DB", data("records.sqlite"));
}

std::string training_database() {
    return variable("LCDQC_DB", data("training.sqlite"));
}

std::string modules() {
    return variable("LCDQC_MODULES", setting("modules"));
}

std::string jig() {
    std::error_code error;
    return std::filesystem::exists(setting("jig.toml"), error) ? setting("jig.toml") : "sim";
}

std::string shipped_files() {
    std::error_code error;
    const auto prefix =
        std::filesystem::read_symlink("/proc/self/exe", error).parent_path().parent_path();
    for (const auto& folder : {prefix / "share/lcdqc", prefix.parent_path() / "docs"}) {
        if (std::filesystem::exists(folder / "jigs", error)) {
            return folder.string();
        }
    }
    return {};
}

std::string plant() {
    Words lines;
    if (std::error_code error; std::filesystem::exists(setting("plant.conf"), error)) {
        lines = split(read_text(setting("plant.conf")), "\n");
    }
    std::erase_if(lines, [](const std::string& line) { return trimmed(line).starts_with('#'); });
    return variable("LCDQC_PLANT", trimmed(join(lines, " ")));
}

std::string operator_name() {
    return variable("LCDQC_OPERATOR", of_account(&passwd::pw_name, "unknown"));
}

} // namespace lcdqc::places
