#include "db/lots.hpp"
#include "db/orders.hpp"
#include "inspection/receiving/label.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/attempt_tables.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/pull_list.hpp"
#include "reports/content/unit_papers.hpp"
#include "reports/content/wording.hpp"
#include "reports/data/production_json.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/socket_work.hpp"
#include "station/workflow/signals.hpp"

#include <algorithm>

namespace lcdqc::cli {
namespace {

int run_sample(Invocation& call) {
    LotState state = call.own_lot();
    Sockets sockets(call.texts("--jig"), stand_options(call));
    const auto task = next_unit(state);
    const Scenario scenario = scenario_in(call, sockets, *state.lot.spec,
                                          task && !task->sorting ? state.lot.plan.largest_sample()
                                                                 : state.lot.plan.lot_size);
    const RunOptions options{&stop_signal(), call.has("--stop-at-reject"),
                             call.count("--units", 1, LotSize::most), std::make_shared<Crew>()};
    const Outcome ending =
        overall(work_at_terminal(call, sockets, scenario, [&](Session& own, const Post& post) {
            LotState copy = state;
            return run_lot(own, copy, post.stand, post.person, options);
        }));
    const Session& session = call.session();
    refresh(session.db, state);
    print_lot(call, session.db, state.lot.id);
    const LotStatus status = tally_of(state).status;
    // The other sockets may have finished the lot of one that failed.
    if (status == LotStatus::open || (ending == Outcome::error && next_unit(state))) {
        return status_for(ending);
    }
    return status == LotStatus::accepted ? exit_status::done : exit_status::failed;
}

int show_lot(Invocation& call) {
    const RecordSource& records = call.records_with_lot();
    if (call.has("--attempt")) {
        const LotFile file = load_lot_defects(records, call.text("ID"));
        const UnitRecord unit =
            load_attempt(records, file, call.count("--attempt", 1, LotSize::most));
        call.print(unit_sheet(file, unit, [](const auto&) { return std::string(); }),
                   attempt_json(file, unit));
    } else if (call.has("--attempts") && !call.json()) {
        const LotFile file = load_lot(records, call.text("ID"));
        call.print({.warning = lot_summary(file).warning, .blocks = {attempts_table(file)}},
                   Json());
    } else {
        print_lot(call, records, call.text("ID"));
    }
    return exit_status::done;
}

Phrase warning_for(const RecordSource& records) {
    const auto breaks = records.open_breaks();
    return joined({breaks.empty() ? Phrase() : say("BROKEN RECORDS: {}", breaks.front().words()),
                   holds_simulated(records).value_or(false) ? simulated_warning() : Phrase()},
                  " · ");
}

int list(Invocation& call) {
    const LotFilter filter{call.text("--search"), call.choice<LotStatus>("--status"), false,
                           call.count("--most", 1, 1'000'000, 1000)};
    const auto lots = list_lots(call.records(), filter);
    Table table{{{say("Lot")},
                 {say("Opened")},
                 {say("Module")},
                 {say("Supplier")},
                 {say("Supplier's lot")},
                 {say("Quantity"), 10, true},
                 {say("Status")}}};
    for (const auto& lot : lots) {
        table.add({lot.id, local_date(lot.opened_at), lot.module, lot.receipt.supplier,
                   lot.receipt.lot_number, lot.size,
                   joined({title_of(lot.status),
                           lot.has_later_defect ? say("Defect found in stock") : Phrase()},
                          ". ")});
    }
    Document listing{.warning = warning_for(call.records()),
                     .blocks = {lots.empty() ? Block(Paragraph{say("No lots.")}) : Block(table)}};
    if (std::ssize(lots) == filter.most) {
        listing.add(Paragraph{say("Only the newest {} are listed.", filter.most), Tone::faint});
    }
    call.add_scope(listing);
    call.print(listing,
               {{"lots", json_list(lots, [](const LotListing& lot) {
                     return Json{{"id", lot.id},
                                 {"status", name_of(lot.status)},
                                 {"finished", lot.finished},
                                 {"module", lot.module},
                                 {"supplier", lot.receipt.supplier},
                                 {"lot", lot.receipt.lot_number},
                                 {"size", lot.size},
                                 {"sample_size", lot.sample},
                                 {"opened_at", lot.opened_at},
                                 {"kept_by", lot.keeper},
                                 {"later_defect", lot.has_later_defect},
                                 {"duplicate_of",
                                  lot.duplicate_of.empty() ? Json() : Json(lot.duplicate_of)}};
                 })}});
    return exit_status::done;
}

int find_unit(Invocation& call) {
    const RecordSource& records = call.records();
    const std::string serial = required_text(scanned_text(call.text("SERIAL")), say("The serial"));
    const auto units = find_serial(records, serial);
    Document sheet{.warning = warning_for(records)};
    Json lives = Json::array();
    std::vector<UnitListing> others = units;
    for (const auto& life : load_lives(records, serial)) {
        const UnitStory story = load_story(records, life);
        const Document own = life_sheet(story);
        sheet.title = own.title;
        sheet.blocks.insert(sheet.blocks.end(), own.blocks.begin(), own.blocks.end());
        lives.push_back(story_json(story));
        std::erase_if(others, [&](const UnitListing& each) {
            return each.lot.empty() ||
                   std::ranges::count(story.shipments, each.lot, &Shipment::lot) > 0;
        });
    }
    if (!others.empty()) {
        sheet.add(units_table(others));
    } else if (lives.empty()) {
        sheet.add(Paragraph{say("No unit has this serial.")});
    }
    call.print(sheet,
               {{"units", json_list(units,
                                    [](const UnitListing& each) {
                                        return extended(json_of(each.unit),
                                                        {{"lot_id", each.lot},
                                                         {"order_id", each.unit.trial.order}});
                                    })},
                {"lives", lives}});
    return exit_status::done;
}

} // namespace

void print_lot(const Invocation& call, const RecordSource& records, const std::string& id) {
    const LotFile file = load_lot_defects(records, id);
    if (call.json()) {
        // An attempt at a time, since a lot can have a hundred thousand.
        const std::string head = json_text(lot_head_json(file));
        print_text(head.substr(0, head.rfind('\n')) + ",\n  \"attempts\": [");
        each_attempt(records, file, [&](const UnitRecord& unit) {
            print_text((unit.number == 1 ? "\n    " : ",\n    ") +
                       join(split(json_text(brief_attempt_json(file, unit)), "\n"), "\n    "));
            return true;
        });
        print_text("\n  ]\n}\n");
        return;
    }
    Document summary = lot_summary(file);
    summary.add_section(say("Defects"), lot_defects_table(file));
    if (const auto task = next_unit(file)) {
        const SamplePull pull = tally_of(file).pull;
        summary.add(Heading{say("Next")});
        if (pull.after > 0 && !task->sorting) {
            summary.add(Paragraph{pull.words(), Tone::warning});
        }
        if (file.lot.plan.has_stages() && !task->sorting) {
            summary.add(Paragraph{pulling_words(file.lot, pull)});
        }
        summary.add(
            Facts()
                .add(say("Units to pull"), task->sorting ? Phrase() : draw_words(file.lot, pull))
                .add(say("To test"), "lcdqc lot run " + file.lot.id + " --jig sim|FILE"));
    }
    call.print(summary, Json());
}

Commands lot_commands() {
    return {
        {"lot run",
         "Test what is left of a lot's sample, or of its sort.",
         {parameter::lot_id(),
          parameter::jigs(),
          parameter::camera(),
          parameter::keep_frames(),
          parameter::scenario(),
          parameter::automatic(),
          {"--stop-at-reject", "",
           "Stop once the lot is rejected, instead of finishing the sample."},
          {"--units", "N", "Pause after this many units."},
          parameter::encoding(),
          parameter::sheet()},
         run_sample,
         "Each failure and finding is stored as it is seen. After Ctrl-C or a power cut, the same "
         "command goes on "
         "where "
         "it stopped. Exits 0 if the lot is accepted, 1 if it is rejected or held, and 130 if it "
         "is still "
         "open."},
        {"lot show",
         "Print a lot's plan, tally and decision.",
         {parameter::lot_id(),
          {"--attempts", "", "List every attempt at a unit, with its number."},
          {"--attempt", "N", "Print the full record of one attempt."},
          parameter::from_plant()},
         show_lot},
        {"lot list",
         "List lots, newest first.",
         {{"--status", "WORD", "Only those open, held, accepted, rejected or cancelled."},
          {"--search", "TEXT",
           "Only those with this in their id, module, part numbers, supplier, lot number or "
           "order."},
          {"--most", "N", "List at most this many. Default: 1000."},
          parameter::from_plant()},
         list},
        {"serial",
         "Show a unit's whole life: every test, repair and outgoing lot.",
         {{"SERIAL", "", "The whole serial, in any case.", required}, parameter::from_plant()},
         find_unit}};
}

} // namespace lcdqc::cli
