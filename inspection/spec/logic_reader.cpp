#include "inspection/records/titles.hpp"
#include "inspection/spec/table_readers.hpp"

namespace lcdqc {
namespace {

void read_vdd(const Setting& table, ModuleSpec& spec) {
    LogicSpec& logic = spec.logic;
    Range<Voltage> absolute;
    check_each(
        {[&] { logic.vdd = Range<Voltage>(read_limit(table["vdd"], Dimension::voltage, 10)); },
         [&] {
             if (const Setting* given = table.find("vdd_absolute")) {
                 absolute = Range<Voltage>(read_limit(*given, Dimension::voltage, 10, -1));
             }
         }});
    if (!logic.vdd.typical && !(logic.vdd.min && logic.vdd.max)) {
        table["vdd"].refuse(say("needs a typ, or a min and a max."));
    }
    if (table.find("vdd_absolute") != nullptr && !absolute.max) {
        absolute.max = table["vdd_absolute"].is_table()
                           ? std::nullopt
                           : std::optional(Bound{absolute.nominal().millionths,
                                                 std::string(datasheet_origin)});
        if (!absolute.max) {
            table["vdd_absolute"].refuse(say("needs a max."));
        }
    }
    if (absolute.max && logic.vdd.high() > absolute.high()) {
        table["vdd"].refuse(say("goes up to {}, above the absolute maximum of {}. Lower it or "
                                "correct the maximum.",
                                logic.vdd.high(), absolute.high()));
    }
    if (!logic.vdd.typical) {
        spec.assumptions.push_back(
            say("VDD has no typ, so units are tested at the middle of its range, {}",
                logic.vdd.nominal()));
    }
    logic.states_lowest_vdd = logic.vdd.min.has_value();
    logic.states_highest_vdd = logic.vdd.max.has_value();
    const Voltage above = logic.vdd.nominal() * 105 / 100;
    complete_limit(logic.vdd, house_bound(logic.vdd.nominal() * 95 / 100),
                   house_bound(absolute.max ? std::min(above, absolute.high()) : above),
                   measurement_title("vdd"), spec);
    logic.vdd_absolute_max = absolute.max.value_or(house_bound(logic.vdd.high()));
}

/// VOP is VDD − V0, so the ends of V0's range change places.
Range<Voltage> vop_for(const Limit& v0, Voltage vdd) {
    const auto across = [&](const std::optional<Bound>& end) {
        return end ? std::optional(Bound{vdd.millionths - end->value, end->origin}) : std::nullopt;
    };
    return Range<Voltage>(
        {Dimension::voltage, across(v0.max), across(v0.min),
         v0.typical ? std::optional(vdd.millionths - *v0.typical) : std::nullopt});
}

void read_contrast(const Setting& table, ModuleSpec& spec) {
    LogicSpec& logic = spec.logic;
    read_range(logic.vop, table, "vop", 10);
    const Voltage vdd = logic.vdd.nominal();
    if (const Setting* v0 = table.find("v0")) {
        if (table.find("vop") != nullptr) {
            v0->refuse(say("cannot stand beside vop, which is VDD − V0. Keep one."));
        }
        logic.vop = vop_for(read_limit(*v0, Dimension::voltage, 10, -10), vdd);
        // With a VDD that could not be read, this would blame the wrong key.
        if (vdd > Voltage{} && logic.vop.low() < volts(2)) {
            v0->refuse(
                say("leaves only {} across the glass. If the datasheet's figure is VDD − V0, "
                    "give it as vop.",
                    logic.vop.low()));
        }
    } else if (table.find("vop") == nullptr) {
        // Between VSS and VDD, V0 harms no module.
        logic.vop.typical = (vdd * 9 / 10).millionths;
        spec.assumptions.push_back(
            say("{}: the in-house default is {}", measurement_title("vop"), logic.vop.nominal()));
    }
}

void read_idd(const Setting& table, ModuleSpec& spec) {
    Range<Current>& idd = spec.logic.idd;
    read_range(idd, table, "idd", 50);
    const Current known = idd.typical ? idd.nominal() : idd.low();
    complete_limit(idd, house_bound(milliamps(0.1)),
                   house_bound(idd.typical ? known * 3 : std::max(known * 3, milliamps(5))),
                   measurement_title("idd"), spec);
}

} // namespace

void read_logic(const Setting& table, ModuleSpec& spec) {
    check_each({[&] {
                    table.only({"vdd", "vdd_absolute", "vop", "v0", "idd"});
                },
                [&] { read_vdd(table, spec); }, [&] { read_contrast(table, spec); },
                [&] { read_idd(table, spec); }});
}

} // namespace lcdqc
