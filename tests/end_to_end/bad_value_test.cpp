#include "fixtures/real/jig_file.hpp"
#include "inspection/spec/catalogue.hpp"
#include "tests/support/command_line.hpp"

namespace lcdqc::test {
namespace {

/// The keys whose quoted value can be spoilt without the file being refused.
std::set<std::string> unchecked_keys(const std::string& text,
                                     const std::function<void(const std::string&)>& read) {
    const Scratch home;
    std::set<std::string> keys;
    for (auto at = text.find(" = \""); at != std::string::npos; at = text.find(" = \"", at + 1)) {
        const std::string path = home.write("f.toml", std::string(text).insert(at + 4, "9q "));
        const auto start = text.find_last_of(" \n", at - 1) + 1;
        const bool in_comment = text[text.find_last_of("#\n", at)] == '#';
        if (!in_comment && !refusal([&] { read(path); }).starts_with(path)) {
            keys.insert(text.substr(start, at - start));
        }
    }
    return keys;
}

} // namespace

TEST_CASE("a bad value anywhere in a jig or spec file is refused, and crashes nothing") {
    std::set<std::string> free_text;
    for (const std::string name : {"bench", "budget", "korad-owon", "reference", "source-meter"}) {
        free_text.merge(unchecked_keys(contents_of(source_path("docs/jigs/" + name + ".toml")),
                                       [](const auto& path) { read_jig_files({path}, ""); }));
    }
    // The names of devices can be checked only when the jig is opened.
    CHECK(free_text == std::set<std::string>{"bus", "chip", "i2c", "name", "serial", "tcp"});
    CHECK(unchecked_keys(spec_of(c2004).source.files.front().text,
                         [](const auto& path) { load_spec(path); }) ==
          std::set<std::string>{"character_table", "description", "instruction_table", "model",
                                "origin", "pin_table", "pinout", "revision"});
}

TEST_CASE("a bad size is refused, whatever the length of the names before it") {
    const Scratch home;
    CHECK_THAT(
        error_from(home, {"lot", "open", "--module", lt1602, "--supplier", std::string(60, 'S'),
                          "--lot", std::string(60, 'L'), "--size", "many"}),
        has("\"many\" is not a number"));
}

} // namespace lcdqc::test
