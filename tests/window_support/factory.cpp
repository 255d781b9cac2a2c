#include "tests/window_support/factory.hpp"

#include "station/workflow/jig_check.hpp"
#include "station/workflow/looking.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/safekeeping.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

struct Vendor {
    std::string supplier;
    std::string model;
    std::string prefix;
};

const char* scenario_for(int lot) {
    switch (lot) {
    case 2:
    case 14: return "3,dot:7.3=off\n";
    case 7:
    case 17: return "2,,lcd.black-spot,0.3,0.25,20,6\n5,,lcd.black-spot,0.4,0.3,40,8\n";
    case 9: return "4,,frame.scratch,6.5,0.15,30,-4\n";
    case 18: return "1,vf:4.46\n6,,lcd.white-spot,0.7,0.6,30,9\n";
    default: return "";
    }
}

} // namespace

void write_factory_records(const std::string& path) {
    constexpr int lots = 23;
    const std::array<Vendor, 4> sources{{{"Example Display Technology (Shenzhen)", c1602, "HX"},
                                         {"Muster Components GmbH", c2004, "NL-"},
                                         {"东莞市示例电子有限公司", lt1602, "LT"},
                                         {"Fictive Optoelectronics", c1601, "PR"}}};
    TestStation station;
    station.session.call("Inspector 1");
    const std::int64_t now = system_time();
    for (int at = 0; at < lots; ++at) {
        const std::int64_t days_ago = at >= 20 ? 0 : (20 - at) * (20 - at) / 6 + 1;
        station.time = now - days_ago * 86'400'000 - 60'000;
        const Vendor& from = sources.at(at % 4);
        LotFile file = station.open(from.model, at > 20 ? 500 : 60 + at, from.supplier,
                                    from.prefix + std::to_string(26'400 + at * 7));
        station.run(file, scenario_for(at), {.most_units = at > 20 ? 5 + (at - 21) * 11 : 0});
        if (at < 15 && tally_of(file).status == LotStatus::rejected) {
            dispose_of(station.session, file, Disposition::return_to_supplier, "RMA requested");
        }
        if (at < 16) {
            sign_off(station.session, file, "");
        }
    }
    Stand stand("sim");
    const Scenario none;
    SimulatedOperator observer(stand, none);
    store_jig_check(station.session, check_jig(spec_of(lt1602), stand, observer, {},
                                               [](const Phrase&) { return true; }));
    set_looking_rules(station.session, {.check_every = 0});
    add_person(station.session, "QA lead", "B-01", Role::qa, "1234");
    station.session.sign_in("QA lead", "1234");
    add_person(station.session, "Inspector 1", "B-77", Role::inspector, "7777");
    back_up(station.db, path);
}

} // namespace lcdqc::test
