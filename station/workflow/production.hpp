#pragma once

#include "inspection/production/unit_life.hpp"
#include "station/workflow/session.hpp"

// What is done with an order away from the jig. Each throws InputError, and then stores nothing.

namespace lcdqc {

struct OrderRequest {
    std::shared_ptr<const ModuleSpec> spec;
    std::string number;
    int quantity = 0;
    bool scanned_only = false; ///< It is so anyway if the spec has a pattern for serials.
    bool spec_by_path = false; ///< The person named a spec file, rather than a model.
};

/// Freezes the spec, and returns the order's id.
std::string open_order(Session& session, const OrderRequest& request);
/// It then takes no more units. Those that have failed must first have passed or been scrapped.
void close_order(Session& session, const std::string& id);
/// Issues the serials of so many new units ahead, for labels, and returns them.
Words issue_serials(Session& session, const std::string& id, int count);
/// The serials that are issued already among so many units, to print their labels again.
Words issued_serials(const RecordSource& source, const Order& order, int first, int count);
constexpr int most_labels = 1000;
/// By QA.
void set_line_rules(Session& session, const LineRules& rules);

/// The unit with that serial. `order` is an id, and is needed only where several have the serial.
UnitLife find_life(const RecordSource& source, std::string_view scan,
                   const std::string& order = {});
/// Records a repair or a scrapping of the unit that it names by `serial`, and perhaps `order`.
UnitStory record_repair(Session& session, Repair repair);

void require_not_closed(const Order& order);
/// Throws InputError for an order that another station has.
void require_own(const Database& station, const Order& order);
/// Stores the order's open attempts as interrupted. For whoever knows that no program is at them.
void close_open_attempts(Session& session, Database::Transaction& transaction, const Order& order);
/// The same for every order that no program is testing.
void close_abandoned_order_attempts(Session& session);

} // namespace lcdqc
