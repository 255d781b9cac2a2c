#include "inspection/production/unit_life.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Phrase out_of_retests(const std::string& serial, const LineRules& rules) {
    return say("{} has had the {} {retest|retests} that QA allows. Scrap it, or have QA raise the "
               "limit.",
               serial, rules.retests);
}

} // namespace

Phrase title_of(RepairCause cause) {
    return std::array{say("Solder joint or bridge"),
                      say("Wrong, missing or faulty component"),
                      say("Circuit board"),
                      say("Zebra strip or heat seal"),
                      say("Glass or polariser"),
                      say("Backlight"),
                      say("Frame or assembly"),
                      say("Dirt"),
                      say("Poor contact in the socket"),
                      say("No fault found"),
                      say("Other")}
        .at(static_cast<std::size_t>(cause));
}

Phrase title_of(UnitStage stage) {
    return std::array{say("No verdict yet"), say("To repair"), say("To test again"), say("Passed"),
                      say("Scrapped")}
        .at(static_cast<std::size_t>(stage));
}

std::optional<UnitStage> stage_after(Outcome outcome) {
    if (!is_verdict(outcome)) {
        return std::nullopt;
    }
    return outcome == Outcome::pass ? UnitStage::passed : UnitStage::failed;
}

UnitStage stage_after(Repair::Kind kind) {
    return kind == Repair::Kind::repair ? UnitStage::repaired : UnitStage::scrapped;
}

void UnitLife::add(const AttemptNote& note) {
    order = note.trial.order;
    position = note.slot.position;
    serial = note.serial;
    open.add(note);
}

void UnitLife::add(const UnitRecord& test) {
    order = test.trial.order;
    position = test.position;
    serial = test.serial;
    open.end(test);
    stage = stage_after(test.outcome).value_or(stage);
    verdicts += is_verdict(test.outcome) ? 1 : 0;
    tests.push_back(test);
}

void UnitLife::add(const Repair& repair) {
    stage = stage_after(repair.kind);
    repairs.push_back(repair);
}

int UnitLife::retests_left(const LineRules& rules) const {
    return std::max(rules.retests - std::max(verdicts - 1, 0), 0);
}

Phrase UnitLife::scrap_refusal() const {
    if (!open.all().empty()) {
        return say("{} is being tested now.", serial);
    }
    return stage == UnitStage::scrapped ? say("{} was scrapped.", serial) : Phrase();
}

Phrase UnitLife::test_refusal(const LineRules& rules) const {
    if (Phrase refusal = scrap_refusal(); !refusal.empty() || stage == UnitStage::unfinished) {
        return refusal;
    }
    if (stage == UnitStage::passed) {
        return say("{} has passed already.", serial);
    }
    if (retests_left(rules) == 0) {
        return out_of_retests(serial, rules);
    }
    return stage == UnitStage::failed
               ? say("{} has failed. Record its repair before it is tested again.", serial)
               : Phrase();
}

Phrase UnitLife::repair_refusal(const LineRules& rules) const {
    if (Phrase refusal = scrap_refusal(); !refusal.empty()) {
        return refusal;
    }
    if (stage != UnitStage::failed && stage != UnitStage::repaired) {
        return say("{} is not waiting for a repair: {}.", serial, title_of(stage));
    }
    return retests_left(rules) == 0 ? out_of_retests(serial, rules) : Phrase();
}

const UnitRecord* UnitStory::last_failure() const {
    const UnitRecord* last = nullptr;
    const auto consider = [&](const UnitRecord& test) {
        if (!test.defects.empty() && (last == nullptr || last->stamp.id < test.stamp.id)) {
            last = &test;
        }
    };
    std::ranges::for_each(life.tests, consider);
    std::ranges::for_each(samples, consider, &UnitListing::unit);
    return last;
}

} // namespace lcdqc
