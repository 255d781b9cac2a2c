#include "inspection/sampling/stages.hpp"

#include <algorithm>

namespace lcdqc {

Phrase title_of(PlanType type) {
    switch (type) {
    case PlanType::double_sampling: return say("double sampling");
    case PlanType::multiple: return say("multiple sampling");
    case PlanType::single: break;
    }
    return say("single sampling");
}

PlanType type_of(const Stages& stages) {
    return stages.size() == 1   ? PlanType::single
           : stages.size() == 2 ? PlanType::double_sampling
                                : PlanType::multiple;
}

ClassVerdict verdict_at(const Stages& stages, std::size_t stage, int defectives) {
    const SampleStage& limits = stages.at(stage);
    return defectives >= limits.re                ? ClassVerdict::rejected
           : defectives <= limits.ac.value_or(-1) ? ClassVerdict::accepted
           : stage + 1 == stages.size()           ? ClassVerdict::between
                                                  : ClassVerdict::open;
}

int own_size(const Stages& stages, std::size_t stage) {
    return stages.at(stage).n - (stage == 0 ? 0 : stages[stage - 1].n);
}

std::string ac_text(const SampleStage& stage) {
    return stage.ac ? std::to_string(*stage.ac) : "#";
}

Phrase no_acceptance_words() {
    return say("# marks a stage that can reject, but not accept.");
}

std::size_t stages_filled(const Stages& stages, int units) {
    return std::ranges::upper_bound(stages, units, {}, &SampleStage::n) - stages.begin();
}

int end_beyond(const Stages& stages, int units) {
    const std::size_t filled = stages_filled(stages, units);
    return filled == stages.size() ? 0 : stages[filled].n;
}

int holding_number(const Stages& stages, int units) {
    const std::size_t filled = stages_filled(stages, units);
    return stages.at(filled == 0 ? 0 : filled - 1).re;
}

std::optional<int> units_to_accept(const Stages& stages, int defectives) {
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        const ClassVerdict verdict = verdict_at(stages, stage, defectives);
        if (verdict == ClassVerdict::accepted || verdict == ClassVerdict::between) {
            return stages[stage].n;
        }
    }
    return std::nullopt;
}

} // namespace lcdqc
