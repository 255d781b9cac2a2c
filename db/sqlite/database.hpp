#pragma once

#include "db/record_sql.hpp"
#include "db/sqlite/schema.hpp"
#include "db/sqlite/statements.hpp"

#include <chrono>
#include <memory>

namespace lcdqc {

/// Milliseconds since 1970.
using WallClock = std::function<std::int64_t()>;
std::int64_t system_time();

struct DatabaseOptions {
    enum class IfMissing { create, refuse, read_as_empty };

    IfMissing if_missing = IfMissing::create;
    WallClock clock = system_time;
    Words migrations = sqlite_migrations();
    /// Reads an older format from a temporary copy, and leaves the file as it is.
    bool leave_as_is = false;
};

/// While it lives, a database call on this thread throws std::logic_error. The window's thread has
/// one, since a call may wait a minute for a lock.
class NoDatabaseHere {
public:
    NoDatabaseHere();
    NoDatabaseHere(const NoDatabaseHere&) = delete;
    NoDatabaseHere& operator=(const NoDatabaseHere&) = delete;
    ~NoDatabaseHere();
};

/// A station's SQLite file: an append-only, hash-chained log of records. Use one object from one
/// thread at a time. Every call may throw StorageError.
class Database final : public RecordSource {
public:
    /// Migrates an older format, after making a backup beside it. Refuses a newer or foreign file,
    /// and one that was emptied.
    explicit Database(std::string path, DatabaseOptions options = {});
    ~Database() override;

    /// Holds the write lock. Rolls back unless committed. They do not nest.
    class Transaction {
    public:
        explicit Transaction(Database& database);
        Transaction(const Transaction&) = delete;
        Transaction& operator=(const Transaction&) = delete;
        ~Transaction();

        /// Returns the record as stored.
        Record append(const Entry& entry, const Author& by);
        /// Keeps a PIN hash outside the records, and returns the digest to find it by.
        std::string keep_secret(const std::string& secret);
        /// Gives the station a new code, which its records carry from here on. The records and lots
        /// of the codes that it `continues` are its own.
        void rename_station(const std::string& why, const Author& by, const Words& continues);
        /// Puts another chain's record into a table of copies, under its `order`.
        void copy(std::string_view table, const Record& record);
        /// For the tables that say what the plant holds. Parameters are as in `select`.
        void run(const std::string& sql, const Words& parameters = {});
        void set_sync_state(const std::string& name, const std::string& value);
        /// Fills the typed tables afresh from the records.
        void rebuild_tables();
        /// Makes the chain's present end the one that is expected, once this is committed.
        void accept_end() { accepts_end_ = true; }
        /// Returns once the records would survive a power cut.
        void commit();

    private:
        Record append_as(const Entry& entry, const Author& by, const std::string& station);

        Database& database_;
        bool open_ = true;
        bool accepts_end_ = false;
        std::int64_t last_order_ = 0;
        std::string last_hash_;
    };

    /// While it lives, a call gives up at once on a lock that another program keeps. For storing
    /// while a module is powered.
    class Haste {
    public:
        explicit Haste(Database& database);
        Haste(const Haste&) = delete;
        Haste& operator=(const Haste&) = delete;
        ~Haste();

    private:
        Database& database_;
    };

    void each(const RecordQuery& query,
              const std::function<bool(const Record&)>& visit) const override;
    [[nodiscard]] std::vector<Words> select(const std::string& sql,
                                            const Words& parameters) const override;
    [[nodiscard]] Words topics() const override;
    [[nodiscard]] bool has_predecessor(const Record& record) const override;
    [[nodiscard]] std::vector<ChainBreak> open_breaks() const override;
    [[nodiscard]] bool is_idle(const std::string& id) const override;
    [[nodiscard]] bool is_own(const std::string& code) const override;
    [[nodiscard]] std::int64_t revision_of(const std::string& lot) const override;
    [[nodiscard]] std::string offline_since() const override;
    /// As of its last whole sync.
    [[nodiscard]] bool is_incomplete() const override { return sync_state("awaits") == "1"; }
    /// Whether a record is in its chain, or has been fetched.
    [[nodiscard]] bool holds(const std::string& id) const;
    /// A query of one table.
    [[nodiscard]] RecordPages pages(const RecordQuery& query, const RecordTable& table) const;

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] std::int64_t now() const override { return options_.clock(); }
    /// The code that this station's next record will carry.
    [[nodiscard]] std::string station() const;
    /// The place of the last record of its chain.
    [[nodiscard]] std::int64_t last_order() const { return number("SELECT max(seq) FROM records"); }
    [[nodiscard]] std::optional<std::string> secret(const std::string& digest) const;
    [[nodiscard]] std::string sync_state(const std::string& name) const;
    /// The computer and the path that the file is at. A copy of it has another.
    [[nodiscard]] static std::string home_of(const std::string& path);

    /// How many of the numbers that records were given have no record now.
    [[nodiscard]] std::int64_t records_missing() const;
    /// Faults of the file outside the chain: damage, a changed schema, a cut-off end, and typed
    /// tables that do not follow from the records.
    [[nodiscard]] std::vector<Phrase> file_faults() const;
    /// Writes a consistent copy, synced to disk, while others go on using the file.
    /// `accept` sees the copy before it takes its name, and may throw.
    void copy_to(const std::string& target, const std::function<void(Database&)>& accept) const;

private:
    struct Breaks {
        std::int64_t version;
        std::chrono::steady_clock::time_point at;
        std::vector<ChainBreak> found;
    };

    [[nodiscard]] bool is_missing() const;
    void prepare();
    [[nodiscard]] std::int64_t number(const std::string& sql) const;
    [[nodiscard]] std::int64_t records_written() const;
    /// What the head file says that the chain had at its end, and that it lacks.
    [[nodiscard]] std::optional<ChainBreak> lost_end() const;
    [[nodiscard]] int checked_format() const;

    std::string path_;
    DatabaseOptions options_;
    std::unique_ptr<SQLite::Database> sql_;
    mutable Statements statements_;
    mutable std::optional<Breaks> breaks_;
};

} // namespace lcdqc
