#pragma once

#include "db/record_kind.hpp"
#include "inspection/records/stamp.hpp"

#include <functional>
#include <optional>

namespace lcdqc {

/// What a record is about. The keys are for finding it again.
struct Entry {
    RecordKind kind = RecordKind::damaged;
    std::string lot;     ///< The id of the lot that it belongs to, or "".
    std::string topic;   ///< Set on what decides a supplier's standing; a plant shares these.
    std::string subject; ///< Depends on the kind: a serial, a digest, a lot's status.
    std::string body;    ///< JSON.
};

/// Who stores a record.
struct Author {
    std::string name;
    /// Set if it took a right, such as QA's: the digest of the PIN hash that the person signed in
    /// with, or "" at a station with no accounts. A plant checks it.
    std::optional<std::string> credential;
};

/// One link of a station's hash chain.
struct Record : Entry {
    std::int64_t order = 0; ///< Its place in the source that it was read from.
    Stamp stamp;
    std::string previous;
    std::string hash;
    std::string kind_name; ///< As it is stored.

    /// What `hash` must be.
    [[nodiscard]] std::string computed_hash() const;
    [[nodiscard]] bool is_intact() const { return hash == computed_hash(); }
    /// Itself. Throws StorageError if it was altered: no verdict may rest on such a record.
    const Record& intact() const;
    /// Such as "record 12 (unit of lot K7F3-0001-X7M)".
    [[nodiscard]] Phrase label() const;
    /// Sorts a lot's records alike at every station, whenever each of them arrived there.
    [[nodiscard]] std::string turn() const;
};

enum class Scope {
    /// A station's own records, and those that it has fetched, by their turns.
    station,
    /// Only its own chain, with what the plant has refused.
    chain,
    /// What all stations share, in the plant's order. What is not yet there comes last.
    plant
};

struct RecordQuery {
    std::vector<RecordKind> kinds;
    std::optional<std::string> id;
    std::optional<std::string> lot;
    Words topics;
    std::optional<std::string> subject;
    std::int64_t after = 0; ///< Unless it is 0, fetched records are left out.
    std::string from;       ///< Stored at this UTC time or later.
    bool newest_first = false;
    /// Only `order`, `kind`, `lot`, `subject` and `topic` are needed.
    bool keys_only = false;
    Scope scope = Scope::station;
    /// How many records the caller expects to want. Many queries want one.
    int page = 2;
};

/// Records that are missing from a chain.
struct ChainBreak {
    std::int64_t first = 0;
    std::int64_t last = 0;

    [[nodiscard]] Phrase words() const;
};

/// A station's database, or a plant's. Every call may throw StorageError.
class RecordSource {
public:
    virtual ~RecordSource() = default;
    /// Visits the matching records in order, until `visit` returns false. It holds no lock while
    /// `visit` runs, and its memory does not grow with the number of records.
    virtual void each(const RecordQuery& query,
                      const std::function<bool(const Record&)>& visit) const = 0;
    /// The rows of a query of the typed tables, in SQL that SQLite and PostgreSQL share, with
    /// parameters $1, $2 and so on. NULL is "".
    [[nodiscard]] virtual std::vector<Words> select(const std::string& sql,
                                                    const Words& parameters) const = 0;
    /// Every topic that a record has, those that other stations have shared included.
    [[nodiscard]] virtual Words topics() const = 0;
    /// Whether the record that this one names as the one before it is there.
    [[nodiscard]] virtual bool has_predecessor(const Record& record) const = 0;
    /// The breaks in a station's chain, unless QA has accepted them.
    [[nodiscard]] virtual std::vector<ChainBreak> open_breaks() const { return {}; }
    /// Whether it is known that no program is testing this lot or qualification.
    [[nodiscard]] virtual bool is_idle(const std::string& /*id*/) const { return false; }
    /// Whether a station's code is that of the station which this source is, or goes on from.
    [[nodiscard]] virtual bool is_own(const std::string& /*code*/) const { return false; }
    /// Changes whenever a lot changes other than by a record at the end of the station's chain.
    [[nodiscard]] virtual std::int64_t revision_of(const std::string& lot) const = 0;
    /// When a station last heard from its plant, or "never". Empty if that is just now, or it has
    /// none.
    [[nodiscard]] virtual std::string offline_since() const { return {}; }
    /// Whether the plant was restored, and still awaits a station. What that alone sent may be
    /// lost.
    [[nodiscard]] virtual bool is_incomplete() const { return false; }

    /// In milliseconds since 1970, by the clock that stamps its records.
    [[nodiscard]] virtual std::int64_t now() const;

    [[nodiscard]] std::optional<Record> first(const RecordQuery& query) const;
    /// The whole plant's records of a kind that has few, by their turns.
    [[nodiscard]] std::vector<Record> in_turn(RecordKind kind,
                                              const std::optional<std::string>& subject = {}) const;
};

/// Told how much of a long job is done. It may throw to stop the job.
using Progress = std::function<void(std::int64_t)>;

/// The version of lcdqc.
std::string software_version();

/// Random letters and digits that cannot be mistaken for one another. The first is a letter.
std::string random_code(int length);
std::uint64_t random_seed();
/// A version 7 UUID that sorts after `latest`, whatever the clock says.
std::string new_uuid(std::int64_t milliseconds, const std::string& latest);

} // namespace lcdqc
