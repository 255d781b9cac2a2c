#include "inspection/defects/defect_rules.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/data/json_output.hpp"
#include "reports/export/exporter.hpp"

#include <algorithm>
#include <filesystem>

namespace lcdqc {
namespace {

/// OpenHTF names units by their UN/CEFACT common codes.
Json htf_units(Dimension dimension) {
    using enum Dimension;
    static const std::map<Dimension, std::pair<const char*, const char*>> known{
        {length, {"millimetre", "MMT"}},   {voltage, {"volt", "VLT"}},
        {current, {"milliampere", "4K"}},  {time, {"millisecond", "C26"}},
        {power, {"milliwatt", "C31"}},     {temperature, {"degree Celsius", "CEL"}},
        {frequency, {"kilohertz", "KHZ"}}, {wavelength, {"nanometre", "C45"}},
        {percentage, {"percent", "P1"}},   {luminance, {"candela per square metre", "A24"}}};
    const auto found = known.find(dimension);
    return found == known.end()
               ? Json{{"name", "No dimension"}, {"code", Json()}, {"suffix", Json()}}
               : Json{{"name", found->second.first},
                      {"code", found->second.second},
                      {"suffix", unit_of(dimension)}};
}

Json htf_measurement(const Measurement& reading) {
    const Limit& limit = reading.limit;
    Json validators = Json::array();
    if (limit.bounded()) {
        validators.push_back((limit.min ? decimal_text(limit.min->value) + " <= " : "") + "x" +
                             (limit.max ? " <= " + decimal_text(limit.max->value) : ""));
    }
    return {{"name", reading.name},
            {"outcome", reading.outcome == Outcome::pass || reading.outcome == Outcome::recorded
                            ? "PASS"
                            : "FAIL"},
            {"measured_value", Plain{reading.value}.units()},
            {"units", htf_units(limit.dimension)},
            {"validators", validators},
            {"marginal", reading.marginal}};
}

Json htf_record(const ExportOrigin& origin, const UnitRecord& unit, const std::string& dut,
                std::size_t attempt, bool set_aside) {
    const std::int64_t end = utc_milliseconds(unit.stamp.at);
    const std::int64_t start =
        unit.started.empty() ? end : std::min(end, utc_milliseconds(unit.started));
    Json phases = Json::array();
    Json log = Json::array();
    bool marginal = false;
    std::int64_t time = start;
    for (const auto& step : unit.steps()) {
        Json measurements = Json::object();
        for (const auto& reading : step.measurements) {
            measurements[reading.name] = htf_measurement(reading);
            marginal |= reading.marginal;
        }
        // The simulated jig's steps take virtual time, which can outlast the unit's real time.
        const std::int64_t began = time;
        time = step.name == Step::cosmetic ? end : std::min(end, time + step.milliseconds);
        phases.push_back({{"name", name_of(step.name)},
                          {"outcome", is_verdict(step.outcome)              ? name_of(step.outcome)
                                      : step.outcome == Outcome::not_tested ? "SKIP"
                                                                            : "ERROR"},
                          {"start_time_millis", began},
                          {"end_time_millis", time},
                          {"measurements", measurements}});
        if (!step.detail.empty()) {
            log.push_back({{"level", step.outcome == Outcome::not_tested ? 30 : 40},
                           {"logger_name", "lcdqc." + name_of(step.name)},
                           {"source", "lcdqc"},
                           {"lineno", 0},
                           {"timestamp_millis", time},
                           {"message", step.detail}});
        }
    }
    Json details = json_list(unit.defects, [&](const Defect& each) {
        return Json{{"code", each.criterion},
                    {"description", joined({kind_of(unit, each).title(), each.reason}, " – ")}};
    });
    if (!is_verdict(unit.outcome)) {
        details.push_back({{"code", name_of(unit.outcome)}, {"description", unit.reason()}});
    }
    return {{"dut_id", dut},
            {"station_id", unit.stamp.station},
            {"start_time_millis", start},
            {"end_time_millis", end},
            {"outcome", name_of(unit.outcome)},
            {"outcome_details", details},
            {"marginal", marginal},
            {"metadata", Json{{"test_name", "lcdqc"},
                              {"test_version", unit.stamp.software},
                              {"part_number", origin.module},
                              {"lot_id", origin.lot_id},
                              {"supplier", origin.supplier},
                              {"batch_number", origin.lot},
                              {"position", unit.position},
                              {"attempt", attempt},
                              {"set_aside", set_aside},
                              {"operator", unit.stamp.person},
                              {"offline_since", origin.offline_since},
                              {"order_id", origin.order_id},
                              {"trial", unit.trial.number},
                              {"jig", unit.run.jig.name},
                              {"simulated", unit.run.jig.simulated}}},
            {"phases", phases},
            {"log_records", log}};
}

class OpenHtfExporter final : public Exporter {
public:
    OpenHtfExporter(const std::string& path, bool is_folder) : folder_(path) {
        if (is_folder) {
            std::error_code ignored; // Writing the first file says what is wrong.
            std::filesystem::create_directories(path, ignored);
        } else {
            lines_.emplace(path);
        }
    }

    void add(const LotFile& file) override {
        const Lot& lot = file.lot;
        for (std::size_t attempt = 1; attempt <= file.attempts.size(); ++attempt) {
            const UnitRecord& unit = file.attempts[attempt - 1];
            const std::string dut =
                !unit.serial.empty()
                    ? unit.serial
                    : lot.id + "/" +
                          std::to_string(unit.sorting ? unit.position : lot.unit_at(unit.position));
            write(lot.id, attempt,
                  htf_record(origin_of(file), unit, dut, attempt, file.set_aside(unit) != nullptr));
        }
    }

    void add(const OrderPart& part) override {
        if (const UnitRecord* test = part.test) {
            write(part.file.order.id, test->number,
                  htf_record(origin_of(part), *test, test->serial, test->number, false));
        }
    }

    void finish() override {
        if (lines_) {
            lines_->publish();
        }
    }

private:
    void write(const std::string& work, std::size_t attempt, const Json& record) {
        const std::string text = json_text(record, lines_ ? -1 : 2) + "\n";
        if (lines_) {
            lines_->write(text);
        } else {
            write_whole_file(
                folder_ + "/" + keyword(work) + "-" + std::to_string(attempt) + ".json", text);
        }
    }

    std::string folder_;
    std::optional<WholeFile> lines_;
};

} // namespace

std::unique_ptr<Exporter> openhtf_exporter(const std::string& path, bool is_folder) {
    return std::make_unique<OpenHtfExporter>(path, is_folder);
}

} // namespace lcdqc
