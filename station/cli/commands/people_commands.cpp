#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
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
    const auto accounts = people(call.existing_database());
    Table table{{{say("Name")}, {say("Role")}, {say("Badge")}, {say("Status")}}};
    for (const auto& each : accounts) {
        table.add({each.name, name_of(each.role), each.badge,
                   each.active ? say("active") : say("disabled")});
    }
    call.print(
        {.blocks = {accounts.empty()
                        ? Block(Paragraph{say("No accounts: the station records the name given.")})
                        : Block(table)}},
        {{"people", Json::list(accounts, [](const Account& each) {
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
    Database& database = call.database(DatabaseOptions::IfMissing::refuse);
    const std::string code = call.secret(say("Recovery code:"));
    return confirm_change(call, recover_pin(database, call.text("NAME"), code, new_pin(call)));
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
         "one."}};
}

} // namespace lcdqc::cli
