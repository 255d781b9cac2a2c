#include "station/ui/shell/training.hpp"

#include "db/record.hpp"
#include "fixtures/sim/fault_catalogue.hpp"
#include "fixtures/steps/glass_diagnosis.hpp"

#include <algorithm>
#include <random>

namespace lcdqc::ui {
namespace {

Phrase fault_words(const ModuleSpec& spec, const std::string& notation) {
    const Fault fault = parse_fault(notation);
    if (fault.kind == FaultKind::dot) {
        const Phrase place = cell_place(spec.layout, DotImage(spec.layout).cell_of(fault.dot));
        return fault.level ? say("A dot that is always on, in {}", place)
                           : say("A dead dot, in {}", place);
    }
    for (const auto& each : training_faults(spec, true)) {
        if (parse_fault(each.notation).kind == fault.kind) {
            return say("{} ({})", each.name, notation);
        }
    }
    return notation;
}

} // namespace

std::vector<TrainingFault> training_faults(const ModuleSpec& spec, bool with_camera) {
    std::vector<TrainingFault> faults{
        {say("A dead dot"), "dot:7.3=off"},
        {say("A wrong character"), spec.characters.judges(0xB1) ? "glyph:B1" : "glyph:41"}};
    if (const auto rom = wrong_rom(spec.characters)) {
        faults.push_back({say("The wrong ROM"), notation_of({.kind = FaultKind::rom, .rom = rom})});
    }
    faults.push_back({say("A missing row of dots"), "row:3=open"});
    if (const BacklightSpec* light = spec.main_backlight()) {
        const bool by_voltage = light->regulation == Regulation::voltage;
        const auto of_light = [&](FaultKind kind, std::int64_t amount) {
            return notation_of({.kind = kind, .amount = amount, .colour = light->colour});
        };
        faults.push_back({say("A dead LED"), of_light(FaultKind::led, 6 * million)});
        faults.push_back(
            {say("A backlight beyond its limit"),
             of_light(by_voltage ? FaultKind::forward_current : FaultKind::forward_voltage,
                      light->judged_limit().max.value().value * (by_voltage ? 105 : 103) / 100)});
    }
    faults.insert(faults.end(), {{say("Poor contact"), "open:DB5"},
                                 {say("Two lines shorted"), "bridge:DB2+DB3"},
                                 {say("An empty socket"), "module:absent"}});
    if (with_camera) {
        faults.insert(faults.end(), {{say("A weak dot"), "weak:7.3=50"},
                                     {say("A spot on the glass"), "spot:white:39.7=0.6"},
                                     {say("Dirt in the camera's way"), "camera:speck"},
                                     {say("A blurred camera"), "camera:blurred"}});
    }
    return faults;
}

Words surprise_faults(const ModuleSpec& spec, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    const DotImage glass(spec.layout);
    Fault fault{.dot = {static_cast<int>(random() % glass.width()),
                        static_cast<int>(random() % glass.height())}};
    switch (random() % 8) {
    case 0:
    case 1:
        fault.kind = FaultKind::dot;
        fault.level = random() % 2 == 0;
        break;
    case 2:
        fault = {.kind = FaultKind::glyph, .code = 'A' + static_cast<int>(random() % 26)};
        break;
    case 3: fault.kind = FaultKind::row_open; break;
    default: return {};
    }
    return {notation_of(fault)};
}

std::pair<Phrase, Tone> debriefing(const ModuleSpec& spec, const Words& faults,
                                   const UnitRecord& unit) {
    if (faults.empty()) {
        return unit.run.outcome == Outcome::fail
                   ? std::pair(say("Training: this unit was good, and you failed it."), Tone::bad)
                   : std::pair(say("Training: this unit was good."), Tone::good);
    }
    std::vector<Phrase> each;
    std::ranges::transform(faults, std::back_inserter(each),
                           std::bind_front(fault_words, std::cref(spec)));
    const Phrase fault = joined(each);
    const bool of_the_jig = parse_fault(faults.front()).kind >= FaultKind::camera_covered &&
                            parse_fault(faults.front()).needs_camera();
    return unit.outcome == Outcome::pass && !of_the_jig &&
                   !parse_fault(faults.front()).like_poor_contact()
               ? std::pair(say("Training: you missed the fault. {}.", fault), Tone::bad)
               : std::pair(say("Training: this is what was wrong. {}.", fault), Tone::plain);
}

std::optional<Words> Training::faults_for_next(const ModuleSpec& spec) const {
    return !faults.empty() ? faults
           : surprises     ? std::optional(surprise_faults(spec, random_seed()))
                           : std::nullopt;
}

} // namespace lcdqc::ui
