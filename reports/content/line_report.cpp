#include "reports/content/line_report.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/wording.hpp"
#include "reports/document/chart.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc {
namespace {

Phrase share_words(const FirstPass& first) {
    return first.units == 0
               ? Phrase()
               : say("{} ({} of {})", yield_text(first.yield()), first.passes, first.units);
}

Facts line_facts(const LineFigures& figures) {
    return Facts{.paired = true}
        .add(say("Units tested"), figures.first.units)
        .add(say("Units an hour"), rate_text(figures))
        .add(say("First-pass yield"), share_words(figures.first))
        .add(say("Retests passed"), figures.retests == 0
                                        ? Phrase()
                                        : say("{} of {}", figures.retests_passed, figures.retests));
}

Table causes_table(const LineFigures& figures) {
    std::vector<std::pair<RepairCause, int>> ranked(figures.causes.begin(), figures.causes.end());
    std::ranges::stable_sort(ranked, {}, [](const auto& each) { return -each.second; });
    Table table{{{say("Cause"), 60}, {say("Repairs"), 15, true}}};
    for (const auto& [cause, count] : ranked) {
        table.add({title_of(cause), count});
    }
    return table;
}

void add_breakdown(Document& sheet, const LineFigures& figures,
                   const std::vector<SocketStop>& stops) {
    sheet.add_section(say("Sockets"), sockets_table(figures, stops));
    sheet.add_section(say("Leading defects"), leading_defects_table(figures, 10));
    sheet.add_section(say("Repairs"), causes_table(figures));
}

void add_course(Document& sheet, const LineTally& tally) {
    std::vector<std::pair<Phrase, int>> counts;
    counts.reserve(tally.figures.defects.size());
    for (const auto& [code, count] : tally.figures.defects) {
        counts.emplace_back(defect_kind(code).title(), count);
    }
    if (!counts.empty()) {
        sheet.add(pareto_chart(
            say("Pareto chart: units that failed their first test with each kind of defect."),
            counts));
    }
    Table hours{
        {{say("Hour from"), 30}, {say("Units"), 15, true}, {say("First-pass yield"), 25, true}}};
    for (const auto& [start, first] : tally.hours) {
        hours.add({minute_text(utc_text(start)), first.units, yield_text(first.yield())});
    }
    sheet.add_section(say("Hour by hour"), hours);
    sheet.add(Paragraph{say("A unit counts once, by its first verdict. Units an hour leaves out "
                            "pauses of more than ten minutes."),
                        Tone::faint});
}

} // namespace

Phrase yield_text(std::optional<double> yield) {
    return yield ? fixed_text(std::floor(*yield * 1000 + 1e-9) / 10, 1) + " %" : "–";
}

Phrase rate_text(const LineFigures& figures) {
    const auto rate = figures.units_an_hour();
    return rate ? fixed_text(*rate, 0) : "–";
}

Phrase good_words(const Order& order, int good) {
    return order.quantity > 0 ? say("{} of {}", good, order.quantity) : Phrase(good);
}

Table sockets_table(const LineFigures& figures, const std::vector<SocketStop>& stops) {
    Table table{{{say("Socket"), 22},
                 {say("Units"), 10, true},
                 {say("First-pass yield"), 18, true},
                 {say("Jig errors"), 13, true},
                 {say("Remarks"), 40}}};
    for (const auto& [jig, socket] : figures.sockets) {
        const auto stop = std::ranges::find(stops, jig, &SocketStop::jig);
        const bool stopped = stop != stops.end();
        table.add(
            {jig, socket.first.units, yield_text(socket.first.yield()), socket.errors,
             stopped ? say("Stopped until its jig is checked. {}.", stop->words()) : Phrase()},
            stopped ? Tone::bad : Tone::plain);
    }
    return table;
}

Table leading_defects_table(const LineFigures& figures, std::size_t most) {
    Table table{{{say("Defect"), 60}, {say("Units"), 15, true}}};
    for (const auto& [code, count] : figures.leading_defects()) {
        if (table.rows.size() < most) {
            table.add({defect_kind(code).title(), count});
        }
    }
    return table;
}

Table waiting_table(const LineTally& tally, std::size_t most) {
    Table table{{{say("Serial"), 30}, {say("Status"), 30}}};
    for (const auto& [position, unit] : tally.waiting) {
        if (table.rows.size() == most) {
            table.add({say("and {} more", tally.waiting.size() - most)}, Tone::faint);
            break;
        }
        table.add({unit.serial, title_of(unit.stage)});
    }
    return table;
}

Document order_summary(const OrderFile& file) {
    const Order& order = file.order;
    const LineFigures& figures = file.tally.figures;
    const auto if_any = [](int count) { return count == 0 ? Phrase() : Phrase(count); };
    Document sheet{say("Production order {}", order.number),
                   file.simulated ? simulated_warning() : Phrase(), say("Order {}", order.id)};
    sheet.form = FormKind::production;
    sheet.add(Facts{.paired = true}
                  .add(say("Order"), order.id)
                  .add(say("Module"), order.spec->model)
                  .add(say("Spec revision"), say("{} ({})", order.spec->revision,
                                                 order.spec->source.digest().substr(0, 8)))
                  .add(say("Opened"), signature(order.opened))
                  .add(say("Closed"), order.closed ? signature(*order.closed) : Phrase())
                  .add(say("Cosmetic round"), file.rules.round_words())
                  .add(say("Retests allowed"), file.rules.retests));
    sheet.add(Heading{say("Yield")});
    sheet.add(line_facts(figures)
                  .add(say("Final yield"), share_words({figures.first.units, figures.good}))
                  .add(say("Good units"), good_words(order, figures.good))
                  .add(say("Passed with no round"), if_any(figures.no_round))
                  .add(title_of(UnitStage::failed), if_any(figures.to_repair))
                  .add(title_of(UnitStage::repaired), if_any(figures.to_retest))
                  .add(title_of(UnitStage::unfinished), if_any(figures.unfinished))
                  .add(title_of(UnitStage::scrapped), if_any(figures.scrapped))
                  .add(say("To gather"), if_any(file.ready)));
    add_breakdown(sheet, figures, file.stops);
    sheet.add_section(say("Units that wait"), waiting_table(file.tally, 40));
    Table lots{{{say("Lot"), 30},
                {say("Quantity"), 15, true},
                {say("Status"), 20},
                {say("Disposition"), 30}}};
    for (const auto& lot : file.lots) {
        lots.add({lot.id, lot.size, title_of(parse_name<LotStatus>(lot.status, {})),
                  lot.disposition ? title_of(*lot.disposition) : Phrase()});
    }
    sheet.add_section(say("Outgoing lots"), lots);
    return sheet;
}

Document order_report(const OrderFile& file) {
    Document report = order_summary(file);
    add_course(report, file.tally);
    return report;
}

Document shift_report(const Shift& shift) {
    Document report{say("Shift report"), shift.simulated ? simulated_warning() : Phrase(),
                    say("{} to {}", minute_text(shift.from), minute_text(shift.to))};
    report.form = FormKind::production;
    report.add(Paragraph{report.footer});
    report.add(line_facts(shift.tally.figures));
    Table orders{{{say("Order"), 22},
                  {say("Number"), 18},
                  {say("Module"), 24},
                  {say("Units"), 10, true},
                  {say("First-pass yield"), 18, true}}};
    for (const auto& [order, first] : shift.orders) {
        orders.add(
            {order.id, order.number, order.spec->model, first.units, yield_text(first.yield())});
    }
    report.add_section(say("Orders"), orders);
    add_breakdown(report, shift.tally.figures, shift.stops);
    add_course(report, shift.tally);
    return report;
}

} // namespace lcdqc
