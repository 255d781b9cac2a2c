#include "station/workflow/coverage.hpp"

#include "fixtures/sim/fault_catalogue.hpp"

#include <algorithm>
#include <atomic>
#include <future>

namespace lcdqc {
namespace {

struct CoverageCase {
    const ModuleSpec* spec;
    CataloguedFault fault;
    FaultTrial trial;
};

/// A seeded choice of at most `sample` of each kind, or for 0 all of them.
std::vector<CataloguedFault> sampled(const std::vector<CataloguedFault>& faults, int sample,
                                     std::uint64_t seed) {
    const auto count = static_cast<int>(faults.size());
    std::set<int> chosen;
    std::map<std::string, int> taken;
    for (const int number : draw_sample(LotSize(count), count, seed)) {
        if (sample == 0 || taken[faults[number - 1].kind]++ < sample) {
            chosen.insert(number - 1);
        }
    }
    std::vector<CataloguedFault> result;
    std::ranges::transform(chosen, std::back_inserter(result),
                           [&](int index) { return faults[index]; });
    return result;
}

std::vector<CoverageCase> cases_for(const std::vector<ModuleSpec>& specs,
                                    const CoverageOptions& options) {
    std::vector<CoverageCase> cases;
    for (const auto& spec : specs) {
        for (const auto& fault : sampled(module_faults(spec, options.camera), options.sample,
                                         options.seed + cases.size())) {
            cases.push_back({&spec, fault});
        }
    }
    // RAM is the same in every module, so its faults are dealt out among them and counted once.
    for (const int lines : {2, 1}) {
        std::vector<const ModuleSpec*> alike;
        for (const auto& spec : specs) {
            if (spec.layout.lines == lines) {
                alike.push_back(&spec);
            }
        }
        if (alike.empty()) {
            continue;
        }
        for (const auto& fault :
             sampled(ram_faults(lines), options.sample * static_cast<int>(alike.size()),
                     options.seed)) {
            cases.push_back({alike[cases.size() % alike.size()], fault});
        }
    }
    return cases;
}

/// Large frames take long to draw, so most trials get the fewest pixels that `varied_view` gives,
/// and a camera that is not turned.
CameraView view_for(const ModuleSpec& spec, std::uint64_t seed) {
    CameraView small = reseated_view(spec.glass, seed);
    small.pixels_a_dot = 5;
    return seed % 11 == 0 ? varied_view(spec.glass, seed) : small;
}

} // namespace

Coverage measure_coverage(const std::vector<ModuleSpec>& specs, const CoverageOptions& options) {
    std::vector<CoverageCase> cases = cases_for(specs, options);
    std::atomic<std::size_t> next = 0;
    const auto work = [&](bool reports) {
        for (std::size_t at = next++; at < cases.size(); at = next++) {
            CoverageCase& each = cases[at];
            const std::uint64_t seed = options.seed * 1'000'003 + at;
            each.trial =
                try_fault(*each.spec, each.fault.fault, seed,
                          {.camera = options.camera ? std::optional(view_for(*each.spec, seed))
                                                    : std::nullopt});
            each.trial.run = {.outcome = each.trial.run.outcome,
                              .suspects = each.trial.run.suspects};
            if (reports && options.progress) {
                options.progress(at, cases.size());
            }
        }
    };
    std::vector<std::future<void>> others;
    for (unsigned count = 1; count < std::thread::hardware_concurrency(); ++count) {
        others.push_back(std::async(std::launch::async, work, false));
    }
    work(true);
    for (auto& other : others) {
        other.get();
    }

    Coverage coverage;
    for (const auto& [spec, fault, trial] : cases) {
        auto kind = std::ranges::find(coverage.kinds, fault.kind, &KindCoverage::kind);
        kind = kind != coverage.kinds.end() ? kind : coverage.kinds.insert(kind, {fault.kind});
        ++kind->faults;
        kind->caught += trial.caught ? 1 : 0;
        kind->without_operator += trial.without_operator ? 1 : 0;
        kind->named += trial.named ? 1 : 0;
        const std::string which = spec->model + " " + notation_of(fault.fault);
        if (!trial.caught || (fault.automatic && !trial.without_operator)) {
            coverage.escapes.push_back(
                which + ": " + (trial.caught ? "needed the operator" : name_of(trial.run.outcome)));
        } else if (!trial.named) {
            coverage.misnamed.push_back(
                which + ": named " +
                (trial.run.suspects.empty() ? "nothing" : join(notations_of(trial.run.suspects))));
        }
    }
    return coverage;
}

} // namespace lcdqc
