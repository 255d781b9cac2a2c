#include "inspection/records/decision.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lcdqc {
namespace {

template <typename Enum>
Enum with_initial(char initial) {
    const auto& names = Named<Enum>::names;
    return static_cast<Enum>(
        std::ranges::find(names, initial, [](const char* name) { return name[0]; }) -
        names.begin());
}

} // namespace

// As "rejected finished counts major:nr:20:1 minor:na:32:0". The letters are the initials of the
// severity and the verdict.
std::string LotResult::key() const {
    std::string text = name_of(status) + (finished ? " finished" : " unfinished") +
                       (counts ? " counts" : " apart");
    for (const auto& each : classes) {
        text += " " + join({name_of(each.defect_class),
                            {name_of(each.severity)[0], name_of(each.verdict)[0]},
                            std::to_string(each.inspected),
                            std::to_string(each.defectives)},
                           ":");
    }
    return overturns ? text + " overturns" : text;
}

bool supersedes(std::string_view later, std::string_view earlier) {
    const auto knows_of_rejection = [](std::string_view key) {
        return key.starts_with("rejected") || key.ends_with(" overturns");
    };
    return knows_of_rejection(later) || !knows_of_rejection(earlier);
}

LotResult LotResult::from_key(std::string_view key) {
    const Words words = split(key, " ");
    LotResult result{with_initial<LotStatus>(words.at(0).at(0)), words.at(1) == "finished",
                     words.at(2) == "counts"};
    result.overturns = words.back() == "overturns";
    for (std::size_t at = 3; at < words.size() - (result.overturns ? 1 : 0); ++at) {
        const Words parts = split(words[at], ":");
        const auto& names = Named<DefectClass>::names;
        result.classes.push_back(
            {static_cast<DefectClass>(std::ranges::find(names, parts.at(0)) - names.begin()),
             with_initial<Severity>(parts.at(1).at(0)),
             with_initial<ClassVerdict>(parts.at(1).at(1)), std::stoi(parts.at(2)),
             std::stoi(parts.at(3))});
    }
    return result;
}

ReadingSummary summary_of(const std::vector<double>& values) {
    ReadingSummary summary{static_cast<int>(values.size())};
    if (values.empty()) {
        return summary;
    }
    summary.mean = std::accumulate(values.begin(), values.end(), 0.0) / summary.count;
    double squares = 0;
    for (const double value : values) {
        squares += (value - summary.mean) * (value - summary.mean);
    }
    summary.sigma = summary.count > 1 ? std::sqrt(squares / (summary.count - 1)) : 0;
    return summary;
}

TitledLimit judged_backlight(const ModuleSpec& spec) {
    const auto limits = limits_of(spec);
    const bool by_voltage = spec.backlight.regulation == Regulation::voltage;
    return *std::ranges::find(limits, by_voltage ? "backlight-current" : "backlight-voltage",
                              &TitledLimit::name);
}

std::vector<double> readings_of(const LotFile& file, std::string_view name) {
    std::vector<double> values;
    for (const auto& [position, unit] : file.standing()) {
        if (const Measurement* reading = unit->measurement(name)) {
            values.push_back(Plain{reading->value}.units());
        }
    }
    return values;
}

LotResult result_of(const LotFile& file) {
    const Tally tally = tally_of(file);
    LotResult result{tally.status, tally.finished,
                     file.lot.receipt.resubmits.empty() && tally.status != LotStatus::cancelled &&
                         file.lot.plan.method == SamplingMethod::mil_std_105e};
    for (const auto& each : tally.classes) {
        result.classes.push_back({each.plan.defect_class, each.plan.severity, each.verdict(),
                                  each.inspected, each.defectives});
    }
    result.overturns = tally.status != LotStatus::rejected &&
                       file.action(LotAction::Kind::nonconformance) != nullptr;
    return result;
}

Decision decision_of(const LotFile& file) {
    const Lot& lot = file.lot;
    const TitledLimit backlight = judged_backlight(*lot.spec);
    Decision decision{.lot = lot.id,
                      .supplier = lot.receipt.supplier,
                      .module = lot.spec->model,
                      .lot_number = lot.receipt.lot_number,
                      .lot_size = lot.plan.lot_size,
                      .resubmission = !lot.receipt.resubmits.empty(),
                      .simulated = file.simulated(),
                      .result = result_of(file).key(),
                      .reason = tally_of(file).reason(),
                      .backlight = backlight.name,
                      .backlight_limit = backlight.limit,
                      .backlight_readings = summary_of(readings_of(file, backlight.name))};
    for (const auto& [position, unit] : file.standing()) {
        ++decision.units;
        decision.defective_units += unit->outcome == Outcome::fail ? 1 : 0;
        std::set<std::string> criteria;
        for (const auto& defect : unit->defects) {
            decision.defects[defect.criterion] += criteria.insert(defect.criterion).second ? 1 : 0;
        }
    }
    std::set<int> attempted;
    for (const auto& attempt : file.attempts) {
        if (!attempt.sorting && is_verdict(attempt.outcome) &&
            attempted.insert(attempt.position).second) {
            ++decision.first_attempts;
            decision.first_passes += attempt.outcome == Outcome::pass ? 1 : 0;
        }
    }
    return decision;
}

} // namespace lcdqc
