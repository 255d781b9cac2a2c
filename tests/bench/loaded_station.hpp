#pragma once

#include "tests/support/test_station.hpp"

namespace lcdqc::bench {

constexpr std::int64_t day_ms = 86'400'000;

/// A station whose history is copies of one real lot of 80 units, from 25 suppliers over two years.
/// With `defects`, two units of each copy are copies of a failed one.
struct LoadedStation : test::TestStation {
    explicit LoadedStation(int units, bool defects = false) : model(lot(1000)) {
        const int count = units / 80;
        const Entry unit = entry_for(model.lot, model.attempts[0]);
        const Entry start =
            entry_for(model.lot, AttemptNote{.slot = {1},
                                             .lot_unit = 1,
                                             .run = JigRun{.jig = model.attempts[0].run.jig}});
        const LotFile other = defects ? lot(2, test::major_defect, "Other Works") : model;
        const std::string failed = replaced(entry_for(other.lot, other.attempts[0]).body,
                                            other.attempts[0].attempt, model.attempts[0].attempt);
        LotFile copy = model;
        copy.lot.id = other.lot.id;
        std::optional<Database::Transaction> transaction;
        for (int number = 2; number <= count; ++number) {
            if (!transaction) {
                transaction.emplace(db);
            }
            time += 730 * day_ms / count;
            copy.lot.id = next_number(db.station(), copy.lot.id);
            copy.lot.receipt = {"Supplier " + std::to_string(number % 25), copy.lot.id};
            transaction->append(entry_for(copy.lot), {"tester"});
            for (int position = 0; position < 80; ++position) {
                const std::string attempt =
                    transaction->append({start.kind, copy.lot.id, "", "", start.body}, {"tester"})
                        .stamp.id;
                transaction->append({unit.kind, copy.lot.id, "",
                                     "sn" + std::to_string(number * 80 + position),
                                     replaced(position % 40 == 39 ? failed : unit.body,
                                              model.attempts[0].attempt, attempt)},
                                    {"tester"});
            }
            transaction->append(entry_for(copy.lot, decision_of(copy)), {"tester"});
            if (number % 200 == 0 || number == count) {
                transaction->commit();
                transaction.reset();
            }
        }
    }

    void store_one() {
        if (!open_file || open_file->attempts_stored == 80) {
            open_file = open(test::lt1602, 1000, "Supplier 2");
        }
        UnitRecord unit = model.attempts[0];
        unit.position = open_file->attempts_stored + 1;
        test::store_unit(session, *open_file, unit);
    }

    LotFile model;
    std::optional<LotFile> open_file;
};

} // namespace lcdqc::bench
