#pragma once

#include "tests/support/catch.hpp"
#include "tests/support/process.hpp"

#include <nlohmann/json.hpp>

namespace lcdqc::test {

using JsonTree = nlohmann::json;

/// Runs lcdqc with --json, checks its exit status, and parses its standard output.
inline JsonTree json_from(const Scratch& home, Words arguments, int status = 0,
                          const Launch& launch = {}) {
    arguments.emplace_back("--json");
    const Finished result = run_lcdqc(home, arguments, launch);
    INFO(join(arguments, " ") + "\n" + result.err + result.out.substr(0, 400));
    REQUIRE(result.status == status);
    return JsonTree::parse(result.out);
}

inline std::string error_from(const Scratch& home, const Words& arguments, int status = 2,
                              const Launch& launch = {}) {
    return json_from(home, arguments, status, launch).at("error");
}

inline std::string opened_lot(const Scratch& home, const std::string& model, int size,
                              const std::string& number = "L1") {
    return json_from(home, {"lot", "open", "--module", model, "--supplier", "Acme", "--lot", number,
                            "--size", std::to_string(size)})
        .at("id");
}

inline std::string default_database(const Scratch& home) {
    return home.path(".local/share/lcdqc/records.sqlite");
}

} // namespace lcdqc::test
