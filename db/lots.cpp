#include "db/lots.hpp"

#include "db/codec/codec.hpp"
#include "db/codec/stored_lot.hpp"
#include "db/part_numbers.hpp"
#include "inspection/spec/spec_reader.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdqc {
namespace {

constexpr std::size_t listing_page = 256;

/// Every lot, with what its stage follows from. `done` is counted only while there is work left: of
/// the sample, or while a sort is the latest word on the lot, of all its units.
constexpr const char* staged_lots = R"sql(
    SELECT *, CASE WHEN NOT finished OR last_word = 'sort' THEN
        (SELECT count(DISTINCT CASE WHEN u.sort THEN u.position
                                    ELSE coalesce(u.lot_unit, -u.position) END) FROM units u
         WHERE u.lot_id = s.lot_id AND u.outcome IN ('PASS', 'FAIL') AND NOT u.set_aside
           AND coalesce(u.lot_unit, 0) <= s.size) +
        (SELECT count(*) FROM action_rows a WHERE a.lot_id = s.lot_id AND a.action = 'replace'
         AND last_word = 'sort') END AS done
    FROM (SELECT r.at, r.turn, l.*, coalesce(
              (SELECT action FROM action_rows
               WHERE lot_id = l.lot_id AND action IN ('sign-off', 'cancel')
                 AND turn > coalesce((SELECT max(turn) FROM action_rows
                                      WHERE lot_id = l.lot_id AND action = 'reopen'), '')
               ORDER BY turn DESC LIMIT 1),
              (SELECT target FROM disposals
               WHERE lot_id = l.lot_id AND action = 'dispose'
                 AND coalesce(replaced_by, '') <> 'dispose'
               ORDER BY strictness DESC LIMIT 1)) AS last_word
          FROM lot_rows r JOIN lots l ON l.lot_id = r.lot_id) s)sql";
constexpr const char* progress_columns =
    "status, CAST(finished AS integer), last_word, "
    "CASE WHEN last_word = 'sort' AND done < size THEN 1 ELSE 0 END";

/// From `progress_columns`, which come first.
LotProgress progress_in(const Words& row) {
    const auto& statuses = Named<LotStatus>::names;
    const auto* const status = std::ranges::find(statuses, row[0]);
    return {status == statuses.end() ? LotStatus::open
                                     : static_cast<LotStatus>(status - statuses.begin()),
            row[1] == "1", !row[2].empty(), row[3] == "1", row[2] == "sign-off"};
}

/// Of the lots before the turn $1, newest first.
std::string listing_sql(const LotFilter& filter) {
    return fmt::format(
        "SELECT {}, turn, lot_id, at, module, supplier, "
        "lot_number, purchase_order, size, sample_size, done, kept_by, duplicate_of, "
        "(SELECT count(*) FROM action_rows WHERE lot_id = t.lot_id AND action = 'raise') "
        "FROM ({}) t WHERE turn < $1 {} {} ORDER BY turn DESC LIMIT {}",
        progress_columns, staged_lots,
        filter.status ? "AND status = '" + name_of(*filter.status) + "'" : "",
        filter.with_work_left ? "AND (NOT finished OR last_word = 'sort')" : "", listing_page);
}

LotListing listing_in(const Words& row) {
    return {progress_in(row),
            row[6],
            row[5],
            Receipt{row[8], row[9], row[10]},
            row[7],
            std::atoi(row[11].c_str()),
            std::atoi(row[12].c_str()),
            std::atoi(row[13].c_str()),
            row[14],
            row[15],
            row[16] != "0"};
}

} // namespace

Record spec_record(const RecordSource& source, const std::string& digest) {
    for (const Scope scope : {Scope::station, Scope::plant}) {
        if (const auto record =
                source.first({.kinds = {RecordKind::spec}, .subject = digest, .scope = scope})) {
            return record->intact();
        }
    }
    throw StorageError(
        say("The spec {} is missing from the records. Run lcdqc db verify.", digest));
}

std::shared_ptr<const ModuleSpec> load_frozen_spec(const RecordSource& source,
                                                   const std::string& digest) {
    // Reading a spec takes far longer than reading a lot, and runs of lots share one.
    thread_local std::map<std::string, std::shared_ptr<const ModuleSpec>> known;
    const Record record = spec_record(source, digest);
    auto& spec = known[record.hash];
    spec = spec ? spec : std::make_shared<ModuleSpec>(read_spec(decoded<SpecSource>(record)));
    return spec;
}

std::string load_photo(const RecordSource& source, const std::string& digest) {
    const auto record = source.first({.kinds = {RecordKind::photo}, .subject = digest});
    return record ? from_base64(decoded<StoredPhoto>(record->intact()).data) : "";
}

bool has_lot(const RecordSource& source, const std::string& id) {
    return source.first({.kinds = {RecordKind::lot}, .lot = id, .keys_only = true}).has_value();
}

Words lots_with_open_attempts(const RecordSource& source) {
    Words lots;
    for (const auto& row :
         source.select("SELECT DISTINCT lot_id FROM open_attempts WHERE lot_id NOT NULL", {})) {
        lots.push_back(row[0]);
    }
    return lots;
}

bool LotListing::mentions(const std::string& folded_text) const {
    return folded(join({id, receipt.supplier, module, receipt.lot_number, receipt.purchase_order,
                        part_numbers},
                       "\n"))
                   .find(folded_text) != std::string::npos ||
           (!part_numbers.empty() &&
            part_numbers.find("\n" + part_key(folded_text) + "\n") != std::string::npos);
}

std::map<LotStage, int> count_stages(const RecordSource& source) {
    std::map<LotStage, int> counts;
    for (const auto& row :
         source.select(fmt::format("SELECT {}, count(*) FROM ({}) t GROUP BY 1, 2, 3, 4",
                                   progress_columns, staged_lots),
                       {})) {
        counts[progress_in(row).stage()] += std::atoi(row[4].c_str());
    }
    return counts;
}

std::map<Outcome, int> count_attempts_since(const RecordSource& source, const std::string& utc) {
    std::map<Outcome, int> counts;
    for (const auto& row :
         source.select("SELECT outcome, count(*) FROM unit_rows WHERE seq > coalesce((SELECT seq "
                       "FROM unit_rows "
                       "WHERE seq > 0 AND tested_at < $1 ORDER BY seq DESC LIMIT 1), 0) "
                       "AND outcome IN ('PASS', 'FAIL', 'ERROR') GROUP BY outcome",
                       {utc})) {
        counts[parse_name<Outcome>(row[0], {})] = std::atoi(row[1].c_str());
    }
    return counts;
}

std::vector<LotListing> list_lots(const RecordSource& source, const LotFilter& filter) {
    const std::string text = folded(filter.text);
    std::map<std::string, std::string> part_numbers;
    for (const auto& each : load_part_numbers(source)) {
        part_numbers[each.module] += each.number + "\n" + part_key(each.number) + "\n";
    }
    std::vector<LotListing> listings;
    for (std::string before = "~";;) {
        const auto rows = source.select(listing_sql(filter), {before});
        for (const auto& row : rows) {
            LotListing listing = listing_in(row);
            listing.part_numbers = part_numbers[listing.module];
            if ((text.empty() || listing.mentions(text)) &&
                (!filter.wanted || filter.wanted(listing))) {
                listings.push_back(listing);
            }
            if (std::ssize(listings) == filter.most) {
                return listings;
            }
        }
        if (rows.size() < listing_page) {
            return listings;
        }
        before = rows.back()[4];
    }
}

Words recent_suppliers(const RecordSource& source) {
    std::map<std::string, std::string> names;
    for (const auto& row :
         source.select("SELECT supplier FROM (SELECT seq, supplier FROM lot_rows "
                       "WHERE order_id IS NULL ORDER BY seq DESC LIMIT 500) recent "
                       "GROUP BY supplier ORDER BY max(seq) DESC",
                       {})) {
        names.emplace(folded(row[0]), row[0]);
    }
    Words sorted;
    for (const auto& [key, name] : names) {
        sorted.push_back(name);
    }
    return sorted;
}

std::vector<UnitListing> find_serial(const RecordSource& source, std::string_view serial) {
    std::vector<UnitListing> found;
    source.each({.kinds = {RecordKind::unit}, .subject = folded(serial)},
                [&](const Record& record) {
                    found.push_back({record.lot, decoded<UnitRecord>(record.intact())});
                    return true;
                });
    return found;
}

void each_unit(const RecordSource& source, const std::string& jig, std::int64_t after,
               bool newest_first, const std::function<bool(const UnitListing&)>& visit) {
    const std::string sql =
        fmt::format("SELECT seq, unit_id FROM unit_rows WHERE seq > $1 AND seq < "
                    "$2 AND jig = $3 ORDER BY seq {} LIMIT 1",
                    newest_first ? "DESC" : "");
    for (Words bounds{std::to_string(after), std::to_string(INT64_MAX), jig};;) {
        const auto rows = source.select(sql, bounds);
        if (rows.empty()) {
            return;
        }
        bounds[newest_first ? 1 : 0] = rows[0][0];
        const auto record = source.first({.id = rows[0][1], .scope = Scope::chain});
        if (record && record->is_intact() && !visit({record->lot, decoded<UnitRecord>(*record)})) {
            return;
        }
    }
}

std::optional<bool> holds_simulated(const RecordSource& source) {
    const auto record =
        source.first({.kinds = {RecordKind::mode}, .keys_only = true, .scope = Scope::chain});
    return record ? std::optional(record->subject == "simulated") : std::nullopt;
}

} // namespace lcdqc
