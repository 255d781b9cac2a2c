#include "db/line_events.hpp"

#include "db/codec/codec.hpp"
#include "db/lots.hpp"
#include "db/orders.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdqc {
namespace {

constexpr std::size_t events_at_once = 2048;

/// Selects from the good units of an order that no outgoing lot holds.
constexpr const char* ungathered = R"sql(
    WITH held AS MATERIALIZED (SELECT lot_id, turn FROM outgoing_lots WHERE order_id = $1 AND holds)
    SELECT {} FROM passed_units g
    WHERE order_id = $1 AND serial NOT IN (SELECT serial FROM fallen_units WHERE order_id = $1)
      AND NOT EXISTS (SELECT 1 FROM packed_rows p CROSS JOIN held l
                      WHERE p.serial = g.serial AND l.lot_id = p.lot_id AND l.turn > g.turn))sql";

LineEvent event_in(const Words& row) {
    LineEvent event{row[0], row[1], row[2], std::atoi(row[3].c_str()), row[4]};
    const std::string& detail = row[6];
    if (row[5] == name_of(Repair::Kind::repair) || row[5] == name_of(Repair::Kind::scrap)) {
        event.repair = parse_name<Repair::Kind>(row[5], {});
        event.cause =
            detail.empty() ? std::nullopt : std::optional(parse_name<RepairCause>(detail, {}));
        return event;
    }
    event.outcome = row[5] == "PASS" ? Outcome::pass : parse_name<Outcome>(row[5], {});
    event.failed_in_jig = detail == "FAIL";
    event.trial = std::atoi(row[7].c_str());
    event.jig = row[8];
    event.no_round = !row[9].empty();
    return event;
}

/// `condition` has the parameters from $2 on.
void each_event(const RecordSource& source, const std::string& after, const std::string& condition,
                Words parameters, const std::function<void(const LineEvent&)>& visit) {
    const std::string sql = fmt::format(
        "SELECT turn, at, order_id, position, serial, event, detail, trial, jig, no_round, code "
        "FROM (SELECT "
        "* FROM line_events WHERE turn > $1 AND {} ORDER BY turn LIMIT {}) e LEFT JOIN defect_rows "
        "d ON d.seq = e.seq ORDER BY turn",
        condition, events_at_once);
    parameters.insert(parameters.begin(), after);
    for (std::size_t count = events_at_once; count == events_at_once;) {
        const auto rows = source.select(sql, parameters);
        count = 0;
        for (auto row = rows.begin(); row != rows.end(); ++count) {
            LineEvent event = event_in(*row);
            for (; row != rows.end() && row->front() == event.id; ++row) {
                event.codes.insert(row->back());
            }
            event.codes.erase("");
            visit(event);
            parameters.front() = event.id;
        }
    }
}

std::vector<SocketStop> stops_of(const RecordSource& source, const LineTally& tally) {
    std::vector<SocketStop> stops;
    for (const auto& [jig, figures] : tally.figures.sockets) {
        if (const auto stop = standing_stop(source, jig)) {
            stops.push_back(*stop);
        }
    }
    return stops;
}

bool is_simulated(const RecordSource& source, const LineTally& tally) {
    // A plant takes simulated records only if it is for training, and then it may hold both kinds.
    return holds_simulated(source).value_or(false) || tally.figures.sockets.contains("sim");
}

} // namespace

void read_events(const RecordSource& source, const std::string& order, LineTally& tally) {
    each_event(source, tally.read_to, "order_id = $2", {order},
               [&](const LineEvent& event) { tally.add(event); });
}

LineTally load_tally(const RecordSource& source, const std::string& order) {
    LineTally tally;
    read_events(source, order, tally);
    for (const auto& row :
         source.select("SELECT serial, scrapped FROM fallen_units WHERE order_id = $1", {order})) {
        if (row[1] == "1") {
            tally.take_back({}, UnitStage::scrapped);
            continue;
        }
        for (const auto& life : load_lives(source, row[0])) {
            if (life.order == order) {
                tally.take_back({.position = life.position, .serial = life.serial},
                                UnitStage::failed);
            }
        }
    }
    return tally;
}

OrderFile load_order_file(const RecordSource& source, const std::string& id) {
    OrderFile file{load_order(source, id)};
    file.rules = load_line_rules(source, file.order.spec->model);
    file.tally = load_tally(source, id);
    // What a dead program had seen counts, even before the next one has stored it.
    for (const auto& open :
         source.is_idle(id) ? open_order_attempts(source) : std::vector<OpenAttempt>{}) {
        if (open.start.trial.order == id) {
            file.tally.add(event_of(open.as_unit(*file.order.spec, Ending::interrupted)));
        }
    }
    file.simulated = is_simulated(source, file.tally);
    // A jig's name means something only at its own station.
    if (source.is_own(file.order.opened.station)) {
        file.stops = stops_of(source, file.tally);
    }
    for (const auto& row : source.select("SELECT o.lot_id, size, status, disposition FROM "
                                         "outgoing_lots o JOIN lot_rows l USING (lot_id) "
                                         "WHERE o.order_id = $1 ORDER BY o.turn",
                                         {id})) {
        file.lots.push_back(
            {row[0], std::stoi(row[1]), row[2],
             row[3].empty() ? std::nullopt : std::optional(parse_name<Disposition>(row[3], {}))});
    }
    file.ready = std::stoi(source.select(fmt::format(ungathered, "count(*)"), {id}).at(0).at(0));
    return file;
}

Shift load_shift(const RecordSource& source, const std::string& from, const std::string& to,
                 const std::string& order) {
    constexpr std::int64_t usual_shift_ms = 8 * 3'600'000LL;
    Shift shift{from, to.empty() ? utc_text(utc_milliseconds(utc_now()) + 1) : to};
    shift.from = from.empty() ? utc_text(utc_milliseconds(shift.to) - usual_shift_ms) : from;
    if (shift.from >= shift.to) {
        throw InputError(say("The period ends before it begins."));
    }
    std::map<std::string, FirstPass> orders;
    each_event(source, "", "made_at >= $2 AND made_at < $3 AND ($4 = '' OR order_id = $4)",
               {shift.from, shift.to, order}, [&](const LineEvent& event) {
                   shift.tally.add(event);
                   FirstPass& first = orders[event.order];
                   if (event.is_first_verdict()) {
                       first.count(event.outcome);
                   }
               });
    shift.simulated = is_simulated(source, shift.tally);
    for (const auto& [id, first] : orders) {
        shift.orders.emplace_back(load_order(source, id), first);
    }
    if (std::ranges::all_of(shift.orders, [&](const auto& each) {
            return source.is_own(each.first.opened.station);
        })) {
        shift.stops = stops_of(source, shift.tally);
    }
    return shift;
}

Words serials_to_gather(const RecordSource& source, const std::string& order) {
    Words serials;
    for (auto& row : source.select(fmt::format(ungathered, "serial") + " ORDER BY turn", {order})) {
        serials.push_back(std::move(row[0]));
    }
    return serials;
}

void each_order_record(const RecordSource& source, const std::string& order,
                       const std::function<void(const UnitRecord&)>& on_test,
                       const std::function<void(const Repair&)>& on_repair) {
    each_event(source, "", "order_id = $2", {order}, [&](const LineEvent& event) {
        if (event.repair) {
            on_repair(decoded<Repair>(source.first({.id = event.id}).value_or(Record{}).intact()));
        } else {
            on_test(load_attempt(source, event.id));
        }
    });
}

} // namespace lcdqc
