#include "tests/support/test_station.hpp"

namespace lcdqc::test {

TestStation::TestStation()
    : db(scratch.path("records.sqlite"), {.clock = [this] { return ++time; }}),
      session(db, "tester") {}

LotFile TestStation::open(const std::string& model, int size, const std::string& supplier,
                          std::string lot_number) {
    lot_number = lot_number.empty() ? "L" + std::to_string(++lots) : lot_number;
    return load_lot(
        db, open_lot(session, {shared_spec(model), {supplier, lot_number}, size, false, lots}));
}

Outcome TestStation::run(LotFile& file, const std::string& rows, const RunOptions& options) {
    const Scenario scenario =
        read_scenario("scenario", "unit,fault,criterion,length_mm,width_mm,x_mm,y_mm\n" + rows,
                      *file.lot.spec, file.lot.plan.lot_size);
    Stand stand("sim");
    SimulatedOperator observer(stand, scenario);
    return run_lot(session, file, stand, observer, scenario, options);
}

LotFile TestStation::lot(int size, const std::string& rows, const std::string& supplier) {
    LotFile file = open(lt1602, size, supplier);
    run(file, rows);
    return file;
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
