#pragma once

#include "db/record.hpp"
#include "inspection/records/decision.hpp"

namespace lcdqc {

Entry entry_for(const Lot& lot);
Entry entry_for(const Lot& lot, const UnitRecord& unit);
Entry entry_for(const Lot& lot, const LotAction& action);
Entry entry_for(const Lot& lot, const Decision& decision);
/// Nothing if the source already holds this spec or photo.
std::optional<Entry> entry_for_new(const RecordSource& source, const SpecSource& spec);
std::optional<Entry> entry_for_new_photo(const RecordSource& source, std::string_view bytes);

/// The next number of a series, such as K7F3-0042-X7M after K7F3-0041-B2Q. The station's code and
/// the random tail keep it unique in a plant, even if a database is restored or cloned.
std::string next_number(const std::string& station, const std::string& previous);
/// Whether `typed` is this number in any case, or its running number alone.
bool answers_to(const std::string& number, std::string_view typed);
std::string last_lot_id(const RecordSource& source);
std::string last_nonconformance(const RecordSource& source);

bool has_lot(const RecordSource& source, const std::string& id);
/// By id, in any case, or by its running number alone if only one lot has it. Throws InputError.
LotFile load_lot(const RecordSource& source, std::string_view id);
/// Whether the plant has a decision on this lot that the station lacks, as after a restore.
bool decided_elsewhere(const RecordSource& source, const std::string& id);
/// Adds what was stored since the file was read.
void refresh(const RecordSource& source, LotFile& file);

std::shared_ptr<const ModuleSpec> load_frozen_spec(const RecordSource& source,
                                                   const std::string& digest);
/// The file's bytes, or "" if there is no such photo.
std::string load_photo(const RecordSource& source, const std::string& digest);

/// A line of a list of lots.
struct LotListing {
    Stamp opened;
    std::string id;
    Receipt receipt;
    std::string module;
    int size = 0;
    int sample = 0;
    LotStatus status = LotStatus::open;
    bool finished = false;
};

struct LotFilter {
    std::string text; ///< Part of the id, supplier, module, lot number or purchase order.
    std::optional<LotStatus> status;
    bool with_work_left = false; ///< Part of the sample is untested, or a sort was ordered.
    int most = 100;
};

/// Newest first.
std::vector<LotListing> list_lots(const RecordSource& source, const LotFilter& filter);

/// Of the last few hundred lots, each once, in alphabetical order.
Words recent_suppliers(const RecordSource& source);

/// Every attempt at a serial, in any case.
std::vector<UnitListing> find_serial(const RecordSource& source, std::string_view serial);

/// Visits attempts that were stored after the record at `after`, until `visit` returns false.
void each_unit(const RecordSource& source, std::int64_t after, bool newest_first,
               const std::function<bool(const UnitListing&)>& visit);

/// Marks a database, with its first unit, as one of simulated or of real units.
Entry mode_entry(bool simulated);
/// Nothing if it has no unit yet.
std::optional<bool> holds_simulated(const RecordSource& source);

} // namespace lcdqc
