#pragma once

#include "station/cli/invocation.hpp"

namespace lcdqc {
class Stand;
struct StandOptions;
} // namespace lcdqc

namespace lcdqc::cli {

Commands demo_commands();
Commands module_commands();
Commands plan_commands();
Commands unit_commands();
Commands jig_commands();
Commands camera_commands();
Commands part_commands();
Commands receiving_commands();
Commands lot_commands();
Commands lot_action_commands();
Commands nonconformance_commands();
Commands production_commands();
Commands repair_commands();
Commands report_commands();
Commands supplier_commands();
Commands site_commands();
Commands people_commands();
Commands qualify_commands();
Commands plant_commands();
Commands db_commands();
Commands manual_commands();

constexpr auto required = Parameter::Use::required;
constexpr auto repeated = Parameter::Use::repeated;

/// Parameters that several commands share.
namespace parameter {

inline Parameter module(Parameter::Use use = required) {
    return {"--module", "MODEL",
            "A model from `lcdqc modules list`, a part number, or a spec file.", use};
}
inline Parameter supplier(Parameter::Use use = required) {
    return {"--supplier", "NAME", "The supplier. Case, spacing and punctuation do not count.", use};
}
inline Parameter lot_id() {
    return {"ID", "", "The lot's id, or just its running number, from `lcdqc lot list`.", required};
}
inline Parameter jig() {
    return {"--jig", "sim|FILE",
            "The simulated jig, a jig file, or FILE#SECTION for one of its sockets.", required};
}
inline Parameter jigs() {
    return {"--jig", "sim|FILE",
            "The simulated jig, a jig file, or FILE#SECTION. Repeat it for up to four sockets.",
            Parameter::Use::one_or_more};
}
inline Parameter order_id() {
    return {"ID", "", "The order's id or its number, from `lcdqc production list`.", required};
}
inline Parameter scenario() {
    return {"--scenario", "FILE",
            "Faults and findings for simulated units: a findings file with the further columns "
            "unit, fault and socket."};
}
inline Parameter automatic() {
    return {
        "--auto", "",
        "Let the simulated observer answer, as it does with --scenario, --json or no terminal."};
}
inline Parameter camera() {
    return {"--camera", "", "Give the simulated jig a camera, which judges the pictures."};
}
inline Parameter keep_frames() {
    return {"--keep-frames", "", "Keep the camera's pictures of good units too."};
}
inline Parameter reason(Parameter::Use use = required) {
    return {"--reason", "TEXT", "Why, for the record.", use};
}
inline Parameter encoding() {
    return {"--encoding", "NAME", "For a file that is not Unicode: windows-1252, gbk or big5."};
}
inline Parameter sheet() {
    return {"--sheet", "NAME", "The sheet of a workbook, where more than one could be meant."};
}
inline Parameter from_plant() {
    return {"--from-plant", "", "Read the plant's database instead of this station's."};
}

inline Parameter paper() {
    return {"--paper", "SIZE", "For a PDF: A4 (the default) or Letter."};
}
inline Parameter language() {
    return {"--language", "TAG", "Of the file: en (the default), zh-CN or zh-TW."};
}
inline std::vector<Parameter> with_output(std::vector<Parameter> others) {
    others.insert(others.end(),
                  {{"--output", "FILE", "Write it, with its charts, to a .pdf or .html file."},
                   paper(),
                   language()});
    return others;
}

} // namespace parameter

/// Whether the simulated observer answers the prompts, rather than a person.
bool by_simulation(const Invocation& call, const Stand& stand);
/// Whether it would on a simulated jig.
bool leaves_to_simulation(const Invocation& call);
StandOptions stand_options(const Invocation& call);
int status_for(Outcome outcome);
/// Prints a lot as `lot show` does.
void print_lot(const Invocation& call, const RecordSource& records, const std::string& id);

} // namespace lcdqc::cli
