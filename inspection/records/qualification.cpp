#include "inspection/records/qualification.hpp"

#include <algorithm>

namespace lcdqc {

TestProgress::Stage TestProgress::stage() const {
    if (!chamber) {
        return std::ssize(before) < test.units ? Stage::before : Stage::chamber;
    }
    if (std::ranges::count(after, Outcome::fail, &UnitRecord::outcome) > 0) {
        return Stage::failed;
    }
    return after.size() < before.size() ? Stage::after : Stage::passed;
}

Phrase title_of(TestProgress::Stage stage) {
    return std::array{say("units to be tested before"), say("to go into the chamber"),
                      say("units to be tested after"), say("PASS"), say("FAIL")}
        .at(static_cast<std::size_t>(stage));
}

TestProgress Qualification::progress(std::string_view test) const {
    Words ids;
    for (const auto& each : spec->reliability.tests) {
        ids.push_back(each.id);
    }
    TestProgress result{spec->reliability.tests[choose(test, ids, say("test"))]};
    for (const auto& entry : entries) {
        using enum QualificationEntry::Kind;
        UnitRecord unit = entry.unit;
        unit.stamp = entry.stamp;
        if (entry.test != result.test.id) {
            continue;
        }
        if (entry.kind == chamber) {
            result.chamber = entry;
        } else if (entry.kind == before ? unit.outcome == Outcome::pass
                                        : is_verdict(unit.outcome)) {
            (entry.kind == before ? result.before : result.after).push_back(unit);
        }
    }
    return result;
}

std::vector<TestProgress> Qualification::progress() const {
    std::vector<TestProgress> all;
    all.reserve(spec->reliability.tests.size());
    for (const auto& each : spec->reliability.tests) {
        all.push_back(progress(each.id));
    }
    return all;
}

std::string Qualification::status() const {
    const auto all = progress();
    const auto count = [&](TestProgress::Stage stage) {
        return std::ranges::count(all, stage, &TestProgress::stage);
    };
    return count(TestProgress::Stage::failed) > 0                  ? "failed"
           : count(TestProgress::Stage::passed) == std::ssize(all) ? "passed"
                                                                   : "open";
}

} // namespace lcdqc
