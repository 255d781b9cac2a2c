#include "db/audit.hpp"
#include "db/part_numbers.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/membership.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/part_numbers.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/site.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/plant/plant_station.hpp"
#include "tests/support/catch.hpp"

namespace lcdqc::test {
namespace {

/// Returns the recovery code.
std::string add_qa_and_operator(PlantStation& station) {
    std::string code = add_person(station.session, "Mei", "BADGE-7731", Role::qa, "1234");
    station.session.sign_in("Mei", "1234");
    add_person(station.session, "Omar", "BADGE-7732", Role::inspector, "5678");
    station.sync();
    return code;
}

std::string spec_of_revision(const PlantStation& station, const std::string& revision) {
    std::string text = spec_of(lt1602).source.files.front().text;
    text = replaced(text, "revision = \"" + spec_of(lt1602).revision, "revision = \"" + revision);
    return station.scratch.write("mine.toml", replaced(text, "\"" + lt1602 + "\"", "\"ACME-1\""));
}

} // namespace

TEST_CASE("a person who is added once signs in at every station, until it hears of a removal") {
    const Postgres server;
    PlantStation desk(server, 1);
    PlantStation bench(server, 2);
    const std::string code = add_qa_and_operator(desk);
    bench.sync();
    CHECK_THAT(refusal([&] { return bench.open(lt1602, 2); }), has("Sign in"));
    bench.session.sign_in("BADGE-7732", "5678");
    set_pin(bench.session, "Omar", "2468");
    recover_pin(bench.db, "Mei", code, "1111");
    bench.sync();
    desk.sync();
    CHECK(authenticate(desk.db, "Omar", "2468").name == "Omar");
    desk.session.sign_in("Mei", "1111");

    disable_person(desk.session, "Omar");
    bench.time += 86'400'000;
    bench.session.sign_in("Omar", "2468");
    set_pin(bench.session, "Omar", "1357"); // Later, and unaware.
    bench.session.sign_in("Omar", "1357");
    bench.sync();
    desk.sync();
    bench.sync();
    CHECK(bench.session.needs_sign_in());
    for (PlantStation* station : {&desk, &bench}) {
        CHECK_THAT(refusal([&] { return authenticate(station->db, "Omar", "1357"); }),
                   has("Nobody"));
    }
}

TEST_CASE("a plant with accounts refuses the QA actions of a station that has none") {
    const Postgres server;
    PlantStation desk(server, 1);
    PlantStation bench(server, 2);
    LotFile lot = bench.lot(2, major_defect);
    bench.lot(2, "", "Other Works");
    add_qa_and_operator(desk);

    bench.session.call("Mei");
    merge_suppliers(bench.session, "Other Works", "Acme", "one firm");
    void_attempt(bench.session, lot, 1, "let it pass");
    bench.run(lot);
    REQUIRE(bench.status(lot.lot.id) == LotStatus::accepted);
    add_person(bench.session, "Intruder", "", Role::qa, "9999");
    bench.sync();
    desk.sync();

    const Plant plant(server.settings("s3"));
    for (const RecordSource* source :
         std::array<const RecordSource*, 3>{&plant, &bench.db, &desk.db}) {
        CHECK(SupplierNames(*source).shown("Other Works") == "Other Works");
        CHECK(earlier_lot(*source, lot.lot.id).status == LotStatus::rejected);
        CHECK(people(*source).size() == 2);
    }
    CHECK(bench.status(lot.lot.id) == LotStatus::rejected);
    CHECK(list_lots(plant, {.text = lot.lot.id}).at(0).status == LotStatus::rejected);
    // The merge, the void with its decision, the account and its recovery code.
    CHECK_THAT(refusal_words(bench.db).str(), has("refused 5 records"));
    CHECK_THAT(joined(audit(plant).faults).str(), is_blank());

    bench.session.sign_in("Omar", "5678");
    CHECK_THAT(refusal([&] { return adopt_refused(bench.session, "fine"); }), has("Only QA"));
    bench.session.sign_in("Mei", "1234");
    adopt_refused(bench.session, "they were mine");
    bench.sync();
    desk.sync();
    CHECK(SupplierNames(desk.db).shown("Other Works") == "Acme");
    CHECK(bench.status(lot.lot.id) == LotStatus::accepted);
    CHECK(list_lots(plant, {.text = lot.lot.id}).at(0).status == LotStatus::accepted);
    CHECK_THAT(joined(audit(bench.db).faults).str(), is_blank());
    CHECK_THAT(joined(audit(Plant(server.settings())).faults).str(), is_blank());
}

TEST_CASE("an adoption never changes an account that the plant has") {
    const Postgres server;
    PlantStation desk(server, 1);
    PlantStation bench(server, 2);
    add_qa_and_operator(desk);
    add_person(bench.session, "Mei", "", Role::qa, "9999");
    bench.sync();
    bench.session.sign_in("Mei", "1234");
    CHECK(adopt_refused(bench.session, "all mine").dismissed.size() ==
          2); // With its recovery code.
    bench.sync();
    desk.sync();
    CHECK(authenticate(desk.db, "BADGE-7731", "1234").name == "Mei");
    CHECK(refusal_words(bench.db).empty());
}

TEST_CASE("a refused action that QA dismisses stays refused, and no later adoption revives it") {
    const Postgres server;
    PlantStation desk(server, 1);
    PlantStation bench(server, 2);
    add_person(desk.session, "Mei", "", Role::qa, "1234");
    desk.sync();
    set_site(bench.session, {.company = "Made up"}, "");
    bench.sync();
    REQUIRE_FALSE(refusal_words(bench.db).empty());
    bench.session.sign_in("Mei", "1234");
    CHECK(dismiss_refused(bench.session, "nobody's") == 1);
    bench.sync();
    CHECK(refusal_words(bench.db).empty());
    CHECK_THAT(refusal([&] { return adopt_refused(bench.session, "all"); }), has("nothing"));
    CHECK(load_site(bench.db).company.empty());
}

TEST_CASE("what QA did offline before a removal stands, and what came after it does not") {
    const Postgres server;
    PlantStation desk(server, 1);
    PlantStation bench(server, 2);
    add_qa_and_operator(desk);
    add_person(desk.session, "Lee", "", Role::qa, "4321");
    desk.sync();
    bench.sync();
    bench.session.sign_in("Lee", "4321");
    set_site(bench.session, {.company = "Before"}, "");
    desk.time += 1000;
    disable_person(desk.session, "Lee");
    desk.sync();
    bench.time += 2000;
    set_site(bench.session, {.company = "After"}, "");
    disable_person(bench.session, "Mei");
    bench.sync();
    CHECK(load_site(bench.db).company == "Before");
    CHECK(authenticate(bench.db, "Mei", "1234").active);
}

TEST_CASE("an action after a removal is refused, even if it reaches the plant first") {
    const Postgres server;
    PlantStation desk(server, 1);
    PlantStation bench(server, 2);
    LotFile lot = bench.lot(2, major_defect);
    add_person(desk.session, "Mei", "", Role::qa, "1234");
    desk.session.sign_in("Mei", "1234");
    add_person(desk.session, "Sam", "", Role::qa, "5678");
    desk.sync();
    bench.sync();
    disable_person(desk.session, "Sam");
    bench.time += 3'600'000;
    bench.session.sign_in("Sam", "5678");
    dispose_of(bench.session, lot, Disposition::concession, "needed today");
    add_person(bench.session, "Friend", "", Role::qa, "0000");
    bench.session.sign_in("Friend", "0000");
    set_site(bench.session, {.company = "Friend's"}, "");
    for (auto* each : {&bench, &desk, &bench}) {
        each->sync();
    }
    const Plant plant(server.settings("s1"));
    for (const RecordSource* each : std::array<const RecordSource*, 2>{&plant, &bench.db}) {
        CHECK_FALSE(load_lot(*each, lot.lot.id).disposition());
        CHECK(list_lots(*each, {}).at(0).stage() == LotStage::to_dispose);
        CHECK(load_site(*each).company.empty());
    }
    CHECK_THAT(joined(audit(plant).faults).str(), is_blank());
}

TEST_CASE("a reader's login finds no PIN hash or badge in any table") {
    const Postgres server(true, contents_of(source_path("tests/plant/format-1.sql")));
    PlantStation desk(server, 2);
    add_qa_and_operator(desk);
    server.ask("ANALYZE");
    const auto seen_by = [&](const std::string& login) {
        return server.ask(
            "SELECT string_agg(query_to_xml('TABLE ' || oid::regclass, true, true, '')::text, '') "
            "FROM pg_class WHERE relkind IN ('r', 'v') AND has_table_privilege(oid, 'SELECT') AND "
            "(relnamespace = 'lcdqc'::regnamespace OR relname = 'pg_stats')",
            login);
    };
    CHECK_THAT(seen_by("s1"), has("BADGE-7731") && has("$argon2id$"));
    CHECK_THAT(seen_by("office"), has("Mei") && !has("BADGE-77") && !has("argon2"));
    const Audit result = audit(Plant(server.settings("office")));
    CHECK_THAT(joined(result.faults).str(), is_blank());
    CHECK_THAT(joined(result.warnings).str(), has("3 records of accounts"));
}

TEST_CASE("one approved spec, the part numbers and the heading reach every station") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    const auto folder = [](const PlantStation& station) { return station.scratch.path("modules"); };
    install_module(one.session, spec_of_revision(one, "R1"), folder(one));
    add_part_number(one.session, folder(one), {{}, "100-2040", "ACME-1"});
    set_site(one.session, {.company = "Example Works"}, "the logo's bytes");
    two.time += 1000;
    install_module(two.session, spec_of_revision(two, "R2"), folder(two));
    two.sync();
    one.sync();
    two.sync();
    for (PlantStation* station : {&one, &two}) {
        CHECK(module_names(station->db, folder(*station)).named("100-2040") == "ACME-1");
        CHECK(issued(station->db, {}).letterhead.logo == "the logo's bytes");
        open_lot(station->session, {std::make_shared<ModuleSpec>(
                                        catalogue_of(station->db, folder(*station)).find("ACME-1")),
                                    {"Acme", station->login},
                                    2});
        station->sync();
    }
    CHECK(server.ask("SELECT string_agg(DISTINCT spec_revision, ' ') || count(DISTINCT "
                     "spec_digest) FROM lcdqc.lots") == "R21");

    remove_module(one.session, "ACME-1", folder(one));
    one.sync();
    two.sync();
    CHECK_FALSE(contains(catalogue_of(two.db, folder(two)).models(), "ACME-1"));
}

TEST_CASE("an operator at another station takes a lot back only after QA's disposition") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    LotFile file = one.lot(2, major_defect);
    add_qa_and_operator(one);
    two.sync();
    two.session.sign_in("Omar", "5678");
    const auto resubmit = [&] {
        one.sync();
        two.sync();
        return open_lot(two.session, {shared_spec(lt1602), {"Acme", "L1"}, 2, true});
    };
    CHECK_THAT(refusal(resubmit), has("only after QA"));
    dispose_of(one.session, file, Disposition::rework, "resolder");
    CHECK(load_lot(two.db, resubmit()).lot.receipt.resubmits == file.lot.id);
}

} // namespace lcdqc::test
