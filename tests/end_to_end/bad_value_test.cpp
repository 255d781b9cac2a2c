#include "fixtures/real/jig_file.hpp"
#include "inspection/spec/catalogue.hpp"
#include "tests/support/command_line.hpp"

namespace lcdqc::test {
namespace {

/// How many of the file's quoted values are refused when each in turn is spoilt.
int refusals_in(const std::string& text, const std::function<void(const std::string&)>& read) {
    const Scratch home;
    int refused = 0;
    for (auto at = text.find("= \""); at != std::string::npos; at = text.find("= \"", at + 1)) {
        const std::string path = home.write("f.toml", std::string(text).insert(at + 3, "? "));
        refused += refusal([&] { read(path); }).starts_with(path) ? 1 : 0;
    }
    return refused;
}

} // namespace

TEST_CASE("a bad value anywhere in a jig or spec file is refused, and crashes nothing") {
    for (const std::string name : {"bench", "budget", "reference"}) {
        CHECK(refusals_in(contents_of(source_path("docs/jigs/" + name + ".toml")),
                          [](const auto& path) { read_jig_file(path, ""); }) > 5);
    }
    CHECK(refusals_in(spec_of(c2004).source.files.front().text,
                      [](const auto& path) { load_spec(path); }) > 20);
}

TEST_CASE("a bad size is refused, whatever the length of the names before it") {
    const Scratch home;
    CHECK_THAT(
        error_from(home, {"lot", "open", "--module", lt1602, "--supplier", std::string(60, 'S'),
                          "--lot", std::string(60, 'L'), "--size", "many"}),
        has("\"many\" is not a number"));
}

} // namespace lcdqc::test
