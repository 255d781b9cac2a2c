#pragma once

#include "db/plant/connection.hpp"
#include "db/record.hpp"

#include <set>

namespace lcdqc {

/// Creates the plant's schema and roles, or migrates it. Returns the format that it found, 0 for
/// none. A plant holds either real records or, for training, simulated ones.
int initialise_plant(const std::string& settings, bool training);

/// What records are to the station that sends them.
enum class Sending {
    own,
    inherited, ///< Of its chain, from before it took its code.
    copies     ///< Of any chain, which the plant has lost.
};

/// The plant's PostgreSQL database. A record's order is the plant's, which all stations share.
class Plant final : public RecordSource {
public:
    /// Throws StorageError unless the server has exactly this version's format.
    explicit Plant(const std::string& settings, const std::atomic<bool>* stop = nullptr,
                   int patience_seconds = 60);

    void each(const RecordQuery& query,
              const std::function<bool(const Record&)>& visit) const override;
    [[nodiscard]] std::vector<Words> select(const std::string& sql,
                                            const Words& parameters) const override;
    [[nodiscard]] Words topics() const override;
    [[nodiscard]] bool has_predecessor(const Record& record) const override;

    [[nodiscard]] std::int64_t revision_of(const std::string& lot) const override;
    [[nodiscard]] bool is_incomplete() const override;

    [[nodiscard]] bool is_for_training() const { return training_; }
    /// Whether this login is a station's, and not only a reader's.
    [[nodiscard]] bool takes_records() const { return takes_records_; }
    /// Whether this login is not shown the record's body, which holds a badge.
    [[nodiscard]] bool withholds(const Record& record) const;
    /// How many records it had taken when it was opened.
    [[nodiscard]] std::int64_t written() const { return written_; }
    /// The id of the last record that a station sent under its own code, or "".
    [[nodiscard]] std::string last_from(const std::string& station) const;
    /// Each station's code, with its login if that is known.
    [[nodiscard]] std::vector<std::pair<std::string, std::string>> stations() const;
    /// Those of the records that it has, in its order.
    [[nodiscard]] std::vector<Record> records_with(const Words& ids) const;
    /// Those of the values that a record has in a column, up to a place in its order.
    [[nodiscard]] std::set<std::string> holding(std::string_view column, const Words& values,
                                                std::int64_t up_to = INT64_MAX) const;
    /// Whether a typed table holds other rows than follow from the records.
    [[nodiscard]] bool differs_from_log(const std::string& table) const;
    /// All or none. Those that it already has are skipped.
    void add(const std::vector<Record>& records, Sending sending = Sending::own);
    /// From here on it takes records whose predecessor it lacks, from a chain that is damaged.
    void expect_gaps();

private:
    [[nodiscard]] std::vector<Record> read(const std::string& sql, const Words& parameters) const;

    PlantConnection connection_;
    bool training_ = false;
    bool takes_records_ = false;
    Sending sending_ = Sending::own;
    std::int64_t written_ = 0;
};

} // namespace lcdqc
