#pragma once

#include "db/history.hpp"
#include "inspection/production/line_tally.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/print/pdf.hpp"

// Every file here is written whole or not at all, in the format that its name ends in.

namespace lcdqc {

struct PrintOptions {
    Language language;
    Paper paper = Paper::a4;
};

enum class LotPaper { report, nonconformance, label, pull_list, certificate };
template <>
struct Named<LotPaper> {
    static constexpr std::array names{"report", "nonconformance", "label", "pull-list",
                                      "certificate"};
};

/// .pdf or .html, under the heading of the source's site.
void write_document(const RecordSource& source, const Document& document, const std::string& path,
                    const PrintOptions& options);
Document lot_document(const RecordSource& source, const LotFile& file, LotPaper paper);
/// As a document, or for a report also in any format of `export_records`.
void write_lot(const RecordSource& source, const LotFile& file, LotPaper paper,
               const std::string& path, const PrintOptions& options);

/// The same for an order.
void write_order(const RecordSource& source, const OrderFile& file, const std::string& path,
                 const PrintOptions& options);
std::vector<Drawing> serial_labels(const Order& order, const Words& serials);
/// A PDF with a page for each. It asks for the serials only once the file can be written, since
/// that may issue them. Returns them.
Words write_serial_labels(const Order& order, const std::function<Words()>& serials,
                          const std::string& path);

struct Exported {
    int lots = 0;
    int orders = 0;

    [[nodiscard]] Phrase words(const std::string& path) const;
};
/// .xlsx, .csv, .json, or OpenHTF records as .jsonl or in a folder whose name ends in a slash.
/// `progress` counts units.
Exported export_records(const RecordSource& source, const HistoryFilter& filter,
                        const std::string& path, bool decimal_comma, const Progress& progress = {});

/// Reads photos from `source`, which must outlive it.
PhotoSource photos_in(const RecordSource& source);

} // namespace lcdqc
