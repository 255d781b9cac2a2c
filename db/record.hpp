#pragma once

#include "inspection/records/stamp.hpp"
#include "inspection/text/words.hpp"

#include <functional>
#include <optional>

namespace lcdqc {

/// What a record is about. The keys are for finding it again.
struct Entry {
    std::string kind;
    std::string lot;     ///< The id of the lot that it belongs to, or "".
    std::string topic;   ///< Set on what decides a supplier's standing; a plant shares these.
    std::string subject; ///< Depends on the kind: a serial, a digest, a lot's result.
    std::string body;    ///< JSON.
};

/// One link of a station's hash chain.
struct Record : Entry {
    std::int64_t order = 0; ///< Its place in the source that it was read from.
    Stamp stamp;
    std::string previous;
    std::string hash;

    /// What `hash` must be.
    [[nodiscard]] std::string computed_hash() const;
    /// Itself. Throws StorageError if it was altered: no verdict may rest on such a record.
    const Record& intact() const;
    /// Such as "record 12 (unit of lot K7F3-0001-X7M)".
    [[nodiscard]] Phrase label() const;
};

struct RecordQuery {
    Words kinds;
    std::optional<std::string> id;
    std::optional<std::string> lot;
    Words topics;
    std::optional<std::string> subject;
    std::int64_t after = 0;
    std::string from; ///< Stored at this UTC time or later.
    bool newest_first = false;
    /// Only `order`, `kind`, `lot` and `subject` are needed.
    bool keys_only = false;
    /// Take in what other stations of the plant have shared, in the plant's order.
    bool plant_wide = false;
    /// How many records the caller expects to want. Many queries want one.
    int page = 2;
};

/// A station's database, or a plant's. Every call may throw StorageError.
class RecordSource {
public:
    virtual ~RecordSource() = default;
    /// Visits the matching records in order, until `visit` returns false. It holds no lock while
    /// `visit` runs, and its memory does not grow with the number of records.
    virtual void each(const RecordQuery& query,
                      const std::function<bool(const Record&)>& visit) const = 0;

    [[nodiscard]] std::optional<Record> first(const RecordQuery& query) const;
};

/// Told how much of a long job is done. It may throw to stop the job.
using Progress = std::function<void(std::int64_t)>;

/// The version of lcdqc.
std::string software_version();

/// Random letters and digits that cannot be mistaken for one another. The first is a letter.
std::string random_code(int length);
std::uint64_t random_seed();
/// A version 7 UUID.
std::string new_uuid(std::int64_t milliseconds);

} // namespace lcdqc
