// The lines between the reference jig's buffers and a module, in ngspice.

#include "tests/support/catch.hpp"
#include "tests/support/spice/ngspice.hpp"

#include <fmt/core.h>

namespace lcdqc::test {

TEST_CASE("E rises and falls within the datasheets' 25 ns, into 40 pF") {
    const double corner = GENERATE(-1.0, 1.0);
    Ngspice spice("Vrail rail 0 5\nVin in 0 pulse(0 1 10n 3n 3n 150n 1u)\nXE in rail e line "
                  "series=200 pull=10k\nCe e 0 40p\n",
                  corner, Duration{1});
    spice.wait(microseconds(0.3));
    const double top = spice.highest("v(e)");
    // The span of the times at which E is between a tenth and nine tenths of its swing.
    const auto edge = [&](const char* when) {
        const std::string within = fmt::format("((v(e) gt {}) and (v(e) lt {}) and (time {} 150n))",
                                               top * 0.1, top * 0.9, when);
        return spice.highest("time * " + within) - spice.lowest("time + 1 - " + within);
    };
    for (const char* when : {"lt", "gt"}) {
        CHECK(edge(when) > 15e-9);
        CHECK(edge(when) <= 25e-9);
    }
}

TEST_CASE("logic levels hold both ways, at both ends of VDD") {
    const double corner = GENERATE(-1.0, 1.0);
    const double vdd = GENERATE(4.5, 5.5);
    // A pull-up draws up to 250 µA. A controller's weakest high is 2.4 V at 205 µA, and the
    // 74LVC245A takes 5 µA.
    Ngspice spice(fmt::format(R"(Vrail rail 0 {0}
Vlow low 0 0
Vhigh high 0 1
X1 low rail data_low line
Ipull rail data_low 250u
Cdata data_low 0 50p
X2 high rail data_high line
X3 high rail e_high line series=200 pull=10k
Cslow data_high 0 50p
X4 high rail shorted line
Vshort shorted 0 0
X5 high rail e_shorted line series=200 pull=10k
Veshort e_shorted 0 0
Rweak rail read_pin {1}
Rpull read_pin 0 100k
Rseries read_pin read 470
Iinput read 0 5u
)",
                              vdd, (vdd - 2.4) / 205e-6),
                  corner, Duration{2});
    spice.wait(microseconds(0.3)); // The jig file's timing margin.
    CHECK(spice.last("v(data_low)") < 0.55);
    CHECK(spice.last("v(data_high)") > 0.8 * vdd);
    CHECK(spice.last("v(e_high)") > 0.8 * vdd);
    CHECK(spice.last("v(read)") > 2);
    // An output may carry 25 mA. A shorted E fails the unit before VDD is raised above 5 V.
    CHECK(spice.last("i(vshort)") < 0.025);
    CHECK(spice.last("i(veshort)") * 5 / vdd < 0.025);
}

} // namespace lcdqc::test
