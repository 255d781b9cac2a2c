#pragma once

#include "db/plant/connection.hpp"
#include "db/record.hpp"

namespace lcdqc {

/// Creates the plant's schema and roles, or migrates it. Returns the format that it found, 0 for
/// none. A plant holds either real records or, for training, simulated ones.
int initialise_plant(const std::string& settings, bool training);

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

    [[nodiscard]] bool is_for_training() const { return training_; }
    /// How many records it had taken when it was opened.
    [[nodiscard]] std::int64_t written() const { return written_; }
    /// The id of the last record that arrived under a station's code, or "".
    [[nodiscard]] std::string last_from(const std::string& station) const;
    /// Visits what stations share, after a place in the plant's order.
    void each_shared(std::int64_t after, const std::function<bool(const Record&)>& visit) const;
    /// Whether a typed table holds other rows than follow from the records.
    [[nodiscard]] bool differs_from_log(const std::string& table) const;
    /// All or none. Those that it already has are skipped.
    void add(const std::vector<Record>& records);
    /// From here on it takes records whose predecessor or lot it lacks, from a chain that is
    /// damaged.
    void expect_gaps();

private:
    void each_where(const RecordQuery& query, std::string_view condition,
                    const std::function<bool(const Record&)>& visit) const;

    PlantConnection connection_;
    bool training_ = false;
    std::int64_t written_ = 0;
};

} // namespace lcdqc
