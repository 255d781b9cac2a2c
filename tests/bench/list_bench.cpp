#include "tests/bench/bench.hpp"
#include "tests/support/process.hpp"
#include "tests/support/zip_file.hpp"

#include <fmt/core.h>

namespace lcdqc::bench {
namespace {

test::Finished import_of(const std::string& bytes, int status) {
    const test::Scratch home;
    auto run = test::run_lcdqc(
        home, {"lot", "import", home.write("list", bytes), "--skip-unknown", "--json"});
    if (run.status != status) {
        throw std::runtime_error("the import said: " + run.err);
    }
    return run;
}

/// One row in ten is a lot, from one of 25 suppliers, and the rest are other parts.
std::string workbook_of(int rows) {
    const auto row = [](const std::string& cells) {
        return "<row><c t='inlineStr'><is><t>" +
               substituted(cells, ",", "</t></is></c><c t='inlineStr'><is><t>") +
               "</t></is></c></row>";
    };
    std::string xml = row("Material,Description,Vendor,Batch,Quantity,Unit,Posting Date");
    for (int at = 0; at < rows; ++at) {
        xml += row(fmt::format("{},Part of kind {},Supplier {},B{},165,PC,13.03.2026",
                               at % 10 == 0 ? test::lt1602 : fmt::format("RES-{}", at), at,
                               at / 10 % 25, at));
    }
    return test::zip_of(test::workbook_parts(xml));
}

} // namespace

void lists() {
    const auto small = import_of(workbook_of(2000), 0);
    const auto large = import_of(workbook_of(20'000), 0);
    figure("Importing 200 lots from a workbook of 2,000 rows", small.processor_ms, "ms");
    figure("The same with ten times both", large.processor_ms / small.processor_ms, "x");
    figure("Its memory", large.peak_memory_mib, "MiB");
    double slowest = 0;
    double largest = 0;
    for (const auto& [piece, times] : std::vector<std::pair<std::string, int>>{
             {"<row/>", 11'000'000},
             {"<row><c r='IV1'><v>1</v></c></row>", 100'000},
             {"<row>" + join(Words(51), "<c><v>12345678901234.5</v></c>") + "</row>", 21'000},
             {"<a>", 1'000'000}}) {
        std::string bytes;
        for (int at = 0; at < times; ++at) {
            bytes += piece;
        }
        bytes = test::zip_of(test::workbook_parts(bytes));
        bytes.shrink_to_fit(); // A child's peak memory starts from its parent's.
        const auto run = import_of(bytes, 2);
        slowest = std::max(slowest, run.processor_ms);
        largest = std::max(largest, run.peak_memory_mib);
    }
    figure("Refusing a workbook at or past a limit: the slowest of four kinds", slowest, "ms");
    figure("The most memory", largest, "MiB");
}

} // namespace lcdqc::bench
