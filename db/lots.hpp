#pragma once

#include "db/record.hpp"
#include "inspection/records/decision.hpp"

namespace lcdqc {

Entry entry_for(const Lot& lot);
/// For an outgoing lot, with its own record.
Entry packing_entry(const Lot& lot);
Entry entry_for(const Lot& lot, const AttemptNote& note);
Entry entry_for(const Lot& lot, const UnitRecord& unit);
Entry entry_for(const Lot& lot, const LotAction& action);
Entry entry_for(const Lot& lot, const Decision& decision);
/// Nothing if the station's own chain already holds this spec or photo.
std::optional<Entry> entry_for_new(const RecordSource& source, const SpecSource& spec);
std::optional<Entry> entry_for_new_photo(const RecordSource& source, std::string_view bytes);

/// The next number of a series, such as K7F3-0042-X7M after K7F3-0041-B2Q. The station's code and
/// the random tail keep it unique in a plant, even if a database is restored or cloned.
std::string next_number(const std::string& station, const std::string& previous);
/// Whether `typed` is this number in any case, or its running number alone.
bool answers_to(const std::string& number, std::string_view typed);
/// Of the station's own series.
std::string last_lot_id(const RecordSource& source);
std::string last_nonconformance(const RecordSource& source);

bool has_lot(const RecordSource& source, const std::string& id);
/// The lot that was typed, or "". A running number that several lots have is that of the station's
/// own. Throws InputError if that leaves several.
std::string find_lot_id(const RecordSource& source, std::string_view typed);
/// By id, in any case, or by its running number alone. Throws InputError.
LotState load_lot_state(const RecordSource& source, std::string_view id);
/// The same with every attempt, for documents.
LotFile load_lot(const RecordSource& source, std::string_view id);
/// The same with only the attempts that have defects, which is all that a summary needs.
LotFile load_lot_defects(const RecordSource& source, std::string_view id);
/// Visits the attempts that the state has taken in, one at a time. Those with no end come last.
void each_attempt(const RecordSource& source, const LotState& state,
                  const std::function<bool(const UnitRecord&)>& visit);
/// By its number, from 1. Throws InputError.
UnitRecord load_attempt(const RecordSource& source, const LotState& state, int number);
/// Of the attempt with that id, or 0. Another station's attempts can come before it.
int attempt_number(const RecordSource& source, const LotState& state, const std::string& id);
/// By its record's id.
UnitRecord load_attempt(const RecordSource& source, const std::string& id);
/// Adds what was stored since the state was read.
void refresh(const RecordSource& source, LotState& state);
/// Reads it all again.
void refresh(const RecordSource& source, LotFile& file);
/// The lots of a station in which an attempt has begun and has no end on record.
Words lots_with_open_attempts(const RecordSource& source);

/// Throws StorageError if it is missing or altered.
Record spec_record(const RecordSource& source, const std::string& digest);
std::shared_ptr<const ModuleSpec> load_frozen_spec(const RecordSource& source,
                                                   const std::string& digest);
/// The file's bytes, or "" if there is no such photo.
std::string load_photo(const RecordSource& source, const std::string& digest);

/// A line of a list of lots.
struct LotListing : LotProgress {
    std::string opened_at;
    std::string id;
    Receipt receipt; ///< The supplier, the lot number and the purchase order.
    std::string module;
    int size = 0;
    int sample = 0;
    int done = 0;                  ///< While there is work left: the units with a verdict.
    std::string keeper;            ///< The code of the station that tests it.
    std::string duplicate_of;      ///< The lot of the same delivery that counts in its place.
    bool has_later_defect = false; ///< QA raised a nonconformance on it in stock.
    std::string part_numbers;      ///< Its module's, a line each: as typed, and as compared.

    /// Whether the text is part of its id, supplier, module, part numbers, lot number or order.
    [[nodiscard]] bool mentions(const std::string& folded_text) const;
};

struct LotFilter {
    std::string text; ///< Something that the lot mentions.
    std::optional<LotStatus> status;
    bool with_work_left = false; ///< Part of the sample is untested, or a sort was ordered.
    int most = 100;
    std::function<bool(const LotListing&)> wanted; ///< Any further test.
};

/// Newest first.
std::vector<LotListing> list_lots(const RecordSource& source, const LotFilter& filter);

std::map<LotStage, int> count_stages(const RecordSource& source);
/// A station's passes, failures and jig errors in lots and orders, from that time on.
std::map<Outcome, int> count_attempts_since(const RecordSource& source, const std::string& utc);

/// Of the last few hundred lots, each once, in alphabetical order.
Words recent_suppliers(const RecordSource& source);

/// Every attempt at a serial, in any case.
std::vector<UnitListing> find_serial(const RecordSource& source, std::string_view serial);

/// Visits a jig's attempts that were stored after the record at `after`, until `visit` returns
/// false.
void each_unit(const RecordSource& source, const std::string& jig, std::int64_t after,
               bool newest_first, const std::function<bool(const UnitListing&)>& visit);

/// Marks a database, with its first unit, as one of simulated or of real units.
Entry mode_entry(bool simulated);
/// Nothing if it has no unit yet.
std::optional<bool> holds_simulated(const RecordSource& source);

} // namespace lcdqc
