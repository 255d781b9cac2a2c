#include "reports/export/sheets.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/records/tally.hpp"
#include "reports/content/wording.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Cell whole(std::int64_t count) {
    return Plain{count * million};
}

ExportRow after_lot_columns(const ExportOrigin& origin, const ExportRow& own) {
    ExportRow row{{"lot_id", origin.lot_id},
                  {"module", origin.module},
                  {"supplier", origin.supplier},
                  {"lot", origin.lot},
                  {"simulated", origin.simulated}};
    row.insert(row.end(), own.begin(), own.end());
    return row;
}

ExportRow lot_row(const LotFile& file) {
    const Lot& lot = file.lot;
    const Tally tally = tally_of(file);
    const LotAction* disposition = file.disposal();
    ExportRow row = after_lot_columns(
        origin_of(file), {{"size", whole(lot.plan.lot_size)},
                          {"purchase_order", lot.receipt.purchase_order},
                          {"date_code", lot.receipt.date_code},
                          {"opened_utc", UtcTime{lot.stamp.at}},
                          {"opened_by", lot.stamp.person},
                          {"status", name_of(tally.status)},
                          {"reason", tally.reason.str()},
                          {"disposition", disposition != nullptr ? disposition->target : ""},
                          {"units_inspected", whole(tally.units_inspected)},
                          {"digest", file.digest}});
    for (const DefectClass each : {DefectClass::major, DefectClass::minor, DefectClass::critical}) {
        const auto own = std::ranges::find(
            tally.classes, each, [](const ClassTally& of) { return of.plan.defect_class; });
        const bool has = own != tally.classes.end();
        const std::string name = name_of(each);
        row.insert(
            row.end(),
            {{name + "_severity", has ? name_of(own->plan.severity) : ""},
             {name + "_n", has ? whole(own->limits().n) : Cell()},
             {name + "_ac", has && own->limits().ac ? whole(own->limits().ac.value_or(0)) : Cell()},
             {name + "_re", has ? whole(own->limits().re) : Cell()},
             {name + "_defectives", has ? whole(own->defectives) : Cell()}});
    }
    const bool decided = file.decided && is_decided(tally.status);
    const LotAction* nonconformance = file.nonconformance();
    const LotAction* signed_off = file.action(LotAction::Kind::sign_off);
    row.insert(row.end(),
               {{"decided_utc", UtcTime{decided ? file.decided->at : ""}},
                {"nonconformance", nonconformance != nullptr ? nonconformance->target : ""},
                {"signed_off_by", signed_off != nullptr ? signed_off->stamp.person : ""},
                {"signed_off_utc", UtcTime{signed_off != nullptr ? signed_off->stamp.at : ""}},
                {"duplicates", join(file.duplicates(), " ")},
                {"offline_since", file.offline_since},
                {"order_id", lot.receipt.order},
                {"method", name_of(lot.plan.method)},
                {"type", name_of(lot.plan.type)}});
    return row;
}

ExportRow unit_row(const ExportOrigin& origin, const UnitRecord& unit, std::int64_t attempt,
                   bool set_aside) {
    Words untested;
    bool marginal = false;
    for (const auto& step : unit.steps()) {
        if (step.outcome == Outcome::not_tested) {
            untested.push_back(name_of(step.name));
        }
        marginal |= std::ranges::any_of(step.measurements, &Measurement::marginal);
    }
    ExportRow row = after_lot_columns(origin, {{"attempt", whole(attempt)},
                                               {"position", whole(unit.position)},
                                               {"sort", unit.sorting},
                                               {"serial", unit.serial},
                                               {"outcome", name_of(unit.outcome)},
                                               {"set_aside", set_aside},
                                               {"reason", unit.reason().str()},
                                               {"ended_utc", UtcTime{unit.stamp.at}},
                                               {"operator", unit.stamp.person},
                                               {"jig", unit.run.jig.name},
                                               {"not_tested", join(untested, " ")},
                                               {"marginal", marginal}});
    for (const auto& [name, column] : {std::pair("backlight-voltage", "vf_v"),
                                       {"backlight-current", "if_ma"},
                                       {"idd", "idd_ma"},
                                       {"reverse-current", "ir_ma"},
                                       {"clear-time", "clear_ms"},
                                       {"luminance", "luminance_cd_m2"}}) {
        const Measurement* reading = unit.measurement(name);
        const Limit limit = reading != nullptr ? reading->limit : Limit{};
        row.insert(row.end(),
                   {{column, reading != nullptr ? Plain{reading->value} : Cell()},
                    {column + std::string("_min"), limit.min ? Plain{limit.min->value} : Cell()},
                    {column + std::string("_max"), limit.max ? Plain{limit.max->value} : Cell()}});
    }
    row.insert(row.end(), {{"defects", defect_titles(unit).str()},
                           {"offline_since", origin.offline_since},
                           {"order_id", origin.order_id},
                           {"trial", unit.trial.number > 0 ? whole(unit.trial.number) : Cell()}});
    return row;
}

ExportRow defect_row(const ExportOrigin& origin, const UnitRecord& unit, std::int64_t attempt,
                     bool set_aside, const Defect& defect, const DefectKind& kind) {
    return after_lot_columns(origin, {{"attempt", whole(attempt)},
                                      {"position", whole(unit.position)},
                                      {"serial", unit.serial},
                                      {"set_aside", set_aside},
                                      {"criterion", defect.criterion},
                                      {"class", name_of(defect.defect_class)},
                                      {"reason", defect.reason.str()},
                                      {"code", kind.code},
                                      {"name", kind.name.str()},
                                      {"order_id", origin.order_id}});
}

std::vector<ExportRow> unit_rows(const LotFile& file) {
    std::vector<ExportRow> rows;
    rows.reserve(file.attempts.size());
    for (const auto& unit : file.attempts) {
        rows.push_back(
            unit_row(origin_of(file), unit, std::ssize(rows) + 1, file.set_aside(unit) != nullptr));
    }
    return rows;
}

std::vector<ExportRow> defect_rows(const LotFile& file) {
    std::vector<ExportRow> rows;
    for (int at = 0; at < std::ssize(file.attempts); ++at) {
        for (const auto& defect : file.attempts[at].defects) {
            rows.push_back(defect_row(origin_of(file), file.attempts[at], at + 1,
                                      file.set_aside(file.attempts[at]) != nullptr, defect,
                                      kind_of(file.attempts[at], defect)));
        }
    }
    return rows;
}

ExportRow order_row(const OrderPart& part) {
    const ExportOrigin origin = origin_of(part);
    const Order& order = part.file.order;
    const LineFigures& figures = part.file.tally.figures;
    const auto share = [](std::optional<double> yield) {
        return yield ? Plain::of(*yield) : Cell();
    };
    return {{"order_id", order.id},
            {"module", origin.module},
            {"order", order.number},
            {"simulated", origin.simulated},
            {"quantity", order.quantity > 0 ? whole(order.quantity) : Cell()},
            {"opened_utc", UtcTime{order.opened.at}},
            {"opened_by", order.opened.person},
            {"closed_utc", UtcTime{order.closed ? order.closed->at : ""}},
            {"units", whole(figures.first.units)},
            {"first_passes", whole(figures.first.passes)},
            {"good", whole(figures.good)},
            {"scrapped", whole(figures.scrapped)},
            {"first_pass_yield", share(figures.first.yield())},
            {"final_yield", share(figures.final_yield())},
            {"offline_since", origin.offline_since}};
}

ExportRow repair_row(const Repair& repair) {
    return {{"order_id", repair.order},
            {"position", whole(repair.position)},
            {"serial", repair.serial},
            {"action", name_of(repair.kind)},
            {"cause", repair.cause ? name_of(*repair.cause) : ""},
            {"note", repair.note},
            {"made_utc", UtcTime{repair.stamp.at}},
            {"operator", repair.stamp.person}};
}

using ExportRows = std::vector<ExportRow>;

ExportRows test_rows(const OrderPart& part) {
    return part.test == nullptr
               ? ExportRows{}
               : ExportRows{unit_row(origin_of(part), *part.test, part.test->number, false)};
}

ExportRows test_defect_rows(const OrderPart& part) {
    ExportRows rows;
    for (std::size_t at = 0; part.test != nullptr && at < part.test->defects.size(); ++at) {
        const Defect& defect = part.test->defects[at];
        rows.push_back(defect_row(origin_of(part), *part.test, part.test->number, false, defect,
                                  kind_of(*part.test, defect)));
    }
    return rows;
}

} // namespace

const std::vector<ExportSheet>& export_sheets() {
    const auto none = [](const auto& /*from*/) { return ExportRows{}; };
    static const OrderFile no_order;
    static const std::vector<ExportSheet> sheets{
        {"Units", unit_row({}, {}, 0, false), unit_rows, test_rows},
        {"Lots", lot_row({}), [](const LotFile& file) { return ExportRows{lot_row(file)}; }, none},
        {"Defects", defect_row({}, {}, 0, false, {}, {}), defect_rows, test_defect_rows},
        {"Orders", order_row({no_order}), none,
         [](const OrderPart& part) {
             return part.is_heading() ? ExportRows{order_row(part)} : ExportRows{};
         }},
        {"Repairs", repair_row({}), none, [](const OrderPart& part) {
             return part.repair != nullptr ? ExportRows{repair_row(*part.repair)} : ExportRows{};
         }}};
    return sheets;
}

} // namespace lcdqc
