#pragma once

#include "db/lots.hpp"
#include "station/workflow/lot_run.hpp"
#include "station/workflow/receiving.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::test {

/// A station with a database of its own, and a clock that the test sets.
struct TestStation {
    TestStation();

    LotFile open(const std::string& model, int size, const std::string& supplier = "Acme",
                 std::string lot_number = {});
    /// Runs what is left on the simulated jig. The rows are of a scenario with the columns unit,
    /// fault, criterion, length_mm, width_mm, x_mm and y_mm.
    Outcome run(LotFile& file, const std::string& rows = {}, const RunOptions& options = {});
    /// Opens and runs a lot of LT-1602I-201.
    LotFile lot(int size, const std::string& rows = {}, const std::string& supplier = "Acme");

    Scratch scratch;
    std::int64_t time = 1'800'000'000'000;
    Database db;
    Session session;
    int lots = 0;
};

inline const std::string major_defect = "1,,frame.crack\n";

/// Stores an attempt with no notes, for tests that need no jig.
void store_unit(Session& session, LotState& state, const UnitRecord& unit);

/// A unit with one defect of each class given, for tests that need no jig.
UnitRecord unit_with(int position, const std::vector<DefectClass>& classes = {});

} // namespace lcdqc::test
