#include "inspection/records/decision.hpp"

#include "inspection/sampling/standards.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lcdqc {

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

std::vector<double> readings_of(const LotFile& file, std::string_view name) {
    std::vector<double> values;
    for (const auto& [position, unit] : file.standing()) {
        if (const Measurement* reading = unit->measurement(name)) {
            values.push_back(Plain{reading->value}.units());
        }
    }
    return values;
}

LotResult result_of(const LotState& state) {
    const Tally tally = tally_of(state);
    const Standard* standard = standard_of(state.lot.plan.method);
    LotResult result{tally.status, tally.finished,
                     state.lot.receipt.resubmits.empty() && tally.status != LotStatus::cancelled &&
                         state.lot.plan.counts_for_switching()};
    result.method = result.counts ? state.lot.plan.method : result.method;
    for (const auto& each : tally.classes) {
        // A class that held the lot earns nothing, even once QA has released it.
        const bool earns =
            standard != nullptr && each.verdict == ClassVerdict::accepted && !each.reaches_re();
        result.classes.push_back(
            {each.plan.defect_class, each.plan.severity, each.verdict, each.inspected,
             each.defectives, each.known,
             earns ? standard->points(each.plan.stages, each.stage(), each.defectives) : 0});
    }
    result.overturns = tally.status != LotStatus::rejected &&
                       state.action(LotAction::Kind::nonconformance) != nullptr;
    result.cannot_pass = tally.status == LotStatus::open && !state.ledger.verdicts_only &&
                         std::ranges::any_of(tally.classes, &ClassTally::reaches_re);
    result.duplicates = state.duplicates();
    return result;
}

Decision decision_of(const LotState& state) {
    const Lot& lot = state.lot;
    const LotTotals& totals = state.ledger.totals();
    const TitledLimit backlight = judged_reading(lot.spec->main_backlight());
    ReadingSummary readings{totals.readings};
    readings.mean = readings.count > 0 ? totals.reading_sum / readings.count : 0;
    const double squares = totals.reading_squares - totals.reading_sum * readings.mean;
    readings.sigma =
        readings.count > 1 ? std::sqrt(std::max(squares, 0.0) / (readings.count - 1)) : 0;
    Words rejections;
    std::ranges::transform(state.rejections, std::back_inserter(rejections),
                           [](const auto& each) { return each.first; });
    return {.lot = lot.id,
            .supplier = lot.receipt.supplier,
            .module = lot.spec->model,
            .lot_number = lot.receipt.lot_number,
            .lot_size = lot.plan.lot_size,
            .resubmission = !lot.receipt.resubmits.empty(),
            .simulated = state.simulated,
            .result = result_of(state),
            .reason = tally_of(state).reason,
            .units = totals.units,
            .defective_units = totals.defective_units,
            .first_attempts = totals.first_attempts,
            .first_passes = totals.first_passes,
            .defects = totals.criteria,
            .codes = totals.codes,
            .backlight = backlight.name,
            .backlight_limit = backlight.limit,
            .backlight_readings = readings,
            .rejections = rejections};
}

bool supersedes(const StampedResult& read, const StampedResult& before) {
    const bool knows = read.result.knows_rejection();
    return knows == before.result.knows_rejection() ? !read.stamp.precedes(before.stamp) : knows;
}

bool is_outranked(const std::string& lot, const LotResult& result,
                  const std::function<const LotResult*(const std::string&)>& find) {
    const auto rank = [](const std::string& id, const LotResult& of) {
        return std::tuple(of.status != LotStatus::rejected, of.status != LotStatus::accepted,
                          of.status == LotStatus::cancelled, id);
    };
    return std::ranges::any_of(result.duplicates, [&](const std::string& id) {
        const LotResult* other = find(id);
        return other != nullptr && rank(id, *other) < rank(lot, result);
    });
}

} // namespace lcdqc
