#include "inspection/spec/spec_differences.hpp"
#include "inspection/spec/spec_pages.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::test {
namespace {

/// Types in the blanks of those names, page by page.
void fill_in(SpecDraft& draft, const std::map<std::string, std::string>& typed,
             const std::string& criterion = "lcd.black-spot") {
    for (std::size_t page = 0; page < spec_pages(draft, criterion).size(); ++page) {
        spec_pages(draft, criterion)[page].write(draft.own, [&](const SpecBlank& blank) {
            return typed.contains(blank.name) ? typed.at(blank.name) : blank.value;
        });
    }
}

Words changed_keys(const ModuleSpec& before, const SpecDraft& draft) {
    Words keys;
    std::ranges::transform(spec_differences(before, draft.read().faultless()),
                           std::back_inserter(keys), &SpecDifference::key);
    return keys;
}

} // namespace

TEST_CASE("a form that is written back as it is shown gives the same limits") {
    const std::string model = GENERATE(from_range(all_models), from_range(trait_models));
    const ModuleSpec& spec = spec_of(model);
    SpecDraft draft = SpecDraft::revising(spec);
    CHECK(changed_keys(spec, draft) == (contains(trait_models, model) ? Words{"use"} : Words{}));
    for (const auto& page : spec_pages(draft, "lcd.linear")) {
        for (const auto& entry : page.entries) {
            Words shown;
            std::ranges::transform(entry.blanks, std::back_inserter(shown), &SpecBlank::value);
            entry.write(draft.own, shown);
        }
    }
    const auto before = limits_of(spec);
    const auto after = limits_of(draft.read().faultless());
    CHECK(std::ranges::equal(before, after, {}, &TitledLimit::limit, &TitledLimit::limit));
}

TEST_CASE("a new module takes no figure from the one that it starts from") {
    SpecDraft draft = SpecDraft::starting_from(spec_of(GENERATE(from_range(all_models))));
    Words wanted;
    std::ranges::transform(draft.read().all(), std::back_inserter(wanted), &Mistake::key);
    std::ranges::sort(wanted);
    CHECK(wanted == Words{"backlight.drive", "logic.vdd", "model"});
    fill_in(draft,
            {{"model", "NEW \"1\""}, {"logic.vdd.typ", "3,3"}, {"backlight.drive", "20 mA"}});
    const ModuleSpec spec = draft.read().faultless();
    CHECK(spec.model == "NEW \"1\"");
    CHECK(spec.logic.vdd.nominal() == volts(3.3));
    for (const auto& each : limits_of(spec)) {
        CAPTURE(each.name);
        CHECK(each.limit.max.value_or(Bound{0, "house"}).origin == "house");
    }
    CHECK(spec.sampling.origin == "house");
    CHECK(std::ranges::all_of(spec.cosmetic.criteria,
                              [](const Criterion& each) { return each.origin == "house"; }));
}

TEST_CASE("the form takes in-house limits, tolerances, sizes, colours and bands") {
    SpecDraft draft = SpecDraft::revising(spec_of("bare"));
    fill_in(draft, {{"connector.pins", "GND VCC VO RS R/W E D0 D1 D2 D3 D4 D5 D6 D7 K R G B"},
                    {"logic.idd.min", "0.2*"},
                    {"logic.idd.max", "2"},
                    {"logic.idd.origin", "p. 4"},
                    {"mechanical.width.typ", "80"},
                    {"mechanical.width.max", "+-0.3"},
                    {"mechanical.height.typ", "36±0.5"},
                    {"mechanical.dot_pitch", "0.6 x 0.7"},
                    {"backlight.red.drive", "10 mA"},
                    {"backlight.green.drive", "11 mA"},
                    {"backlight.blue.drive", "12 mA"},
                    {"criteria.lcd.black-spot.allow_total", "2"},
                    {"criteria.lcd.black-spot.bands.2.when", "phi <= 0.17"}});
    const ModuleSpec spec = draft.read().faultless();
    CHECK(spec.logic.idd.min == Bound{milliamps(0.2).millionths, "house"});
    CHECK(spec.logic.idd.max == Bound{milliamps(2).millionths, "p. 4"});
    CHECK(spec.mechanics.width.low() == millimetres(79.7));
    CHECK(spec.mechanics.height.high() == millimetres(36.5));
    CHECK(spec.mechanics.dot_pitch.height == millimetres(0.7));
    CHECK(spec.backlights.at(2).current.nominal() == milliamps(12));
    const Criterion& spots =
        *std::ranges::find(spec.cosmetic.criteria, "lcd.black-spot", &Criterion::id);
    CHECK(spots.allowed_in_all == 2);
    CHECK(spots.bands.at(0).allowance == Band::Allowance::per_square);
    CHECK(spots.bands.at(1).label == "phi <= 0.17");
    CHECK(spots.bands.at(2).label == "phi <= 0.20");
}

TEST_CASE("a revision differs by what was typed, and each mistake has its blank") {
    SpecDraft draft = SpecDraft::revising(spec_of(c1602));
    fill_in(draft, {{"revision", "1.1"}, {"backlight.current.max", "38"}});
    CHECK(changed_keys(spec_of(c1602), draft) == Words{"backlight.current.max", "revision"});
    fill_in(draft, {{"logic.idd.max", "3 V*"},
                    {"connector.pins", "VSS, what"},
                    {"criteria.lcd.black-spot.bands.1.when", "phi <"}});
    const auto pages = spec_pages(draft, "lcd.black-spot");
    Words marked;
    for (const auto& mistake : draft.read().all()) {
        for (const auto& page : pages) {
            if (const SpecBlank* blank = page.blank_of(mistake)) {
                marked.push_back(blank->name);
            }
        }
    }
    CHECK(marked ==
          Words{"connector.pins", "logic.idd.max", "criteria.lcd.black-spot.bands.1.when"});
}

} // namespace lcdqc::test
