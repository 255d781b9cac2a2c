#include "inspection/text/whole_file.hpp"
#include "reports/data/production_json.hpp"
#include "reports/data/records_json.hpp"
#include "reports/export/exporter.hpp"

#include <utility>

namespace lcdqc {
namespace {

class JsonExporter final : public Exporter {
public:
    explicit JsonExporter(const std::string& path) : file_(path) {
        file_.write(R"({"format":"lcdqc-export","version":1,"lots":[)");
    }

    void add(const LotFile& file) override {
        Json attempts = Json::array();
        for (const auto& unit : file.attempts) {
            attempts.push_back(attempt_json(file, unit));
        }
        file_.write(std::exchange(first_, false) ? "\n" : ",\n");
        Json lot = lot_head_json(file);
        lot["attempts"] = std::move(attempts);
        file_.write(json_text(lot, -1));
    }

    void add(const OrderPart& part) override {
        if (part.is_heading()) {
            std::string head = json_text(order_json(part.file), -1);
            head.back() = ',';
            file_.write(std::exchange(in_order_, true) ? "\n]},\n" : "\n],\"orders\":[\n");
            file_.write(head + R"("events":[)");
            first_ = true;
            return;
        }
        file_.write(std::exchange(first_, false) ? "\n" : ",\n");
        file_.write(json_text(
            part.test != nullptr ? event_json(*part.test) : event_json(*part.repair), -1));
    }

    void finish() override {
        file_.write(in_order_ ? "\n]}\n]}\n" : "\n],\"orders\":[]}\n");
        file_.publish();
    }

private:
    WholeFile file_;
    bool first_ = true;
    bool in_order_ = false;
};

} // namespace

std::unique_ptr<Exporter> json_exporter(const std::string& path) {
    return std::make_unique<JsonExporter>(path);
}

} // namespace lcdqc
