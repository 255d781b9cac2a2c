#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/looking.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::cli {
namespace {

std::string new_pin(Invocation& call) {
    std::string pin = call.secret(say("New PIN for {}:", call.text("NAME")));
    if (console::interactive() && !call.has("--pin-file") &&
        call.secret(say("The same again:")) != pin) {
        throw InputError(say("The two PINs differ."));
    }
    return pin;
}

int confirm_change(const Invocation& call, const std::string& recovery_code = {}) {
    call.print(recovery_code.empty() ? say("Done.") : recovery_notice(recovery_code),
               {{"name", trimmed(call.text("NAME"))},
                {"recovery_code", recovery_code.empty() ? Json() : Json(recovery_code)}});
    return exit_status::done;
}

int list_people(Invocation& call) {
    const auto accounts = people(call.records());
    Table table{{{say("Name")}, {say("Role")}, {say("Badge")}, {say("Status")}}};
    for (const auto& each : accounts) {
        table.add({each.name, name_of(each.role), each.badge,
                   each.active ? say("active") : say("disabled")});
    }
    call.print(
        {.blocks = {accounts.empty()
                        ? Block(Paragraph{say("No accounts: the station records the name given.")})
                        : Block(table)}},
        {{"people", json_list(accounts, [](const Account& each) {
              return Json{{"name", each.name},
                          {"role", name_of(each.role)},
                          {"badge", each.badge},
                          {"active", each.active}};
          })}});
    return exit_status::done;
}

int add(Invocation& call) {
    const Role role = call.choice<Role>("--role").value();
    Session& session = call.session();
    return confirm_change(
        call, add_person(session, call.text("NAME"), call.text("--badge"), role, new_pin(call)));
}

int change_pin(Invocation& call) {
    Session& session = call.session(DatabaseOptions::IfMissing::refuse);
    set_pin(session, call.text("NAME"), new_pin(call));
    return confirm_change(call);
}

int disable(Invocation& call) {
    disable_person(call.session(DatabaseOptions::IfMissing::refuse), call.text("NAME"));
    return confirm_change(call);
}

int recover(Invocation& call) {
    call.catch_up(DatabaseOptions::IfMissing::refuse);
    Database& database = call.database(DatabaseOptions::IfMissing::refuse);
    const std::string code = call.secret(say("Recovery code:"));
    const std::string next = recover_pin(database, call.text("NAME"), code, new_pin(call));
    if (!call.plant().empty()) {
        try_sync(database, call.plant());
    }
    return confirm_change(call, next);
}

int print_looking(const Invocation& call, const RecordSource& source) {
    const LookingRules rules = load_looking_rules(source);
    const auto records = load_attention(source);
    call.print(looking_sheet(rules, records),
               {{"least_time_s", rules.least_ms / 1000.0},
                {"check_every", rules.check_every},
                {"inspectors", json_list(records, [](const AttentionRecord& each) {
                     return Json{{"name", each.person},
                                 {"checks", each.checks},
                                 {"missed", each.missed},
                                 {"last_miss", each.missed == 0 ? Json() : Json(each.last_miss)}};
                 })}});
    return exit_status::done;
}

int show_looking(Invocation& call) {
    return print_looking(call, call.existing_database());
}

int set_looking(Invocation& call) {
    if (!call.has("--least-time") && !call.has("--check-every")) {
        throw InputError(say("Give --least-time, --check-every or both."));
    }
    LookingRules rules = load_looking_rules(call.database());
    const auto read = [&](const char* name, int (*parse)(std::string_view), int now) {
        return call.has(name) ? at_place(name, [&] { return parse(call.text(name)); }) : now;
    };
    rules.least_ms = read("--least-time", parse_least_look, rules.least_ms);
    rules.check_every = read("--check-every", parse_check_rate, rules.check_every);
    Session& session = call.session();
    set_looking_rules(session, rules);
    return print_looking(call, session.db);
}

} // namespace

Commands people_commands() {
    const Parameter name{"NAME", "", "The person's name.", required};
    return {
        {"people", "Manage who may sign in."},
        {"people list", "List the accounts.", {}, list_people},
        {"people add",
         "QA: add an account. Once the first exists, everyone signs in to store anything.",
         {name,
          {"--role", "WORD", "operator or qa. The first account must be qa.", required},
          {"--badge", "TEXT", "What the person's badge scans as."}},
         add,
         "It asks for your own PIN, if there are accounts, and then for the new one. A PIN is 4 or "
         "more digits, and is never given on the command line."},
        {"people pin", "Change your own PIN, or as QA anyone's.", {name}, change_pin},
        {"people disable",
         "QA: stop an account from signing in. Adding it again brings it back.",
         {name},
         disable},
        {"people recover",
         "Give a QA account a new PIN, with the station's recovery code.",
         {name},
         recover,
         "The code was shown when the first account was added. Each use replaces it with a new "
         "one."},
        {"looking", "Set how closely a person must look at the pictures."},
        {"looking show",
         "Show the rules, and each inspector's attention checks.",
         {},
         show_looking},
        {"looking set",
         "QA: change the rules, from the next unit on.",
         {{"--least-time", "SECONDS", "How long a picture stays up before it can pass: 0.3 to 10."},
          {"--check-every", "N",
           "In the window, check attention on about one unit in N. 0 for never."}},
         set_looking}};
}

} // namespace lcdqc::cli
