#include "inspection/text/whole_file.hpp"
#include "reports/export/exporter.hpp"
#include "reports/export/sheets.hpp"

namespace lcdqc {
namespace {

/// Whether a spreadsheet would take the text for a formula, or for a number or date and change it.
bool would_be_reinterpreted(const std::string& text) {
    const bool number_like = text.find_first_not_of("0123456789.,/:-+%Ee ") == std::string::npos &&
                             text.find_first_of("0123456789") != std::string::npos;
    const bool survives = text.size() < 12 && !text.starts_with('0') &&
                          text.find_first_not_of("0123456789") == std::string::npos;
    return text.find_first_of("=+-@\t\r'") == 0 || (number_like && !survives);
}

class CsvExporter final : public Exporter {
public:
    CsvExporter(const std::string& path, bool decimal_comma)
        : file_(path), decimal_comma_(decimal_comma) {
        file_.write("\xEF\xBB\xBF"); // Without it Excel assumes the local code page.
        ExportRow header = export_sheets().front().blank_row;
        for (auto& [name, cell] : header) {
            cell = name;
        }
        write(header);
    }

    void add(const LotFile& file) override {
        for (const auto& row : export_sheets().front().rows_of(file)) {
            write(row);
        }
    }
    void add(const OrderPart& part) override {
        for (const auto& row : export_sheets().front().rows_of_order(part)) {
            write(row);
        }
    }
    void finish() override { file_.publish(); }

    std::string operator()(std::monostate /*empty*/) const { return {}; }
    std::string operator()(bool truth) const { return truth ? "TRUE" : "FALSE"; }
    std::string operator()(const UtcTime& time) const {
        return time.text.substr(0, 10) + " " + time.text.substr(11, 8);
    }
    std::string operator()(Plain number) const {
        return join(split(decimal_text(number.millionths), "."), decimal_comma_ ? "," : ".");
    }
    std::string operator()(const std::string& text) const {
        const std::string safe = (would_be_reinterpreted(text) ? "'" : "") + text;
        return safe.find_first_of(",;\"\n") == std::string::npos
                   ? safe
                   : "\"" + join(split(safe, "\""), "\"\"") + "\"";
    }

private:
    void write(const ExportRow& row) {
        Words cells;
        for (const auto& [name, cell] : row) {
            cells.push_back(std::visit(*this, cell));
        }
        file_.write(join(cells, decimal_comma_ ? ";" : ",") + "\r\n");
    }

    WholeFile file_;
    bool decimal_comma_;
};

} // namespace

std::unique_ptr<Exporter> csv_exporter(const std::string& path, bool decimal_comma) {
    return std::make_unique<CsvExporter>(path, decimal_comma);
}

} // namespace lcdqc
