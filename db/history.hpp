#pragma once

#include "db/record.hpp"
#include "inspection/records/lot.hpp"
#include "inspection/records/trends.hpp"

namespace lcdqc {

/// Empty fields do not filter. Dates are UTC, as 2026-03-01, and both are included.
struct HistoryFilter {
    std::string supplier;
    std::string module;
    std::string from;
    std::string to;

    /// With its dates read as people type them. Throws InputError.
    [[nodiscard]] HistoryFilter checked() const;
    [[nodiscard]] Phrase words() const;
};

/// The accepted and rejected first submissions that were decided in the period, by supplier and
/// module. In a plant it takes in the other stations' lots.
std::vector<Deliveries> load_deliveries(const RecordSource& source, const HistoryFilter& filter,
                                        const Progress& progress = {});

/// Visits the lots that were opened in the period, oldest first, holding one at a time.
void each_lot(const RecordSource& source, const HistoryFilter& filter,
              const std::function<void(const LotFile&)>& visit);

} // namespace lcdqc
