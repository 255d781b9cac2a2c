#include "db/orders.hpp"
#include "reports/content/unit_papers.hpp"
#include "reports/data/production_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/workflow/production.hpp"
#include "station/workflow/publishing.hpp"

namespace lcdqc::cli {
namespace {

UnitLife life_in(const Invocation& call, const RecordSource& records) {
    return find_life(records, call.text("SERIAL"),
                     call.has("--order") ? order_id_for(records, call.text("--order")) : "");
}

template <Repair::Kind Which>
int record_work(Invocation& call) {
    const auto cause = call.choice<RepairCause>("--cause");
    const UnitLife life = life_in(call, call.existing_database());
    const UnitStory story = record_repair(
        call.session(),
        {{}, life.order, life.position, life.serial, Which, cause, call.text("--note")});
    call.print(life_sheet(story), story_json(story));
    return exit_status::done;
}

int print_ticket(Invocation& call) {
    const RecordSource& records = call.records();
    const UnitStory story = load_story(records, life_in(call, records));
    call.deliver(repair_ticket(story, photos_in(records)), story_json(story));
    return exit_status::done;
}

} // namespace

Commands repair_commands() {
    const Parameter serial{"SERIAL", "", "The unit's serial.", required};
    const Parameter order{"--order", "ID", "Its order, if several have that serial."};
    const Parameter note{"--note", "TEXT", "What was found, and what was done."};
    const auto& causes = Named<RepairCause>::names;
    const std::string help = "One of: " + join({causes.begin(), causes.end()}) + ".";
    return {{"production ticket",
             "Print a failed unit's repair ticket, with its diagnosis and marked picture.",
             parameter::with_output({serial, order, parameter::from_plant()}), print_ticket},
            {"production repair",
             "Record a failed unit's repair, so that it can be tested again.",
             {serial, {"--cause", "WORD", help, required}, note, order},
             record_work<Repair::Kind::repair>},
            {"production scrap",
             "Scrap a unit. It needs a cause or a note.",
             {serial, {"--cause", "WORD", help}, note, order},
             record_work<Repair::Kind::scrap>}};
}

} // namespace lcdqc::cli
