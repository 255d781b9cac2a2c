#include "reports/data/records_json.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/spec/backlight_drive.hpp"
#include "reports/data/plan_json.hpp"

#include <cmath>

namespace lcdqc {
namespace {

double in_units(std::int64_t millionths) {
    return Plain{millionths}.units();
}

template <typename Items>
Json list_of(const Items& items) {
    return json_list(items, [](const auto& item) { return json_of(item); });
}

Json measurement_json(const Measurement& reading) {
    return extended(json_of(reading.limit), {{"name", reading.name},
                                             {"value", in_units(reading.value)},
                                             {"outcome", name_of(reading.outcome)},
                                             {"marginal", reading.marginal},
                                             {"uncertainty", in_units(reading.uncertainty)},
                                             {"instrument", reading.instrument}});
}

Json finding_json(const Finding& finding) {
    Json json{{"criterion", finding.criterion}};
    for (const auto& [measure, value] : finding.measures) {
        json[name_of(measure)] = in_units(value);
    }
    if (finding.position) {
        json["x_mm"] = finding.position->x.units();
        json["y_mm"] = finding.position->y.units();
    }
    for (const Flag flag : finding.flags) {
        json[name_of(flag)] = true;
    }
    if (finding.defect_class) {
        json["class"] = name_of(*finding.defect_class);
    }
    return extended(
        json,
        {{"judge_as", finding.judge_as}, {"note", finding.note}, {"photo_sha256", finding.photo}});
}

Json action_json(const LotAction& action) {
    return {{"action", name_of(action.kind)},
            {"target", action.target},
            {"reason", action.reason},
            {"by", action.stamp.person},
            {"at", action.stamp.at}};
}

} // namespace

Json json_of(const Limit& limit) {
    const auto value = [](const auto& bound) {
        return bound ? Json(in_units(bound->value)) : Json();
    };
    const auto origin = [](const auto& bound) { return bound ? Json(bound->origin) : Json(); };
    return {{"unit", unit_of(limit.dimension)},
            {"min", value(limit.min)},
            {"max", value(limit.max)},
            {"typical", limit.typical ? Json(in_units(*limit.typical)) : Json()},
            {"min_origin", origin(limit.min)},
            {"max_origin", origin(limit.max)}};
}

Json json_of(const StepResult& step) {
    return {{"name", name_of(step.name)},
            {"outcome", name_of(step.outcome)},
            {"detail", step.detail},
            {"measurements", json_list(step.measurements, measurement_json)}};
}

Json json_of(const JigRun& run) {
    return {
        {"outcome", name_of(run.outcome)},
        {"diagnosis", run.diagnosis},
        {"jig_error", run.jig_error},
        {"suspects", notations_of(run.suspects)},
        {"jig", run.jig.name},
        {"simulated", run.jig.simulated},
        {"guard_banded", run.jig.guard_banded},
        {"instruments", json_list(run.jig.instruments,
                                  [](const Instrument& each) {
                                      return Json{{"name", each.name},
                                                  {"identity", each.identity},
                                                  {"calibration_due", each.calibration_due}};
                                  })},
        {"picture_mode", run.picture_mode},
        {"looking_s", run.looking_ms / 1000.0},
        {"pictures", json_list(run.pictures,
                               [](const GlassPicture& each) {
                                   return Json{{"title", each.title}, {"photo_sha256", each.photo}};
                               })},
        {"proposals", json_list(run.proposals, finding_json)},
        {"steps", list_of(run.steps)}};
}

Json defects_json(const UnitRecord& unit) {
    return json_list(unit.defects, [&](const Defect& defect) {
        const DefectKind kind = kind_of(unit, defect);
        return Json{{"criterion", defect.criterion},
                    {"class", name_of(defect.defect_class)},
                    {"reason", defect.reason},
                    {"code", kind.code},
                    {"name", kind.name}};
    });
}

Json json_of(const UnitRecord& unit) {
    return extended(json_of(unit.run), {{"outcome", name_of(unit.outcome)},
                                        {"steps", list_of(unit.steps())},
                                        {"id", unit.stamp.id},
                                        {"position", unit.position},
                                        {"sort", unit.sorting},
                                        {"serial", unit.serial},
                                        {"ending", name_of(unit.ending)},
                                        {"corrections", unit.corrections},
                                        {"started", unit.started},
                                        {"round_s", unit.round_ms / 1000.0},
                                        {"ended", unit.stamp.at},
                                        {"operator", unit.stamp.person},
                                        {"station", unit.stamp.station},
                                        {"software", unit.stamp.software},
                                        {"findings", json_list(unit.findings, finding_json)},
                                        {"defects", defects_json(unit)}});
}

Json json_of(const ModuleSpec& spec) {
    const auto drive_json = [](const BacklightSpec& light) {
        const Drive drive = backlight_drives(light, rated_temperature).measurement;
        return Json{{"regulates", drive.regulation == Regulation::voltage ? "voltage" : "current"},
                    {"volts", drive.voltage.units()},
                    {"milliamps", drive.current.units()}};
    };
    const BacklightSpec* chief = spec.main_backlight();
    return {{"model", spec.model},
            {"revision", spec.revision},
            {"description", spec.description},
            {"digest", spec.source.digest()},
            {"columns", spec.layout.columns},
            {"rows", spec.layout.rows},
            {"controller", spec.controller.name},
            {"pinout", spec.pinout},
            {"pins", spec.pins},
            {"lines", spec.layout.lines},
            {"glass", name_of(spec.glass)},
            {"backlight_drive", chief != nullptr ? drive_json(*chief) : Json()},
            {"backlights",
             json_list(spec.backlights,
                       [&](const BacklightSpec& light) {
                           return extended(drive_json(light), {{"colour", name_of(light.colour)}});
                       })},
            {"assumptions", spec.assumptions},
            {"limits", json_list(limits_of(spec),
                                 [](const TitledLimit& each) {
                                     return extended(json_of(each.limit), {{"name", each.name}});
                                 })},
            {"criteria", json_list(spec.cosmetic.criteria,
                                   [](const Criterion& each) {
                                       return Json{{"criterion", each.id},
                                                   {"class", name_of(each.defect_class)},
                                                   {"origin", each.origin},
                                                   {"rules", each.rules()}};
                                   })},
            {"notes", spec.notes}};
}

Json json_of(const EarlierLot& lot) {
    return {{"id", lot.id},
            {"status", name_of(lot.status)},
            {"size", lot.size},
            {"purchase_order", lot.receipt.purchase_order},
            {"received", lot.receipt.received}};
}

Json lot_head_json(const LotFile& state) {
    const Lot& lot = state.lot;
    const Tally tally = tally_of(state);
    const LotAction* disposal = state.disposal();
    return {{"id", lot.id},
            {"status", name_of(tally.status)},
            {"reason", tally.reason},
            {"finished", tally.finished},
            {"units_inspected", tally.units_inspected},
            {"simulated", state.simulated},
            {"module", lot.spec->model},
            {"spec_revision", lot.spec->revision},
            {"spec_digest", lot.spec->source.digest()},
            {"supplier", lot.receipt.supplier},
            {"lot", lot.receipt.lot_number},
            {"size", lot.plan.lot_size},
            {"purchase_order", lot.receipt.purchase_order},
            {"date_code", lot.receipt.date_code},
            {"received", lot.receipt.received},
            {"carton_sizes", lot.receipt.cartons},
            {"carton_numbers", lot.receipt.carton_numbers},
            {"earlier_deliveries",
             json_list(state.earlier_deliveries, [](const auto& each) { return json_of(each); })},
            {"resubmits", lot.receipt.resubmits},
            {"order_id", lot.serials ? Json(lot.receipt.order) : Json()},
            {"serials", lot.serials ? Json(*lot.serials) : Json()},
            {"opened_at", lot.stamp.at},
            {"opened_by", lot.stamp.person},
            {"station", lot.stamp.station},
            {"kept_by", state.keeper},
            {"duplicates", state.duplicates()},
            {"offline_since", state.offline_since.empty() ? Json() : Json(state.offline_since)},
            {"plant_incomplete", state.plant_incomplete},
            {"plant_heard", lot.plant_heard},
            {"method", name_of(lot.plan.method)},
            {"type", name_of(lot.plan.type)},
            {"chosen", lot.plan.choice.empty() ? Json() : Json(lot.plan.choice)},
            {"level", name_of(lot.plan.level)},
            {"code_letter", lot.plan.code_letter},
            {"classes", json_list(tally.classes,
                                  [](const ClassTally& each) {
                                      return extended(
                                          json_of(each.plan, name_of(each.plan.defect_class)),
                                          {{"severity_reason", each.plan.severity_reason},
                                           {"stage", each.stage() + 1},
                                           {"earlier_defectives", each.earlier},
                                           {"inspected", each.inspected},
                                           {"defectives", each.defectives},
                                           {"known_defectives", each.known},
                                           {"verdict", name_of(each.verdict)}});
                                  })},
            {"flagged", tally.flagged},
            {"seed", std::to_string(lot.seed)},
            {"sample", lot.draw},
            {"pull",
             {{"first", tally.pull.after + 1},
              {"last", tally.pull.last},
              {"left", tally.pull.left()},
              {"reason", tally.pull.after == 0 ? Json() : Json(tally.pull.reason)}}},
            {"nonconformance",
             state.nonconformance() == nullptr ? Json() : Json(state.nonconformance()->target)},
            {"disposition", disposal == nullptr ? Json() : Json(disposal->target)},
            {"signed_off", state.action(LotAction::Kind::sign_off) != nullptr},
            {"digest", state.digest},
            {"damage", state.damage.empty() ? Json() : Json(state.damage)},
            {"actions", json_list(state.actions, action_json)}};
}

Json brief_attempt_json(const LotState& state, const UnitRecord& unit) {
    return {{"attempt", unit.number},
            {"position", unit.position},
            {"sort", unit.sorting},
            {"serial", unit.serial},
            {"outcome", name_of(unit.outcome)},
            {"ending", name_of(unit.ending)},
            {"set_aside", state.set_aside(unit) != nullptr},
            {"reason", unit.reason()},
            {"defects", defects_json(unit)}};
}

Json lot_json(const LotFile& file) {
    return extended(lot_head_json(file),
                    {{"attempts", json_list(file.attempts, [&](const UnitRecord& unit) {
                          return brief_attempt_json(file, unit);
                      })}});
}

Json attempt_json(const LotState& state, const UnitRecord& unit) {
    return extended(json_of(unit), {{"lot_id", state.lot.id},
                                    {"attempt", unit.number},
                                    {"set_aside", state.set_aside(unit) != nullptr}});
}

Json qualification_json(const Qualification& qualification) {
    const auto units = [](const std::vector<UnitRecord>& list) {
        return json_list(list, [](const auto& unit) { return json_of(unit); });
    };
    return {{"id", qualification.id()},
            {"module", qualification.spec->model},
            {"status", qualification.status()},
            {"tests", json_list(qualification.progress(), [&](const TestProgress& each) {
                 return Json{
                     {"test", each.test.id},
                     {"stage", name_of(each.stage())},
                     {"units", each.test.units},
                     {"chamber", each.chamber
                                     ? Json{{"conditions", each.chamber->conditions},
                                            {"in", each.chamber->went_in},
                                            {"out", each.chamber->came_out},
                                            {"deviations", each.chamber->deviations},
                                            {"deviation_accepted", each.acceptance.has_value()}}
                                     : Json()},
                     {"before", units(each.before)},
                     {"after", units(each.after)}};
             })}};
}

Json left_out_json(const Words& columns, const std::vector<SkippedRow>& rows) {
    return {{"ignored_columns", columns},
            {"skipped_rows", json_list(rows, [](const SkippedRow& each) {
                 return Json{{"sheet", each.sheet.empty() ? Json() : Json(each.sheet)},
                             {"row", each.row == 0 ? Json() : Json(each.row)},
                             {"reason", each.reason},
                             {"text", each.text}};
             })}};
}

} // namespace lcdqc
