#include "inspection/sampling/switching.hpp"
#include "tests/support/catch.hpp"

#include <random>

namespace lcdqc::test {
namespace {

/// A: accepted clean. 1: accepted with a defective. R: rejected. B: between Ac and Re.
/// r: QA approves reduced. i: irregular production. c: corrective action.
void apply_event(Switching& state, char event, int sample = 32) {
    using enum SupplierAction::Kind;
    if (event >= 'a') {
        state.add(SupplierAction{.kind = event == 'r'   ? start_reduced
                                         : event == 'i' ? irregular_production
                                                        : corrective_action});
        return;
    }
    const auto verdict = event == 'R'   ? ClassVerdict::rejected
                         : event == 'B' ? ClassVerdict::between
                                        : ClassVerdict::accepted;
    state.add(LotResult{event == 'R' ? LotStatus::rejected : LotStatus::accepted,
                        true,
                        true,
                        {{DefectClass::minor, state.severity(), verdict, sample,
                          event == 'A' ? 0 : 1, event == 'A' ? 0 : 1}}});
}

Switching after(const std::string& events, int sample = 32) {
    Switching state({DefectClass::minor, Aql("1.5")});
    for (const char event : events) {
        apply_event(state, event, sample);
    }
    return state;
}

/// The standard's rules again, as searches in the string of results since the last switch.
struct RuleBook {
    char state = 'N';
    std::string spell;

    void take(char event) {
        const auto last = [&](std::size_t count) {
            return spell.substr(spell.size() - std::min(count, spell.size()));
        };
        const auto count = [](const std::string& text, char which) {
            return std::ranges::count(text, which);
        };
        spell += event < 'a' ? std::string(1, event) : "";
        // Ten samples of 32 are 320 units, for which Table VIII allows 1 defective at AQL 1.5.
        const bool earned =
            spell.size() >= 10 && count(last(10), 'R') == 0 && count(last(10), '1') <= 1;
        const char before = state;
        if (state == 'N') {
            state = count(last(5), 'R') >= 2 ? 'T' : event == 'r' && earned ? 'r' : 'N';
        } else if (state == 'T') {
            state = count(spell, 'R') == 5                          ? 'D'
                    : spell.size() >= 5 && count(last(5), 'R') == 0 ? 'N'
                                                                    : 'T';
        } else if (state == 'r' ? event == 'R' || event == 'B' || event == 'i' : event == 'c') {
            state = state == 'r' ? 'N' : 'T';
        }
        spell = state == before ? spell : "";
    }
};

} // namespace

TEST_CASE("2 rejections within 5 lots tighten inspection") {
    CHECK(after("RAAAR").severity() == Severity::tightened);
    CHECK(after("RAAAAR").severity() == Severity::normal);
    CHECK(after("RAAR").reason().str() ==
          "Minor: tightened, as 2 of the last 4 lots were rejected");
}

TEST_CASE("tightened ends after 5 acceptances in a row, or 5 rejections in all") {
    CHECK(after("RRAAAA").severity() == Severity::tightened);
    CHECK(after("RRAAAAA").severity() == Severity::normal);
    CHECK(after("RRAAAAAR").severity() == Severity::normal);
    CHECK_FALSE(after("RRRARARAR").discontinued());
    CHECK(after("RRRARARARAAAAR").discontinued());
    CHECK(after("RRRRRRRc").reason().str().starts_with("Minor: tightened"));
}

TEST_CASE("reduced inspection needs 10 lots, enough units, few defectives and QA") {
    CHECK_FALSE(after("AAAAAAAAA").reduced_offer());
    CHECK(after("AAAAAAAAA1").reduced_offer()->limit->sourcing == Sourcing::confirmed);
    CHECK(after("AAAAAAAAAA").severity() == Severity::normal);
    CHECK(after("AAAAAAAA11r").severity() == Severity::normal);
    CHECK(after("AAAAAAAAAAr").severity() == Severity::reduced);
    CHECK(after("AAAAAAAAAArB").severity() == Severity::normal);
    // At AQL 1.5, Table VIII starts at 130 units: 17 samples of 8.
    CHECK_FALSE(after(std::string(16, 'A'), 8).reduced_offer());
    CHECK(after(std::string(17, 'A'), 8).reduced_offer()->lots == 17);
}

TEST_CASE("a lot that was opened on normal cannot end a spell on tightened") {
    Switching state = after("RR");
    for (int lot = 0; lot < 5; ++lot) {
        state.add(
            LotResult{LotStatus::accepted,
                      true,
                      true,
                      {{DefectClass::minor, Severity::normal, ClassVerdict::accepted, 32, 0}}});
    }
    CHECK(state.severity() == Severity::tightened);
}

TEST_CASE("switching agrees with an independent model over random histories") {
    std::mt19937 random(105);
    std::set<char> visited;
    for (int history = 0; history < 300; ++history) {
        const std::string events =
            std::array{"AAAAAAAAAAAAAAAA1BRrrri", "AAAA1RRrc", "AARRRc"}.at(history % 3);
        Switching state = after("");
        RuleBook model;
        std::string told;
        for (int step = 0; step < 80; ++step) {
            const char drawn = events[random() % events.size()];
            told += drawn == 'B' && model.state != 'r' ? 'A' : drawn;
            apply_event(state, told.back());
            model.take(told.back());
            CAPTURE(told);
            REQUIRE((state.discontinued() ? 'D' : "NTr"[static_cast<int>(state.severity())]) ==
                    model.state);
            visited.insert(model.state);
        }
    }
    CHECK(visited.size() == 4);
}

} // namespace lcdqc::test
