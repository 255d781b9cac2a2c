#include "db/lots.hpp"

#include "db/codec/codec.hpp"
#include "db/codec/stored_lot.hpp"
#include "inspection/spec/spec_reader.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdqc {
namespace {

constexpr std::size_t listing_page = 256;

bool mentions(const LotListing& listing, const std::string& text) {
    const Receipt& paper = listing.receipt;
    return folded(join({listing.id, paper.supplier, listing.module, paper.lot_number,
                        paper.purchase_order},
                       "\n"))
               .find(text) != std::string::npos;
}

/// Of the lots before the place $1, newest first. A lot has work left while a sort is the latest
/// word on it.
std::string listing_sql(const LotFilter& filter) {
    const char* sorting =
        "EXISTS (SELECT 1 FROM action_rows WHERE target = 'sort' AND seq = (SELECT max(seq) FROM "
        "action_rows "
        "WHERE lot_id = l.lot_id AND action IN ('dispose', 'sign-off', 'cancel')))";
    return fmt::format("SELECT r.seq, l.lot_id, (SELECT at FROM records WHERE seq = r.seq), "
                       "l.module, l.supplier, l.lot_number, l.purchase_order, "
                       "l.size, l.sample_size, l.status, CAST(l.finished AS integer) FROM lot_rows "
                       "r JOIN lots l ON l.lot_id = r.lot_id "
                       "WHERE r.seq < $1 {} {} ORDER BY r.seq DESC LIMIT {}",
                       filter.status ? "AND l.status = '" + name_of(*filter.status) + "'" : "",
                       filter.with_work_left ? fmt::format("AND (NOT l.finished OR {})", sorting)
                                             : "",
                       listing_page);
}

LotListing listing_in(const Words& row) {
    const auto& statuses = Named<LotStatus>::names;
    const auto* const status = std::ranges::find(statuses, row[9]);
    return {row[2],
            row[1],
            Receipt{row[4], row[5], row[6]},
            row[3],
            std::atoi(row[7].c_str()),
            std::atoi(row[8].c_str()),
            status == statuses.end() ? LotStatus::open
                                     : static_cast<LotStatus>(status - statuses.begin()),
            row[10] == "1"};
}

} // namespace

std::shared_ptr<const ModuleSpec> load_frozen_spec(const RecordSource& source,
                                                   const std::string& digest) {
    // Reading a spec takes far longer than reading a lot, and runs of lots share one.
    thread_local std::map<std::string, std::shared_ptr<const ModuleSpec>> known;
    const auto record = source.first({.kinds = {RecordKind::spec}, .subject = digest});
    if (!record) {
        throw StorageError(
            say("The spec {} is missing from the records. Run lcdqc db verify.", digest));
    }
    auto& spec = known[record->intact().hash];
    spec = spec ? spec : std::make_shared<ModuleSpec>(read_spec(decoded<SpecSource>(*record)));
    return spec;
}

std::string load_photo(const RecordSource& source, const std::string& digest) {
    const auto record = source.first({.kinds = {RecordKind::photo}, .subject = digest});
    return record ? from_base64(decoded<StoredPhoto>(record->intact()).data) : "";
}

bool has_lot(const RecordSource& source, const std::string& id) {
    return source.first({.kinds = {RecordKind::lot}, .lot = id, .keys_only = true}).has_value();
}

bool decided_elsewhere(const RecordSource& source, const std::string& id) {
    bool elsewhere = false;
    source.each({.kinds = {RecordKind::decision}, .lot = id, .plant_wide = true},
                [&](const Record& record) {
                    elsewhere = !source.first({.id = record.stamp.id, .keys_only = true});
                    return !elsewhere;
                });
    return elsewhere;
}

Words lots_with_open_attempts(const RecordSource& source) {
    Words lots;
    for (const auto& row : source.select("SELECT DISTINCT lot_id FROM open_attempts", {})) {
        lots.push_back(row[0]);
    }
    return lots;
}

std::vector<LotListing> list_lots(const RecordSource& source, const LotFilter& filter) {
    const std::string text = folded(filter.text);
    std::vector<LotListing> listings;
    for (std::string before = std::to_string(INT64_MAX);;) {
        const auto rows = source.select(listing_sql(filter), {before});
        for (const auto& row : rows) {
            if (const LotListing listing = listing_in(row);
                text.empty() || mentions(listing, text)) {
                listings.push_back(listing);
            }
            if (std::ssize(listings) == filter.most) {
                return listings;
            }
        }
        if (rows.size() < listing_page) {
            return listings;
        }
        before = rows.back()[0];
    }
}

Words recent_suppliers(const RecordSource& source) {
    std::map<std::string, std::string> names;
    for (const auto& row : source.select("SELECT supplier FROM (SELECT seq, supplier FROM lot_rows "
                                         "ORDER BY seq DESC LIMIT 500) recent "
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

void each_unit(const RecordSource& source, std::int64_t after, bool newest_first,
               const std::function<bool(const UnitListing&)>& visit) {
    source.each({.kinds = {RecordKind::unit}, .after = after, .newest_first = newest_first},
                [&](const Record& record) {
                    return !record.is_intact() || visit({record.lot, decoded<UnitRecord>(record)});
                });
}

std::optional<bool> holds_simulated(const RecordSource& source) {
    const auto record = source.first({.kinds = {RecordKind::mode}, .keys_only = true});
    return record ? std::optional(record->subject == "simulated") : std::nullopt;
}

} // namespace lcdqc
