#include "tests/support/test_station.hpp"

#include "station/workflow/lot_change.hpp"
#include "station/workflow/readiness.hpp"

namespace lcdqc::test {

TestStation::TestStation()
    : db(scratch.path("records.sqlite"), {.clock = [this] { return ++time; }}),
      session(db, "tester") {}

LotFile TestStation::open(const std::string& model, int size, const std::string& supplier,
                          std::string lot_number) {
    lot_number = lot_number.empty() ? "L" + std::to_string(++lots) : lot_number;
    return load_lot(
        db,
        open_lot(session, {shared_spec(model), {supplier, lot_number}, size, false, lots, true}));
}

Outcome TestStation::run(LotFile& file, const std::string& rows, const RunOptions& options) {
    const Scenario scenario =
        read_scenario({"scenario", "unit,fault,criterion,length_mm,width_mm,x_mm,y_mm\n" + rows},
                      *file.lot.spec, file.lot.plan.lot_size);
    Stand stand("sim");
    SimulatedOperator observer(stand, scenario);
    const Outcome ending = run_lot(session, file, stand, observer, options);
    refresh(db, file);
    return ending;
}

LotFile TestStation::lot(int size, const std::string& rows, const std::string& supplier) {
    LotFile file = open(lt1602, size, supplier);
    run(file, rows);
    return file;
}

void store_unit(Session& session, LotState& state, const UnitRecord& unit) {
    LotChange change(session, state, Role::inspector);
    for (const auto& entry : entries_before(session.db, unit.run)) {
        change.add(entry);
    }
    change.add(entry_for(state.lot, unit));
    change.commit();
}

UnitRecord unit_with(int position, const std::vector<DefectClass>& classes) {
    UnitRecord unit{.position = position,
                    .outcome = classes.empty() ? Outcome::pass : Outcome::fail};
    unit.run = {.outcome = Outcome::pass, .jig = {"sim", true}};
    for (const DefectClass each : classes) {
        unit.defects.push_back(
            {each == DefectClass::minor ? "frame.oxidation" : "frame.crack", each, "seen"});
    }
    return unit;
}

} // namespace lcdqc::test
