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

ExportRow after_lot_columns(const LotFile& file, const ExportRow& own) {
    const Lot& lot = file.lot;
    ExportRow row{{"lot_id", lot.id},
                  {"module", lot.spec ? lot.spec->model : ""},
                  {"supplier", lot.receipt.supplier},
                  {"lot", lot.receipt.lot_number},
                  {"simulated", file.simulated}};
    row.insert(row.end(), own.begin(), own.end());
    return row;
}

ExportRow lot_row(const LotFile& file) {
    const Lot& lot = file.lot;
    const Tally tally = tally_of(file);
    const LotAction* disposition = file.disposal();
    ExportRow row =
        after_lot_columns(file, {{"size", whole(lot.plan.lot_size)},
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
        row.insert(row.end(), {{name + "_severity", has ? name_of(own->plan.severity) : ""},
                               {name + "_n", has ? whole(own->plan.single.n) : Cell()},
                               {name + "_ac", has ? whole(own->plan.single.ac) : Cell()},
                               {name + "_re", has ? whole(own->plan.single.re) : Cell()},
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
                {"offline_since", file.offline_since}});
    return row;
}

ExportRow unit_row(const LotFile& file, const UnitRecord& unit, std::int64_t attempt) {
    Words untested;
    bool marginal = false;
    for (const auto& step : unit.steps()) {
        if (step.outcome == Outcome::not_tested) {
            untested.push_back(name_of(step.name));
        }
        marginal |= std::ranges::any_of(step.measurements, &Measurement::marginal);
    }
    ExportRow row = after_lot_columns(file, {{"attempt", whole(attempt)},
                                             {"position", whole(unit.position)},
                                             {"sort", unit.sorting},
                                             {"serial", unit.serial},
                                             {"outcome", name_of(unit.outcome)},
                                             {"set_aside", file.set_aside(unit) != nullptr},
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
    row.insert(row.end(),
               {{"defects", defect_titles(unit).str()}, {"offline_since", file.offline_since}});
    return row;
}

ExportRow defect_row(const LotFile& file, const UnitRecord& unit, std::int64_t attempt,
                     const Defect& defect, const DefectKind& kind) {
    return after_lot_columns(file, {{"attempt", whole(attempt)},
                                    {"position", whole(unit.position)},
                                    {"serial", unit.serial},
                                    {"set_aside", file.set_aside(unit) != nullptr},
                                    {"criterion", defect.criterion},
                                    {"class", name_of(defect.defect_class)},
                                    {"reason", defect.reason.str()},
                                    {"code", kind.code},
                                    {"name", kind.name.str()}});
}

std::vector<ExportRow> unit_rows(const LotFile& file) {
    std::vector<ExportRow> rows;
    rows.reserve(file.attempts.size());
    for (const auto& unit : file.attempts) {
        rows.push_back(unit_row(file, unit, std::ssize(rows) + 1));
    }
    return rows;
}

std::vector<ExportRow> defect_rows(const LotFile& file) {
    std::vector<ExportRow> rows;
    for (int at = 0; at < std::ssize(file.attempts); ++at) {
        for (const auto& defect : file.attempts[at].defects) {
            rows.push_back(defect_row(file, file.attempts[at], at + 1, defect,
                                      kind_of(file.attempts[at], defect)));
        }
    }
    return rows;
}

} // namespace

const std::vector<ExportSheet>& export_sheets() {
    static const std::vector<ExportSheet> sheets{
        {"Units", unit_row({}, {}, 0), unit_rows},
        {"Lots", lot_row({}),
         [](const LotFile& file) { return std::vector<ExportRow>{lot_row(file)}; }},
        {"Defects", defect_row({}, {}, 0, {}, {}), defect_rows}};
    return sheets;
}

} // namespace lcdqc
