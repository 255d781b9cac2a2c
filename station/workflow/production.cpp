#include "station/workflow/production.hpp"

#include "db/line_events.hpp"
#include "db/lots.hpp"
#include "db/orders.hpp"
#include "inspection/receiving/label.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/readiness.hpp"
#include "station/workflow/serials.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Its tail is part of the serials that it issues, so no other order has the same.
std::string new_order_id(const Database& station, const std::vector<OrderListing>& orders) {
    const auto last = std::ranges::find_if(
        orders, [&](const OrderListing& each) { return station.is_own(each.station); });
    for (int tries = 0;; ++tries) {
        Order order{"WO-" + next_number(station.station(), last == orders.end() ? "" : last->id) +
                    random_code(tries / 100)};
        if (std::ranges::none_of(orders, [&](const OrderListing& each) {
                return Order{each.id}.issued_serial(0) == order.issued_serial(0);
            })) {
            return order.id;
        }
    }
}

/// For a change within a transaction.
Order changeable_order(Session& session, Database::Transaction& transaction,
                       const std::string& id) {
    require_whole_chain(session.db);
    Order order = load_order(session.db, id);
    require_own(session.db, order);
    // No attempt can begin while this holds the write lock, so an unclaimed one is dead.
    if (session.db.is_idle(id)) {
        close_open_attempts(session, transaction, order);
    }
    return order;
}

} // namespace

void require_not_closed(const Order& order) {
    if (order.closed) {
        throw InputError(say("The order {} is closed.", order.number));
    }
}

void require_own(const Database& station, const Order& order) {
    if (!station.is_own(order.opened.station)) {
        throw InputError(say("The order {} is worked on at station {}, and only there.",
                             order.number, order.opened.station));
    }
}

void close_open_attempts(Session& session, Database::Transaction& transaction, const Order& order) {
    for (const auto& open : open_order_attempts(session.db)) {
        if (open.start.trial.order == order.id) {
            transaction.append(order_entry_for(open.as_unit(*order.spec, Ending::interrupted)),
                               {open.start.stamp.person});
        }
    }
}

void close_abandoned_order_attempts(Session& session) {
    for (const auto& open : open_order_attempts(session.db)) {
        try {
            if (session.db.is_idle(open.start.trial.order)) {
                Database::Transaction transaction(session.db);
                changeable_order(session, transaction, open.start.trial.order);
                transaction.commit();
            }
        } catch (const Problem&) {
            continue; // Whoever works on that order is told why it cannot change.
        }
    }
}

std::string open_order(Session& session, const OrderRequest& request) {
    const ModuleSpec& spec = *request.spec;
    OrderEntry entry{.number = required_text(request.number, say("The order's number"), 60),
                     .module = spec.model,
                     .spec = spec.source.digest(),
                     .units = request.quantity,
                     .scanned_only = request.scanned_only || !spec.serial_pattern.empty()};
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::inspector);
    require_whole_chain(session.db);
    const auto orders = order_headings(session.db);
    for (const auto& order : orders) {
        if (folded(order.number) == folded(entry.number) &&
            keyword(order.module) == keyword(spec.model) && session.db.is_own(order.station)) {
            throw InputError(say("There is an order {} of {} already, as {}.", order.number,
                                 order.module, order.id));
        }
    }
    freeze_approved_spec(session, transaction, spec, request.spec_by_path);
    entry.order = new_order_id(session.db, orders);
    transaction.append(entry_for(entry), by);
    transaction.commit();
    return entry.order;
}

void close_order(Session& session, const std::string& id) {
    Database::Transaction transaction(session.db);
    const Order order = changeable_order(session, transaction, id);
    require_not_closed(order);
    if (!session.db.is_idle(id)) {
        throw InputError(say("The order {} is being tested now.", order.number));
    }
    const LineTally tally = load_tally(session.db, id);
    if (const int waiting = tally.figures.to_repair + tally.figures.to_retest; waiting > 0) {
        throw InputError(say("The order {} has {} failed {unit|units} still to pass or to scrap.",
                             order.number, waiting));
    }
    transaction.append(entry_for(OrderEntry{.order = id, .kind = OrderEntry::Kind::close}),
                       session.author(Role::inspector));
    transaction.commit();
}

Words issue_serials(Session& session, const std::string& id, int count) {
    Database::Transaction transaction(session.db);
    const Order order = changeable_order(session, transaction, id);
    require_not_closed(order);
    LineTally tally;
    read_events(session.db, id, tally);
    int last = std::max(tally.last_position, order.last_label());
    for (const auto& open : open_order_attempts(session.db)) {
        last = std::max(last, open.start.trial.order == id ? open.start.slot.position : 0);
    }
    transaction.append(entry_for(OrderEntry{.order = id,
                                            .kind = OrderEntry::Kind::labels,
                                            .units = last + count,
                                            .first = last + 1}),
                       session.author(Role::inspector));
    transaction.commit();
    Words serials(count);
    std::ranges::generate(serials, [&] { return order.issued_serial(++last); });
    return serials;
}

Words issued_serials(const RecordSource& source, const Order& order, int first, int count) {
    Words serials;
    for (int position = first; position < first + count; ++position) {
        if (std::string serial = order.issued_serial(position);
            order.has_label(position) || !load_lives(source, serial).empty()) {
            serials.push_back(std::move(serial));
        }
    }
    if (serials.empty()) {
        throw InputError(
            say("The station has issued no serial to those units of {}.", order.number));
    }
    return serials;
}

void set_line_rules(Session& session, const LineRules& rules) {
    Database::Transaction transaction(session.db);
    transaction.append(entry_for(rules), session.author(Role::qa));
    transaction.commit();
}

UnitLife find_life(const RecordSource& source, std::string_view scan, const std::string& order) {
    const std::string serial =
        required_text(scanned_text(scan), say("The serial"), most_scan_bytes);
    auto lives = load_lives(source, serial);
    if (const auto inner =
            lives.empty() ? read_label(scan, ModuleNames())[LabelField::serial] : std::nullopt) {
        lives = load_lives(source, *inner);
    }
    std::erase_if(lives,
                  [&](const UnitLife& each) { return !order.empty() && each.order != order; });
    if (lives.empty()) {
        throw InputError(say("No order has a unit with the serial {}.", serial));
    }
    if (lives.size() > 1) {
        Words orders(lives.size());
        std::ranges::transform(lives, orders.begin(), &UnitLife::order);
        throw InputError(say("The serial {} is in several orders: {}.", serial, join(orders)),
                         {"--order"});
    }
    return lives.front();
}

UnitStory record_repair(Session& session, Repair repair) {
    repair.note = checked_text(repair.note, say("The note"), 500);
    const bool scraps = repair.kind == Repair::Kind::scrap;
    if (repair.note.empty() && (scraps ? !repair.cause : repair.cause == RepairCause::other)) {
        throw InputError(say("Say in a note what was wrong with it."),
                         repair.cause ? Words{"--note"} : Words{"--cause", "--note"});
    }
    Database::Transaction transaction(session.db);
    repair.order = find_life(session.db, repair.serial, repair.order).order;
    changeable_order(session, transaction, repair.order);
    UnitStory story = load_story(session.db, find_life(session.db, repair.serial, repair.order));
    const UnitLife& life = story.life;
    if (const Phrase refusal = scraps ? life.scrap_refusal() : life.repair_refusal(story.rules);
        !refusal.empty()) {
        throw InputError(refusal);
    }
    for (const auto& shipment : story.shipments) {
        if (shipment.holds && life.stage == UnitStage::passed) {
            throw InputError(say("{} is in the outgoing lot {}, and is dealt with there.",
                                 life.serial, shipment.lot));
        }
    }
    repair.serial = life.serial;
    repair.position = life.position;
    repair.stamp = transaction.append(entry_for(repair), session.author(Role::inspector)).stamp;
    transaction.commit();
    story.life.add(repair);
    return story;
}

} // namespace lcdqc
