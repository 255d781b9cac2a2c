#pragma once

#include "db/record.hpp"
#include "db/sqlite/schema.hpp"

#include <memory>

namespace SQLite {
class Database;
}

namespace lcdqc {

/// Milliseconds since 1970.
using WallClock = std::function<std::int64_t()>;
std::int64_t system_time();

struct DatabaseOptions {
    enum class IfMissing { create, refuse, read_as_empty };

    IfMissing if_missing = IfMissing::create;
    WallClock clock = system_time;
    Words migrations = sqlite_migrations();
};

/// A station's SQLite file: an append-only, hash-chained log of records. Use one object from one
/// thread at a time. Every call may throw StorageError.
class Database final : public RecordSource {
public:
    /// Migrates an older format, after making a backup beside it. Refuses a newer or foreign file.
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
        Record append(const Entry& entry, const std::string& person);
        /// Keeps a PIN hash outside the records, and returns the digest to find it by.
        std::string keep_secret(const std::string& secret);
        /// Gives the station a new code, which its records carry from here on.
        void rename_station(const std::string& why, const std::string& person);
        void add_plant_record(const Record& record);
        void forget_plant_records();
        void set_sync_state(const std::string& name, const std::string& value);
        /// Returns once the records would survive a power cut.
        void commit();

    private:
        Record append_as(const Entry& entry, const std::string& person, const std::string& station);

        Database& database_;
        bool open_ = true;
    };

    void each(const RecordQuery& query,
              const std::function<bool(const Record&)>& visit) const override;

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] std::int64_t now() const { return options_.clock(); }
    /// The code that this station's next record will carry.
    [[nodiscard]] std::string station() const;
    [[nodiscard]] std::optional<std::string> secret(const std::string& digest) const;
    [[nodiscard]] std::string sync_state(const std::string& name) const;
    [[nodiscard]] std::int64_t last_plant_order() const;
    [[nodiscard]] std::optional<Record> last_plant_record() const;

    /// Faults of the file outside the chain: damage, a changed schema, a cut-off end.
    [[nodiscard]] std::vector<Phrase> file_faults() const;
    /// Writes a consistent copy, synced to disk, while others go on using the file.
    /// `accept` sees the copy before it takes its name, and may throw.
    void copy_to(const std::string& target, const std::function<void(Database&)>& accept) const;

private:
    void prepare();
    [[nodiscard]] int checked_format() const;
    bool each_in(std::string_view table, const RecordQuery& query, std::string_view condition,
                 const std::function<bool(const Record&)>& visit) const;

    std::string path_;
    DatabaseOptions options_;
    std::unique_ptr<SQLite::Database> sql_;
};

} // namespace lcdqc
