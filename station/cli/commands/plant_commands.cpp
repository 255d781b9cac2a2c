#include "db/plant/restores.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/wording.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/membership.hpp"
#include "station/workflow/places.hpp"

namespace lcdqc::cli {
namespace {

Json backlog_json(const Backlog& backlog) {
    return {{"waiting", backlog.records},
            {"waiting_since", backlog.records > 0 ? Json(backlog.since) : Json()},
            {"heard", backlog.heard}};
}

Json refusals_json(const std::vector<Record>& refused) {
    return json_list(refused, [](const Record& each) {
        return Json{{"id", each.stamp.id}, {"kind", each.kind_name},  {"subject", each.subject},
                    {"lot_id", each.lot},  {"by", each.stamp.person}, {"at", each.stamp.at}};
    });
}

Json awaited_json(const AwaitedStations& awaited) {
    return json_list(awaited.all, [](const AwaitedStation& each) {
        return Json{{"login", each.login}, {"codes", each.codes}};
    });
}

Phrase as_sentence(const Phrase& words) {
    return words.empty() ? words : say("{}.", words);
}

int init_plant(Invocation& call) {
    const int found = initialise_plant(call.required_plant(), call.has("--training"));
    call.print(found == 0 ? say("The plant is ready. Give each station a login of its own:\n"
                                "  createuser --pwprompt --role lcdqc_station bench1")
                          : say("The plant is up to date."),
               {{"created", found == 0}, {"training", call.has("--training")}});
    return exit_status::done;
}

int plant_status(Invocation& call) {
    constexpr int patience_seconds = 5;
    const Database& station = call.database();
    const Backlog backlog = backlog_of(station);
    std::optional<AwaitedStations> awaited;
    Phrase server;
    try {
        if (!call.plant().empty()) {
            awaited = awaited_stations(Plant(call.plant(), nullptr, patience_seconds));
            server = say("in reach");
        }
    } catch (const Problem& problem) {
        server = problem.message();
    }
    const auto refused = refused_records(station);
    Document status;
    status.add(Facts()
                   .add(say("Station"), station.station())
                   .add(say("Plant"),
                        call.plant().empty() ? say("none is configured") : backlog_words(backlog))
                   .add(say("Server"), server)
                   .add(say("Plant history as of"), minute_text(backlog.heard))
                   .add(say("Last trouble"), station.sync_state("error"))
                   .add(say("Damage"), station.sync_state("damage")));
    if (awaited && !awaited->all.empty()) {
        status.add(Paragraph{as_sentence(awaited->words()), Tone::warning});
    }
    if (const Phrase warnings = plant_warnings(station); !warnings.empty()) {
        status.add(Paragraph{as_sentence(warnings), Tone::warning});
    }
    if (!refused.empty()) {
        Table table{{{say("Record")}, {say("Subject")}, {say("Lot")}, {say("By")}}};
        for (const auto& each : refused) {
            table.add({each.kind_name, each.subject, each.lot, signature(each.stamp)});
        }
        status.add(table);
        status.add(Paragraph{say("lcdqc plant adopt lets them stand. lcdqc plant dismiss leaves "
                                 "them refused: then take back any label that they led to."),
                             Tone::faint});
    }
    call.print(status, extended(backlog_json(backlog),
                                {{"station", station.station()},
                                 {"configured", !call.plant().empty()},
                                 {"error", station.sync_state("error")},
                                 {"in_reach", awaited.has_value()},
                                 {"awaited", awaited ? awaited_json(*awaited) : Json()},
                                 {"refused", refusals_json(refused)}}));
    return exit_status::done;
}

SyncResult sync_all(Database& station, Plant& plant) {
    const std::int64_t waiting = backlog_of(station).records;
    console::ProgressBar bar(say("Sending"));
    SyncResult result =
        synchronise(station, plant, 0, [&](std::int64_t sent) { bar.show(sent, waiting); });
    bar.clear();
    return result;
}

int sync_and_tell(Invocation& call, Plant& plant, const std::function<Phrase()>& news) {
    Database& station = call.database(DatabaseOptions::IfMissing::create);
    const SyncResult result = sync_all(station, plant);
    const AwaitedStations awaited = awaited_stations(plant);
    call.print(
        joined(
            {news(), say("Sent {} {record|records} and received {}.", result.sent, result.received),
             result.given_back == 0 ? Phrase()
                                    : say("Gave back {} that the plant lacked.", result.given_back),
             result.renamed
                 ? say("This database was restored, moved or copied, so it goes on as {}, with "
                       "the records and lots of its earlier code. If it is a copy of a station "
                       "that is still in use, run lcdqc plant clone.",
                       station.station())
                 : Phrase(),
             as_sentence(awaited.words()), as_sentence(plant_warnings(station)),
             as_sentence(predecessor_words(station, plant)),
             result.damage.empty()
                 ? Phrase()
                 : say("Damaged records went as they are: {}. Run lcdqc db verify.",
                       joined(result.damage))},
            " "),
        extended(backlog_json(backlog_of(station)),
                 {{"station", station.station()},
                  {"sent", result.sent},
                  {"received", result.received},
                  {"given_back", result.given_back},
                  {"renamed", result.renamed},
                  {"awaited", awaited_json(awaited)},
                  {"refused", refusals_json(refused_records(station))},
                  {"damage", result.damage}}));
    return exit_status::done;
}

int sync_now(Invocation& call) {
    Plant plant(call.required_plant());
    return sync_and_tell(call, plant, [] { return Phrase(); });
}

/// Once the plant has taken the station's records, the station keeps its address.
int enter_plant(Invocation& call, Plant& plant) {
    return sync_and_tell(call, plant, [&] {
        if (call.has("--plant")) {
            save_plant_settings(call.plant());
        }
        return joined({say("This is station {} of the plant.", call.database().station()),
                       call.has("--plant")
                           ? say("Its address is in {}.", places::setting("plant.conf"))
                           : Phrase()},
                      " ");
    });
}

int join_plant(Invocation& call) {
    Plant plant(call.required_plant());
    return enter_plant(call, plant);
}

int clone_station(Invocation& call) {
    Plant plant(call.required_plant());
    become_clone(call.database(DatabaseOptions::IfMissing::refuse));
    return enter_plant(call, plant);
}

int replace_old_station(Invocation& call) {
    Plant plant(call.required_plant());
    const Words codes = codes_of_station(plant, call.text("STATION"));
    sync_all(call.database(DatabaseOptions::IfMissing::create), plant);
    replace_station(call.session(), codes);
    return enter_plant(call, plant);
}

int adopt(Invocation& call) {
    Plant plant(call.required_plant());
    const Adoption ruling =
        adopt_refused(call.session(DatabaseOptions::IfMissing::refuse), call.text("--reason"));
    return sync_and_tell(call, plant, [&] {
        return joined({say("Adopted {} {record|records}.", ruling.records.size()),
                       ruling.dismissed.empty()
                           ? Phrase()
                           : say("Dismissed {} that would have changed an account or the recovery "
                                 "code of the plant's.",
                                 ruling.dismissed.size())},
                      " ");
    });
}

int dismiss(Invocation& call) {
    Plant plant(call.required_plant());
    const int count =
        dismiss_refused(call.session(DatabaseOptions::IfMissing::refuse), call.text("--reason"));
    return sync_and_tell(call, plant, [&] { return say("Dismissed {} {record|records}.", count); });
}

} // namespace

Commands plant_commands() {
    return {
        {"sync",
         "Send this station's records to the plant, and fetch what it needs of the others'.",
         {},
         sync_now,
         "The window and the other commands also do this by themselves."},
        {"plant", "Set up the PostgreSQL database that stations share, and its stations."},
        {"plant init",
         "Create or migrate the plant's schema and roles. Run it as the database's owner.",
         {{"--training", "", "A plant for simulated records, which a production plant refuses."}},
         init_plant},
        {"plant join",
         "Make this a station of the plant that --plant names, and keep that address.",
         {},
         join_plant,
         "A desk with no jig joins in the same way."},
        {"plant clone",
         "Make a copy of a station's files a station of its own. --plant gives its own login.",
         {},
         clone_station,
         "It takes a new code. The unfinished lots stay the original's."},
        {"plant replace",
         "QA: go on from a station that is gone, with its records and its lots.",
         {{"STATION", "", "Its login, its code, or the id of a lot that it opened.", required}},
         replace_old_station,
         "It also joins the plant that --plant names."},
        {"plant adopt",
         "QA: let the actions of this station's that the plant has refused stand.",
         {parameter::reason()},
         adopt,
         "`lcdqc plant status` lists them. Read that first: an adopted account can sign in "
         "everywhere."},
        {"plant dismiss",
         "QA: leave those actions refused, and end the warning of them.",
         {parameter::reason()},
         dismiss},
        {"plant status",
         "Show what is waiting or was refused, and which stations a restored plant awaits.",
         {},
         plant_status}};
}

} // namespace lcdqc::cli
