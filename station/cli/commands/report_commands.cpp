#include "db/lots.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/content/lot_report.hpp"
#include "station/cli/commands/groups.hpp"

namespace lcdqc::cli {
namespace {

int report(Invocation& call) {
    const RecordSource& records = call.records();
    const LotFile file = load_lot(records, call.text("ID"));
    const std::string path = call.text("--output");
    if (!folded(path).ends_with(".html")) {
        throw InputError(say("{}: the name must end in .html.", path));
    }
    write_whole_file(path, as_html(lot_report(file, [&](const auto& digest) {
                         return load_photo(records, digest);
                     })));
    call.print(say("Wrote {}.", path), {{"file", path}});
    return exit_status::done;
}

} // namespace

Commands report_commands() {
    return {{"report",
             "Write a lot's report.",
             {parameter::lot_id(),
              {"--output", "FILE", "The file to write: .html.", required},
              parameter::from_plant()},
             report}};
}

} // namespace lcdqc::cli
