#include "station/workflow/publishing.hpp"

#include "db/line_events.hpp"
#include "db/lots.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/content/certificate.hpp"
#include "reports/content/line_report.hpp"
#include "reports/content/lot_label.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/nonconformance_report.hpp"
#include "reports/content/pull_list.hpp"
#include "reports/content/unit_papers.hpp"
#include "reports/export/exporter.hpp"
#include "station/workflow/site.hpp"

#include <algorithm>
#include <filesystem>

namespace lcdqc {
namespace {

const Words document_endings{".pdf", ".html", ".htm"};
const Words export_endings{".xlsx", ".csv", ".json", ".jsonl", "/"};

std::string ending_of(const std::string& path, const Words& allowed) {
    std::string ending =
        path.ends_with('/') ? "/" : folded(std::filesystem::path(path).extension().string());
    if (!contains(allowed, ending)) {
        throw InputError(say("{}: the name must end in one of: {}", path, join(allowed, " ")));
    }
    return ending;
}

std::unique_ptr<Exporter> exporter_for(const std::string& path, bool decimal_comma) {
    const std::string ending = ending_of(path, export_endings);
    if (ending == ".xlsx" || ending == ".json") {
        return ending == ".xlsx" ? xlsx_exporter(path) : json_exporter(path);
    }
    return ending == ".csv" ? csv_exporter(path, decimal_comma)
                            : openhtf_exporter(path, ending == "/");
}

void add_order(Exporter& exporter, const RecordSource& source, const OrderFile& file,
               const std::function<void()>& after_test) {
    const std::string offline = source.offline_since();
    exporter.add(OrderPart{file, offline});
    int tests = 0;
    each_order_record(
        source, file.order.id,
        [&](UnitRecord test) {
            test.number = ++tests;
            exporter.add(OrderPart{file, offline, &test});
            after_test();
        },
        [&](const Repair& repair) {
            exporter.add(OrderPart{file, offline, nullptr, &repair});
        });
}

} // namespace

void write_document(const RecordSource& source, const Document& document, const std::string& path,
                    const PrintOptions& options) {
    const bool is_pdf = ending_of(path, document_endings) == ".pdf";
    const Document headed = issued(source, document);
    write_whole_file(path, is_pdf ? as_pdf(headed, options.language, options.paper)
                                  : as_html(headed, options.language));
}

Document lot_document(const RecordSource& source, const LotFile& file, LotPaper paper) {
    if (paper == LotPaper::report) {
        return lot_report(file, photos_in(source));
    }
    if (paper == LotPaper::certificate) {
        return certificate_of_conformance(file);
    }
    if (paper == LotPaper::pull_list) {
        return pull_list(file);
    }
    return paper == LotPaper::label ? Document{.blocks = {lot_label(file)}}
                                    : nonconformance_report(file, photos_in(source));
}

void write_lot(const RecordSource& source, const LotFile& file, LotPaper paper,
               const std::string& path, const PrintOptions& options) {
    Words allowed = document_endings;
    allowed.insert(allowed.end(), export_endings.begin(),
                   paper == LotPaper::report ? export_endings.end() : export_endings.begin());
    const std::string ending = ending_of(path, allowed);
    if (contains(export_endings, ending)) {
        const auto exporter = exporter_for(path, false);
        exporter->add(file);
        exporter->finish();
    } else if (paper == LotPaper::label && ending == ".pdf") {
        write_whole_file(path,
                         as_pdf(std::vector{lot_label(file)}, options.language, label_width_mm));
    } else {
        write_document(source, lot_document(source, file, paper), path, options);
    }
}

void write_order(const RecordSource& source, const OrderFile& file, const std::string& path,
                 const PrintOptions& options) {
    Words allowed = document_endings;
    allowed.insert(allowed.end(), export_endings.begin(), export_endings.end());
    if (contains(document_endings, ending_of(path, allowed))) {
        write_document(source, order_report(file), path, options);
        return;
    }
    const auto exporter = exporter_for(path, false);
    add_order(*exporter, source, file, [] {});
    exporter->finish();
}

std::vector<Drawing> serial_labels(const Order& order, const Words& serials) {
    std::vector<Drawing> labels(serials.size());
    std::ranges::transform(serials, labels.begin(),
                           [&](const auto& serial) { return serial_label(order, serial); });
    return labels;
}

Words write_serial_labels(const Order& order, const std::function<Words()>& serials,
                          const std::string& path) {
    ending_of(path, {".pdf"});
    WholeFile file(path);
    Words all = serials();
    file.write(as_pdf(serial_labels(order, all), {}, serial_label_width_mm));
    file.publish();
    return all;
}

Exported export_records(const RecordSource& source, const HistoryFilter& filter,
                        const std::string& path, bool decimal_comma, const Progress& progress) {
    const auto exporter = exporter_for(path, decimal_comma);
    Exported count;
    std::int64_t units = 0;
    const auto count_units = [&](std::int64_t more) {
        units += more;
        if (progress) {
            progress(units);
        }
    };
    each_lot(source, filter, [&](const LotFile& file) {
        exporter->add(file);
        ++count.lots;
        count_units(std::ssize(file.attempts));
    });
    for (const auto& id : orders_in(source, filter)) {
        add_order(*exporter, source, load_order_file(source, id), [&] { count_units(1); });
        ++count.orders;
    }
    exporter->finish();
    return count;
}

Phrase Exported::words(const std::string& path) const {
    return orders == 0
               ? say("Wrote {} {lot|lots} to {}.", lots, path)
               : say("Wrote {} {lot|lots} and {} {order|orders} to {}.", lots, orders, path);
}

PhotoSource photos_in(const RecordSource& source) {
    return [&source](const std::string& digest) { return load_photo(source, digest); };
}

} // namespace lcdqc
