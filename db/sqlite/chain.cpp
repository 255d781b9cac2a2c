#include "db/sqlite/database.hpp"
#include "db/sqlite/head_file.hpp"

namespace lcdqc {
namespace {

// Counting the records of a larger file takes long enough to be done only now and then.
constexpr std::int64_t quickly_counted = 20'000;
constexpr std::chrono::seconds counting_interval{10};

} // namespace

std::int64_t Database::number(const std::string& sql) const {
    return std::atoll(select(sql, {}).at(0).at(0).c_str());
}

std::int64_t Database::records_written() const {
    return number("SELECT max(coalesce((SELECT max(seq) FROM records), 0), "
                  "coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'records'), 0))");
}

std::int64_t Database::records_missing() const {
    return number("SELECT max(coalesce((SELECT max(seq) FROM records), 0), "
                  "coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'records'), 0)) - "
                  "(SELECT count(*) FROM records)");
}

bool Database::has_predecessor(const Record& record) const {
    if (record.order < 0) {
        return !select("SELECT 1 FROM fetched_records WHERE id = $1 AND follows", {record.stamp.id})
                    .empty();
    }
    return !select("SELECT 1 FROM records WHERE seq = $1 AND hash = $2",
                   {std::to_string(record.order - 1), record.previous})
                .empty() ||
           record.order == 1;
}

std::optional<ChainBreak> Database::lost_end() const {
    const auto head = read_head(path_);
    if (!head || has_predecessor({{}, head->order + 1, {}, head->hash})) {
        return std::nullopt;
    }
    return ChainBreak{std::min(head->order, number("SELECT max(seq) FROM records") + 1),
                      head->order};
}

std::vector<ChainBreak> Database::open_breaks() const {
    const std::int64_t version = number("PRAGMA data_version");
    const auto now = std::chrono::steady_clock::now();
    if (!breaks_ || (version != breaks_->version && (records_written() < quickly_counted ||
                                                     now > breaks_->at + counting_interval))) {
        std::vector<ChainBreak> found;
        const auto accepted = first(
            {.kinds = {RecordKind::accepted_damage}, .newest_first = true, .scope = Scope::chain});
        if (records_missing() >
            (accepted && accepted->is_intact() ? std::stoll(accepted->subject) : 0)) {
            for (const auto& row : select(
                     "SELECT earlier + 1, seq - 1 FROM (SELECT seq, lag(seq, 1, 0) OVER (ORDER BY "
                     "seq) AS earlier "
                     "FROM (SELECT seq FROM records UNION SELECT $1 + 1)) WHERE seq > earlier + 1",
                     {std::to_string(records_written())})) {
                found.push_back({std::stoll(row[0]), std::stoll(row[1])});
            }
        }
        if (const auto end = lost_end()) {
            found.push_back(*end);
        }
        breaks_ = {version, now, found};
    }
    return breaks_->found;
}

} // namespace lcdqc
