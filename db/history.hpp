#pragma once

#include "db/record.hpp"
#include "inspection/records/lot.hpp"
#include "inspection/records/trends.hpp"

namespace lcdqc {

/// Empty fields do not filter. Both dates, as 2026-03-01, are included. They are days at the site
/// once it has a time zone, and until then UTC's.
struct HistoryFilter {
    std::string supplier;
    std::string module;
    std::string from;
    std::string to;

    /// With its dates read as people type them. Throws InputError.
    [[nodiscard]] HistoryFilter checked() const;
    [[nodiscard]] Phrase words() const;
    static std::string day_of(const std::string& utc);
    /// The UTC time at which the period begins, or "".
    [[nodiscard]] std::string start() const;
};

/// The accepted and rejected first submissions that were decided in the period, by supplier and
/// module. In a plant it takes in the other stations' lots. Outgoing lots come only when the filter
/// names their supplier.
std::vector<Deliveries> load_deliveries(const RecordSource& source, const HistoryFilter& filter,
                                        const Progress& progress = {});

/// Visits the lots that were opened in the period, oldest first, holding one at a time.
void each_lot(const RecordSource& source, const HistoryFilter& filter,
              const std::function<void(const LotFile&)>& visit);
/// The ids of the orders that were opened in the period, oldest first.
Words orders_in(const RecordSource& source, const HistoryFilter& filter);

/// The milliseconds in the jig and on the cosmetic round, for each of up to 100 units with a
/// verdict in the latest lots of a module.
std::vector<std::int64_t> recent_unit_times(const RecordSource& source, const std::string& model);

} // namespace lcdqc
