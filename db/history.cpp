#include "db/history.hpp"

#include "db/codec/codec.hpp"
#include "db/codec/stored_lot.hpp"
#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "db/orders.hpp"
#include "db/suppliers.hpp"
#include "inspection/defects/defect_rules.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"

#include <algorithm>
#include <unordered_map>

namespace lcdqc {
namespace {

bool passes(const HistoryFilter& filter, const SupplierNames& names, const std::string& supplier,
            const std::string& module, const Stamp& stamp) {
    return (filter.supplier.empty() || names.key(filter.supplier) == names.key(supplier)) &&
           (filter.module.empty() || keyword(filter.module) == keyword(module)) &&
           (filter.to.empty() || HistoryFilter::day_of(stamp.at) <= filter.to);
}

void add_standing(const RecordSource& source, const SupplierNames& names, Deliveries& deliveries) {
    const auto latest = source.first(
        {.kinds = {RecordKind::lot}, .lot = deliveries.lots.back().lot, .scope = Scope::plant});
    const StoredSample sample = decoded<StoredLot>(latest.value()).sample;
    SamplingScheme scheme{sample.method};
    for (const auto& each : sample.classes) {
        scheme.classes.push_back({each.defect_class, Aql(each.aql)});
    }
    std::vector<Phrase> severities;
    std::vector<Phrase> outlooks;
    auto standing = standing_of(source, names, deliveries.supplier, deliveries.module, scheme);
    // If QA has gone back to the spec's method since that lot, QA's record has it.
    if (const auto& chosen = standing.chosen; chosen && chosen->method != standing.scheme.method &&
                                              latest->stamp.precedes(chosen->stamp)) {
        scheme.method = chosen->method;
        standing = standing_of(source, names, deliveries.supplier, deliveries.module, scheme);
    }
    for (const auto& each : standing.classes) {
        const Phrase name = title_of(each.defect_class());
        severities.push_back(say(
            "{}: {}", name, each.discontinued() ? say("discontinued") : title_of(each.severity())));
        deliveries.strictest =
            std::ranges::max(deliveries.strictest, each.severity(), {}, strictness);
        deliveries.discontinued |= each.discontinued();
        outlooks.push_back(say("{}: {}", name, each.outlook()));
    }
    const Phrase first = standing.classes.front().outlook();
    const bool alike = std::ranges::all_of(
        standing.classes, [&](const auto& each) { return each.outlook() == first; });
    deliveries.severity = joined(severities);
    deliveries.outlook = alike ? first : joined(outlooks, ". ");
}

/// For a decision of release 1.0, which counted its defects by criterion alone. Its units have the
/// clues, unless they are at another station.
void add_codes(const RecordSource& source, Decision& lot) {
    if (std::ranges::any_of(lot.defects,
                            [](const auto& each) { return step_of(each.first).has_value(); })) {
        for (const auto& row : source.select(
                 "SELECT code, count(DISTINCT position) FROM units u JOIN unit_rows r USING "
                 "(lot_id, sort, position, unit_id) "
                 "JOIN defect_rows d USING (seq) WHERE lot_id = $1 AND u.outcome = 'FAIL' AND "
                 "NOT sort AND NOT set_aside GROUP BY code",
                 {lot.lot})) {
            lot.codes[row[0]] = std::stoi(row[1]);
        }
    }
    if (lot.codes.empty()) {
        for (const auto& [criterion, units] : lot.defects) {
            lot.codes[kind_of(criterion).code] += units;
        }
    }
}

} // namespace

HistoryFilter HistoryFilter::checked() const {
    const auto date = [](const std::string& text) {
        return trimmed(text).empty() ? "" : parse_date(text);
    };
    HistoryFilter clean{checked_text(supplier, say("The supplier")),
                        checked_text(module, say("Module")), date(from), date(to)};
    if (!clean.to.empty() && clean.from > clean.to) {
        throw InputError(
            say("The period starts on {}, after it ends on {}.", clean.from, clean.to));
    }
    return clean;
}

std::string HistoryFilter::day_of(const std::string& utc) {
    return has_site_time_zone() ? local_date(utc) : utc.substr(0, 10);
}

std::string HistoryFilter::start() const {
    return from.empty() || !has_site_time_zone() ? from : utc_of_local(utc_milliseconds(from));
}

Phrase HistoryFilter::words() const {
    const Phrase all = joined({supplier, module, from.empty() ? Phrase() : say("from {}", from),
                               to.empty() ? Phrase() : say("up to {}", to)},
                              ", ");
    return all.empty() ? say("all lots") : all;
}

std::vector<Deliveries> load_deliveries(const RecordSource& source, const HistoryFilter& filter,
                                        const Progress& progress) {
    std::vector<Decision> latest;
    std::unordered_map<std::string, std::size_t> place;
    source.each(
        {.kinds = {RecordKind::decision}, .from = filter.start(), .scope = Scope::plant},
        [&](const Record& record) {
            const std::size_t at = place.try_emplace(record.lot, latest.size()).first->second;
            latest.resize(std::max(latest.size(), at + 1));
            if (auto decision = is_usable(source, record) ? decoded<Decision>(record) : latest[at];
                supersedes({decision.stamp, decision.result},
                           {latest[at].stamp, latest[at].result})) {
                latest[at] = std::move(decision);
            }
            if (progress && at % 1000 == 0) {
                progress(std::ssize(latest));
            }
            return true;
        });

    std::set<std::string> outranked;
    for (const auto& lot : latest) {
        if (is_outranked(lot.lot, lot.result, [&](const std::string& id) {
                return place.contains(id) ? &latest[place.at(id)].result : nullptr;
            })) {
            outranked.insert(lot.lot);
        }
    }

    const SupplierNames names(source);
    std::map<std::string, Deliveries> groups;
    for (auto& lot : latest) {
        if (lot.result.decided() && !lot.resubmission && !outranked.contains(lot.lot) &&
            (lot.supplier != own_production || !filter.supplier.empty()) &&
            passes(filter, names, lot.supplier, lot.module, lot.stamp)) {
            Deliveries& group = groups[names.key(lot.supplier) + "\n" + keyword(lot.module)];
            if (group.lots.empty()) {
                group = {names.shown(lot.supplier), lot.module};
            }
            if (lot.codes.empty()) {
                add_codes(source, lot);
            }
            group.lots.push_back(std::move(lot));
        }
    }
    std::vector<Deliveries> all;
    for (auto& [key, group] : groups) {
        add_standing(source, names, group);
        all.push_back(std::move(group));
    }
    return all;
}

void each_lot(const RecordSource& source, const HistoryFilter& filter,
              const std::function<void(const LotFile&)>& visit) {
    const SupplierNames names(source);
    source.each({.kinds = {RecordKind::lot}, .from = filter.start()}, [&](const Record& record) {
        if (const auto lot = decoded<StoredLot>(record);
            passes(filter, names, lot.receipt.supplier, lot.module, lot.stamp)) {
            visit(load_lot(source, record.lot));
        }
        return true;
    });
}

std::vector<std::int64_t> recent_unit_times(const RecordSource& source, const std::string& model) {
    constexpr std::size_t most = 100;
    std::vector<std::int64_t> times;
    for (const auto& row : source.select("SELECT lot_id FROM lot_rows WHERE module = $1 ORDER BY "
                                         "turn DESC LIMIT 20",
                                         {model})) {
        source.each({.kinds = {RecordKind::unit}, .lot = row[0]}, [&](const Record& record) {
            if (times.size() < most && record.is_intact()) {
                if (const auto unit = decoded<UnitRecord>(record); is_verdict(unit.outcome)) {
                    times.push_back(unit.round_ms);
                    for (const auto& step : unit.run.steps) {
                        times.back() += step.milliseconds;
                    }
                }
            }
            return times.size() < most;
        });
    }
    return times;
}

Words orders_in(const RecordSource& source, const HistoryFilter& filter) {
    const SupplierNames names(source);
    Words ids;
    for (const auto& order : order_headings(source)) {
        if (order.opened_at >= filter.start() && passes(filter, names, std::string(own_production),
                                                        order.module, {.at = order.opened_at})) {
            ids.insert(ids.begin(), order.id);
        }
    }
    return ids;
}

} // namespace lcdqc
