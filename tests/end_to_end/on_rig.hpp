#pragma once

#include "tests/support/command_line.hpp"
#include "tests/support/rig/rig_operator.hpp"

namespace lcdqc::test {

/// Tests the module on the rig, with no pictures. The jig must end at rest.
inline JsonTree test_on(Rig& rig, int status, const std::string& input = {}) {
    const std::string& model =
        contains(all_models, rig.spec.model) ? rig.spec.model : rig.spec.source.files.front().name;
    JsonTree result =
        json_from(rig.home, {"test", "--module", model, "--jig", rig.jig_file(), "--no-pictures"},
                  status, rig.launch(input));
    CHECK(rig.state().at_rest);
    return result;
}

/// What stopped the test, whether before it began or during it.
inline std::string trouble_on(Rig& rig, int status = 3, const std::string& input = {}) {
    const JsonTree result = test_on(rig, status, input);
    return result.at(result.contains("error") ? "error" : "diagnosis");
}

inline JsonTree step_in(const JsonTree& run, const std::string& name) {
    return *std::ranges::find(run["steps"], name,
                              [](const JsonTree& step) { return step["name"].get<std::string>(); });
}

inline double reading_in(const JsonTree& run, const std::string& step) {
    return step_in(run, step)["measurements"].at(0)["value"];
}

inline JsonTree result_of(RigOperator& person, int status) {
    const Finished result = person.finish();
    INFO(result.err.substr(result.err.size() - std::min<std::size_t>(result.err.size(), 600)) +
         result.out.substr(0, 600));
    REQUIRE(result.status == status);
    return JsonTree::parse(result.out);
}

} // namespace lcdqc::test
