#include "db/lots.hpp"
#include "inspection/text/dates.hpp"
#include "reports/content/trend_sheets.hpp"
#include "reports/data/trend_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/workflow/publishing.hpp"

namespace lcdqc::cli {
namespace {

HistoryFilter filter_in(Invocation& call) {
    HistoryFilter filter{call.text("--supplier"), call.model(), call.text("--from"),
                         call.text("--to")};
    if (call.has("--month")) {
        if (call.has("--from") || call.has("--to")) {
            throw InputError(say("give either --month, or --from and --to."));
        }
        std::tie(filter.from, filter.to) = parse_month(call.text("--month"));
    }
    return filter.checked();
}

int report(Invocation& call) {
    const RecordSource& records = call.records_with_lot();
    const std::string path = call.text("--output");
    write_lot(records, load_lot(records, call.text("ID")),
              call.choice<LotPaper>("--kind").value_or(LotPaper::report), path,
              call.print_options());
    call.print(say("Wrote {}.", path), {{"file", path}});
    return exit_status::done;
}

int export_period(Invocation& call) {
    const std::string path = call.text("--output");
    console::ProgressBar bar(say("Units exported:"));
    const Exported count =
        export_records(call.records(), filter_in(call), path, call.has("--decimal-comma"),
                       [&](std::int64_t units) { bar.show(units); });
    bar.clear();
    call.print(count.words(path), {{"file", path}, {"lots", count.lots}, {"orders", count.orders}});
    return exit_status::done;
}

template <Trend Which>
int show_trend(Invocation& call) {
    const HistoryFilter filter = filter_in(call);
    console::ProgressBar bar(say("Lots read:"));
    const auto all =
        load_deliveries(call.records(), filter, [&](std::int64_t lots) { bar.show(lots); });
    bar.clear();
    call.deliver(trend_sheet(Which, all, filter.words()), trend_json(Which, all));
    return exit_status::done;
}

} // namespace

Commands report_commands() {
    const std::vector<Parameter> filters{
        parameter::supplier(Parameter::Use::optional),
        {"--module", "MODEL", "Only this model."},
        {"--from", "DATE",
         "The first day, such as 2026-01-01: in the site's time zone, or else in UTC."},
        {"--to", "DATE", "The last day."},
        {"--month", "MONTH", "In place of those two, such as 2026-03."},
        parameter::from_plant()};
    const std::vector<Parameter> trend = parameter::with_output(filters);
    std::vector<Parameter> exporting{
        {"--output", "FILE", "Its ending gives the format.", required},
        {"--decimal-comma", "", "Write CSV with decimal commas and semicolons."}};
    exporting.insert(exporting.end(), filters.begin(), filters.end());
    return {
        {"report",
         "Write a lot's report, nonconformance report, certificate, label or pull list.",
         {parameter::lot_id(),
          {"--output", "FILE",
           "A .pdf or .html file. For the lot's data, any format of `lcdqc export`.", required},
          {"--kind", "WORD",
           "report (the default), nonconformance, certificate, label or pull-list."},
          parameter::paper(),
          parameter::language(),
          parameter::from_plant()},
         report},
        {"export", "Export the lots and orders that were opened in a period, with all their units.",
         exporting, export_period,
         "Formats:\n"
         "  .xlsx   sheets of units, lots, defects, orders and repairs\n"
         "  .csv    a row for each attempt at a unit\n"
         "  .json   everything, with numeric limits\n"
         "  .jsonl  OpenHTF test records, one to a line\n"
         "  DIR/    OpenHTF test records, one to a file"},
        {"trend", "Figures across the lots that were decided in a period."},
        {"trend scorecard",
         "Suppliers in rank, each with its trend, and the severity and next switch of each module.",
         trend, show_trend<Trend::scorecard>},
        {"trend pareto", "Defects, the most frequent first.", trend, show_trend<Trend::pareto>},
        {"trend yield", "First-pass yield, by month.", trend, show_trend<Trend::yield>},
        {"trend p-chart", "Each lot's share of defective units against control limits.", trend,
         show_trend<Trend::p_chart>},
        {"trend drift", "Each lot's mean backlight reading, flagged if it drifts.", trend,
         show_trend<Trend::drift>},
        {"trend review",
         "Scorecard, Pareto, yield and drift in one document, as for a monthly review.", trend,
         show_trend<Trend::review>}};
}

} // namespace lcdqc::cli
