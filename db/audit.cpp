#include "db/audit.hpp"

#include "db/sqlite/database.hpp"
#include "inspection/text/errors.hpp"

#include <unordered_set>

namespace lcdqc {
namespace {

constexpr std::size_t most_listed = 100;

void list(std::vector<Phrase>& findings, const Phrase& finding) {
    if (findings.size() < most_listed) {
        findings.push_back(finding);
    }
}

void count(Audit& result, const Record& record, const Progress& progress) {
    if (record.hash != record.computed_hash()) {
        list(result.faults,
             say("{} was altered or inserted: it does not match its hash", record.label()));
    }
    result.head = record.hash;
    if (++result.records % 1000 == 0 && progress) {
        progress(result.records);
    }
}

} // namespace

Audit audit(const Database& database, const Progress& progress) {
    Audit result{.faults = database.file_faults()};
    std::int64_t last_order = 0;
    std::string last_time;
    try {
        database.each({}, [&](const Record& record) {
            if (record.order != last_order + 1) {
                list(result.faults,
                     record.order == last_order + 2
                         ? say("record {} was removed", last_order + 1)
                         : say("records {} to {} were removed", last_order + 1, record.order - 1));
            } else if (record.previous != result.head) {
                list(result.faults, say("{} does not follow from record {}: one of them was "
                                        "replaced or inserted",
                                        record.label(), last_order));
            }
            if (record.stamp.at < last_time) {
                list(result.warnings, say("The clock ran backwards before {}: from {} to {}",
                                          record.label(), last_time, record.stamp.at));
            }
            last_order = record.order;
            last_time = record.stamp.at;
            count(result, record, progress);
            return true;
        });
    } catch (const StorageError& error) {
        if (result.faults.empty()) {
            throw;
        }
        list(result.faults, error.message());
    }
    return result;
}

Audit audit_chains(const RecordSource& source, const Progress& progress) {
    Audit result;
    // 64 bits of each hash tell a missing link apart, in a fraction of the memory.
    std::unordered_set<std::uint64_t> seen;
    const auto brief = [](const std::string& hash) {
        return std::strtoull(hash.substr(0, 16).c_str(), nullptr, 16);
    };
    source.each({}, [&](const Record& record) {
        if (!record.previous.empty() && !seen.contains(brief(record.previous))) {
            list(result.faults,
                 say("the record before {} in its station's chain was removed or replaced",
                     record.label()));
        }
        seen.insert(brief(record.hash));
        count(result, record, progress);
        return true;
    });
    return result;
}

Audit back_up(const Database& database, const std::string& target) {
    Audit result;
    database.copy_to(target, [&](const Database& copy) {
        result = audit(copy);
        if (!result.faults.empty()) {
            throw StorageError(say("No backup was made, because the copy does not verify: {}. Run "
                                   "lcdqc db verify, and keep the older backups.",
                                   result.faults.front()));
        }
    });
    return result;
}

} // namespace lcdqc
