#include "station/workflow/lot_actions.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {

TEST_CASE("once a QA account exists everyone signs in, and only QA decides") {
    TestStation station;
    Session& session = station.session;
    LotFile file = station.lot(2, major_defect);
    CHECK_THAT(refusal([&] { return add_person(session, "op", "", Role::inspector, "1111"); }),
               has("first account must be"));
    add_person(session, "qa", "B-1", Role::qa, "86420975");
    CHECK_THAT(refusal([&] { return station.open(lt1602, 2); }), has("Sign in"));
    session.sign_in("b-1", "86420975");
    add_person(session, "op", "", Role::inspector, "1111");
    CHECK_THAT(refusal([&] { disable_person(session, "qa"); }), has("only QA account"));

    session.sign_in("OP", "1111");
    CHECK(station.open(lt1602, 2).lot.stamp.person == "op");
    const std::vector<std::function<void()>> for_qa{
        [&] { void_attempt(session, file, 1, "why"); },
        [&] { waive_backlight(session, file, "why"); },
        [&] { dispose_of(session, file, Disposition::scrap, "why"); },
        [&] { sign_off(session, file, ""); },
        [&] { cancel_lot(session, file, "why"); },
        [&] { merge_suppliers(session, "a", "b", "why"); },
        [&] {
            record_supplier_action(session, spec_of(lt1602), {.supplier = "Acme", .reason = "why"});
        },
        [&] { add_person(session, "friend", "", Role::qa, "2222"); },
        [&] { set_pin(session, "qa", "2222"); },
        [&] { disable_person(session, "qa"); }};
    for (const auto& action : for_qa) {
        CHECK_THAT(refusal(action), has("Only QA"));
    }
    CHECK_THAT(contents_of(station.db.path()), has("$argon2id$") && !has("86420975"));

    Session other(station.db, "qa");
    other.sign_in("qa", "86420975");
    disable_person(other, "op");
    CHECK(session.needs_sign_in());
}

TEST_CASE("after three wrong PINs even the right one has to wait") {
    TestStation station;
    add_person(station.session, "qa", "", Role::qa, "1234");
    const auto attempt = [&](const char* pin) {
        return refusal([&] { station.session.sign_in("qa", pin); });
    };
    for (int wrong = 0; wrong < 3; ++wrong) {
        CHECK_THAT(attempt("0000"), has("not the PIN"));
    }
    CHECK_THAT(attempt("1234"), has("Try again in 30 s"));
    station.time += 30'000;
    CHECK_THAT(attempt("0000"), has("not the PIN"));
    CHECK_THAT(attempt("1234"), has("Try again in 60 s"));
    station.time += 60'000;
    CHECK(attempt("1234") == "nothing was thrown");
}

TEST_CASE("the recovery code resets a lost QA PIN, once") {
    TestStation station;
    const std::string code = add_person(station.session, "qa", "", Role::qa, "1234");
    CHECK_THAT(refusal([&] { return recover_pin(station.db, "qa", "guess", "5678"); }),
               has("not the recovery code"));
    CHECK(recover_pin(station.db, "qa", folded(code), "5678") != code);
    station.session.sign_in("qa", "5678");
    CHECK_THAT(refusal([&] { return recover_pin(station.db, "qa", code, "9999"); }),
               has("not the recovery code"));
}

} // namespace lcdqc::test
