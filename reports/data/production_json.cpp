#include "reports/data/production_json.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "reports/data/records_json.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Json first_pass_json(const FirstPass& first) {
    return {{"units", first.units},
            {"first_passes", first.passes},
            {"first_pass_yield", or_null(first.yield())}};
}

Json line_json(const LineTally& tally, const std::vector<SocketStop>& stops) {
    const LineFigures& figures = tally.figures;
    const auto socket_json = [&](const auto& each) {
        const auto stop = std::ranges::find(stops, each.first, &SocketStop::jig);
        return extended(extended({{"jig", each.first}}, first_pass_json(each.second.first)),
                        {{"errors", each.second.errors},
                         {"stopped", stop != stops.end()},
                         {"stop_reason", stop != stops.end() ? Json(stop->words()) : Json()}});
    };
    return extended(
        first_pass_json(figures.first),
        {{"units_an_hour", or_null(figures.units_an_hour())},
         {"retests", figures.retests},
         {"retests_passed", figures.retests_passed},
         {"sockets", json_list(figures.sockets, socket_json)},
         {"defects", json_list(figures.leading_defects(),
                               [](const auto& each) {
                                   return Json{{"code", each.first},
                                               {"name", defect_kind(each.first).name},
                                               {"units", each.second}};
                               })},
         {"repairs",
          json_list(figures.causes,
                    [](const auto& each) {
                        return Json{{"cause", name_of(each.first)}, {"count", each.second}};
                    })},
         {"hours", json_list(tally.hours, [](const auto& each) {
              return extended({{"from", utc_text(each.first)}}, first_pass_json(each.second));
          })}});
}

Json heading_json(const Order& order) {
    return {{"id", order.id}, {"order", order.number}, {"module", order.spec->model}};
}

} // namespace

Json rules_json(const LineRules& rules) {
    return {
        {"module", rules.module}, {"round_every", rules.round_every}, {"retests", rules.retests}};
}

Json order_json(const OrderFile& file) {
    const Order& order = file.order;
    const LineFigures& figures = file.tally.figures;
    const Json head{{"status", order.closed ? "closed" : "open"},
                    {"quantity", order.quantity > 0 ? Json(order.quantity) : Json()},
                    {"simulated", file.simulated},
                    {"spec_revision", order.spec->revision},
                    {"spec_digest", order.spec->source.digest()},
                    {"station", order.opened.station},
                    {"opened_at", order.opened.at},
                    {"opened_by", order.opened.person},
                    {"closed_at", order.closed ? Json(order.closed->at) : Json()},
                    {"rules", rules_json(file.rules)},
                    {"final_yield", or_null(figures.final_yield())},
                    {"good", figures.good},
                    {"scrapped", figures.scrapped},
                    {"passed_with_no_round", figures.no_round},
                    {"to_gather", file.ready}};
    const Json lists{{"waiting", json_list(file.tally.waiting,
                                           [](const auto& each) {
                                               return Json{{"serial", each.second.serial},
                                                           {"position", each.first},
                                                           {"stage", name_of(each.second.stage)}};
                                           })},
                     {"lots", json_list(file.lots, [](const OrderFile::OutgoingLot& lot) {
                          return Json{{"id", lot.id}, {"size", lot.size}, {"status", lot.status}};
                      })}};
    return extended(extended(heading_json(order), head),
                    extended(line_json(file.tally, file.stops), lists));
}

Json shift_json(const Shift& shift) {
    return extended({{"from", shift.from},
                     {"to", shift.to},
                     {"simulated", shift.simulated},
                     {"orders", json_list(shift.orders,
                                          [](const auto& each) {
                                              return extended(heading_json(each.first),
                                                              first_pass_json(each.second));
                                          })}},
                    line_json(shift.tally, shift.stops));
}

Json event_json(const UnitRecord& test) {
    return extended({{"event", "test"}, {"trial", test.trial.number}}, json_of(test));
}

Json event_json(const Repair& repair) {
    return {{"event", name_of(repair.kind)},
            {"position", repair.position},
            {"serial", repair.serial},
            {"cause", repair.cause ? Json(name_of(*repair.cause)) : Json()},
            {"note", repair.note},
            {"operator", repair.stamp.person},
            {"at", repair.stamp.at}};
}

Json story_json(const UnitStory& story) {
    const UnitLife& life = story.life;
    std::map<std::string, Json> events;
    for (const auto& test : life.tests) {
        events[test.stamp.id] = event_json(test);
    }
    for (const auto& repair : life.repairs) {
        events[repair.stamp.id] = event_json(repair);
    }
    return {
        {"serial", life.serial},
        {"order_id", life.order},
        {"position", life.position},
        {"stage", name_of(life.stage)},
        {"retests_left", life.retests_left(story.rules)},
        {"events", json_list(events, [](const auto& each) { return each.second; })},
        {"lots", json_list(story.shipments, [](const Shipment& each) {
             return Json{{"id", each.lot}, {"status", each.status}, {"lot_unit", each.lot_unit}};
         })}};
}

} // namespace lcdqc
