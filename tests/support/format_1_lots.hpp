#pragma once

#include "db/lots.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::test {

/// Checks the five lots that release 1.0 stored in tests/db/format-1-lots.sqlite, and sent to the
/// plant of tests/plant/format-1.sql, against what that release printed and its views gave.
inline void check_format_1_lots(const RecordSource& source) {
    using enum LotStatus;
    // Today the first would be held. The third has a failure in the jig, and no unit.
    const std::vector<std::pair<LotStatus, std::string>> lots{
        {accepted, "bd8e056c20a88ae73c6b8e8726492da97330b45be5d86cccceb453530622128f"},
        {accepted, "16eb49347f7ca760edc71ca83e6400ffc6278bb14206138fa16b45019a6c146e"},
        {open, "dc9666fbe7c578e6ea2ff517c3f1aabe0701dd712a58b6afa1ee8cec3b0d34f1"},
        {rejected, "670273723d28b1ac8ca3f84791a7a664907cd24e8a50c431a8f1bd2fbafca302"},
        {rejected, "70940f2f4362ba7d57399ec178cfe6a45024ca46d1fa83bbd302ce3f665491f9"}};
    const auto listed = list_lots(source, {});
    REQUIRE(listed.size() == lots.size());
    for (std::size_t at = 0; at < lots.size(); ++at) {
        const LotFile file = load_lot(source, std::to_string(at + 1));
        CHECK(tally_of(file).status == lots[at].first);
        CHECK(listed[lots.size() - 1 - at].status == lots[at].first);
        CHECK(file.digest == lots[at].second);
    }
    CHECK(supplier_standing(source, "Acme", spec_of(lt1602)).classes[0].severity() ==
          Severity::tightened);
    CHECK(
        source
            .select(
                "SELECT (SELECT sum(units_inspected) FROM lots), (SELECT sum(defective_units) FROM "
                "lots), (SELECT count(*) FROM units), "
                "(SELECT count(*) FROM units WHERE set_aside), (SELECT count(*) FROM measurements)",
                {})
            .at(0) == Words{"16", "4", "17", "1", "215"});
}

} // namespace lcdqc::test
