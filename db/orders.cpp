#include "db/orders.hpp"

#include "db/codec/codec.hpp"
#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {

Entry entry_for(const OrderEntry& entry) {
    return {.kind = RecordKind::order, .subject = entry.order, .body = encoded(entry)};
}

Entry order_entry_for(const AttemptNote& note) {
    return {.kind = note.attempt.empty() ? RecordKind::attempt : RecordKind::evidence,
            .subject = folded(note.serial),
            .body = encoded(note)};
}

Entry order_entry_for(const UnitRecord& test) {
    return {.kind = RecordKind::unit, .subject = folded(test.serial), .body = encoded(test)};
}

Entry entry_for(const Repair& repair) {
    return {.kind = RecordKind::repair, .subject = folded(repair.serial), .body = encoded(repair)};
}

Entry entry_for(const LineRules& rules) {
    return {
        .kind = RecordKind::line_rules, .subject = keyword(rules.module), .body = encoded(rules)};
}

Entry entry_for(const SocketStop& stop) {
    return {.kind = RecordKind::socket_stop, .subject = stop.jig, .body = encoded(stop)};
}

std::vector<OrderListing> order_headings(const RecordSource& source) {
    std::vector<OrderListing> all;
    for (const auto& row : source.select(
             "SELECT order_id, number, module, station, at, units, "
             "(SELECT count(*) FROM order_rows WHERE order_id = o.order_id AND entry = 'close') "
             "FROM order_rows o WHERE entry = 'open' ORDER BY turn DESC",
             {})) {
        all.push_back(
            {row[0], row[1], row[2], row[3], row[4], std::atoi(row[5].c_str()), row[6] != "0"});
    }
    return all;
}

std::vector<OrderListing> list_orders(const RecordSource& source, int most) {
    auto all = order_headings(source);
    all.resize(std::min<std::size_t>(all.size(), most));
    for (auto& order : all) {
        const Words row =
            source
                .select("SELECT units, first_passes, good FROM orders WHERE order_id = $1",
                        {order.id})
                .at(0);
        order.first = {std::stoi(row[0]), std::stoi(row[1])};
        order.good = std::stoi(row[2]);
    }
    return all;
}

std::string find_order_id(const RecordSource& source, std::string_view typed) {
    const std::string text = folded(checked_text(typed, say("The order")));
    // By how well each fits: its id, its number, its running number. The station's own come first.
    std::map<int, Words> found;
    for (const auto& order : order_headings(source)) {
        const int fit = folded(order.id) == text       ? 0
                        : folded(order.number) == text ? 2
                        : answers_to(order.id, text)   ? 4
                                                       : -1;
        if (fit >= 0 && !text.empty()) {
            found[fit + (source.is_own(order.station) ? 0 : 1)].push_back(order.id);
        }
    }
    if (found.empty()) {
        return {};
    }
    const Words& best = found.begin()->second;
    if (best.size() > 1) {
        throw InputError(say("{} could be any of {}. Give the whole id.", typed, join(best)));
    }
    return best.front();
}

std::string order_id_for(const RecordSource& source, std::string_view typed) {
    std::string id = find_order_id(source, typed);
    if (id.empty()) {
        throw InputError(say(
            "there is no order \"{}\" in this database. lcdqc production list shows them.", typed));
    }
    return id;
}

Order load_order(const RecordSource& source, const std::string& id) {
    Order order;
    source.each({.kinds = {RecordKind::order}, .subject = id}, [&](const Record& record) {
        const auto entry = decoded<OrderEntry>(record.intact());
        order.add(entry);
        order.spec = entry.spec.empty() ? order.spec : load_frozen_spec(source, entry.spec);
        return true;
    });
    if (!order.spec) {
        throw StorageError(
            say("The order {} is missing from the records. Run lcdqc db verify.", id));
    }
    return order;
}

LineRules load_line_rules(const RecordSource& source, const std::string& model) {
    const auto all = source.in_turn(RecordKind::line_rules, keyword(model));
    // An altered record, which `db verify` names, gives way to the defaults.
    return !all.empty() && all.back().is_intact() ? decoded<LineRules>(all.back())
                                                  : LineRules{.module = model};
}

std::optional<SocketStop> standing_stop(const RecordSource& source, const std::string& jig) {
    const auto stop = source.first({.kinds = {RecordKind::socket_stop},
                                    .subject = jig,
                                    .newest_first = true,
                                    .scope = Scope::chain});
    const auto check = stop ? last_jig_check(source, jig, true) : std::nullopt;
    if (!stop || (check && check->order > stop->order)) {
        return std::nullopt;
    }
    return stop->is_intact() ? decoded<SocketStop>(*stop) : SocketStop{stop->stamp, jig};
}

Phrase doubt_of_jig(const RecordSource& source, const UnitRecord& failure) {
    std::optional<Record> next;
    source.each({.kinds = {RecordKind::socket_stop, RecordKind::jig_check},
                 .subject = failure.run.jig.name,
                 .newest_first = true,
                 .scope = Scope::chain},
                [&](const Record& record) {
                    const bool later = failure.stamp.precedes(record.stamp);
                    next = later && record.stamp.station == failure.stamp.station ? record : next;
                    return later;
                });
    if (failure.run.outcome != Outcome::fail || !next || next->kind != RecordKind::socket_stop ||
        !next->is_intact()) {
        return {};
    }
    return say("The socket {} was stopped after this failure, so the jig may be at fault. {}.",
               failure.run.jig.name, decoded<SocketStop>(*next).words());
}

std::vector<UnitLife> load_lives(const RecordSource& source, std::string_view serial) {
    using enum RecordKind;
    std::map<std::string, UnitLife> lives;
    source.each({.kinds = {attempt, evidence, unit, repair}, .subject = folded(serial), .page = 16},
                [&](const Record& record) {
                    if (!record.lot.empty()) {
                        return true;
                    }
                    if (record.intact().kind == repair) {
                        const auto made = decoded<Repair>(record);
                        lives[made.order].add(made);
                    } else if (record.kind == unit) {
                        const auto test = decoded<UnitRecord>(record);
                        lives[test.trial.order].add(test);
                    } else {
                        const auto note = decoded<AttemptNote>(record);
                        lives[note.trial.order].add(note);
                    }
                    return true;
                });
    std::vector<UnitLife> all;
    for (auto& [order, life] : lives) {
        if (!life.order.empty()) {
            all.push_back(std::move(life));
        }
    }
    return all;
}

UnitStory load_story(const RecordSource& source, const UnitLife& life) {
    const Order order = load_order(source, life.order);
    UnitStory story{order, load_line_rules(source, order.spec->model), life};
    if (!life.open.all().empty() && source.is_idle(life.order)) {
        for (const auto& open : life.open.all()) {
            story.life.add(open.as_unit(*order.spec, Ending::interrupted));
        }
    }
    for (const auto& row : source.select(
             "SELECT l.lot_id, status, lot_unit, CASE WHEN holds AND turn > $1 THEN 1 ELSE 0 END "
             "FROM packed_rows p JOIN outgoing_lots l ON l.lot_id = p.lot_id "
             "WHERE serial = $2 AND order_id = $3 ORDER BY turn",
             {life.tests.empty() ? "" : life.tests.back().stamp.id, life.serial, life.order})) {
        story.shipments.push_back({row[0], row[1], std::stoi(row[2]), row[3] == "1"});
    }
    for (const auto& row :
         source.select("SELECT scrapped FROM fallen_units WHERE order_id = $1 AND serial = $2",
                       {life.order, life.serial})) {
        story.life.stage = row[0] == "1" ? UnitStage::scrapped : UnitStage::failed;
        story.fell_out = true;
    }
    std::ranges::copy_if(find_serial(source, life.serial), std::back_inserter(story.samples),
                         [&](const UnitListing& each) {
                             return std::ranges::count(story.shipments, each.lot, &Shipment::lot) >
                                    0;
                         });
    if (const UnitRecord* failure = story.last_failure()) {
        story.jig_doubt = doubt_of_jig(source, *failure);
    }
    return story;
}

std::vector<OpenAttempt> open_order_attempts(const RecordSource& source) {
    OpenAttempts open;
    // CROSS keeps SQLite from reading every record for the sake of their order.
    for (const auto& row : source.select("SELECT subject, seq FROM open_attempts "
                                         "CROSS JOIN records ON id = attempt_id "
                                         "WHERE order_id IS NOT NULL ORDER BY seq",
                                         {})) {
        source.each({.kinds = {RecordKind::attempt, RecordKind::evidence},
                     .subject = row[0],
                     .after = std::stoll(row[1]) - 1},
                    [&](const Record& record) {
                        // An altered one keeps its own unit from being tested, and no other.
                        if (record.is_intact()) {
                            open.add(decoded<AttemptNote>(record));
                        }
                        return true;
                    });
    }
    return open.all();
}

} // namespace lcdqc
