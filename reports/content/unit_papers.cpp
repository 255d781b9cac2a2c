#include "reports/content/unit_papers.hpp"

#include "inspection/text/errors.hpp"
#include "reports/content/wording.hpp"
#include "reports/drawings/barcode.hpp"
#include "reports/drawings/defect_drawing.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Document unit_paper(const Phrase& title, const UnitStory& story) {
    const auto& tests = story.life.tests;
    return {title,
            !tests.empty() && tests.front().run.jig.simulated ? simulated_warning() : Phrase(),
            say("Order {}", story.order.id)};
}

Facts unit_facts(const UnitStory& story) {
    return Facts{.paired = true}
        .add(say("Module"), story.order.spec->model)
        .add(say("Order"), say("{} ({})", story.order.number, story.order.id))
        .add(say("Unit"), story.life.position);
}

Table life_table(const UnitStory& story) {
    std::map<std::string, Table::Row> rows;
    for (const auto& test : story.life.tests) {
        rows[test.stamp.id] = {
            {test.trial.number == 1 ? say("First test") : say("Retest {}", test.trial.number - 1),
             test.ending == Ending::interrupted ? say("Interrupted") : title_of(test.outcome),
             test.run.jig.name, signature(test.stamp), remarks_on(test)},
            test.outcome == Outcome::pass ? Tone::plain : tone_of(test.outcome)};
    }
    for (const auto& repair : story.life.repairs) {
        rows[repair.stamp.id] = {
            {repair.kind == Repair::Kind::repair ? say("Repaired") : title_of(UnitStage::scrapped),
             {},
             {},
             signature(repair.stamp),
             joined({repair.cause ? title_of(*repair.cause) : Phrase(), repair.note}, ": ")}};
    }
    for (const auto& [lot, test] : story.samples) {
        rows[test.stamp.id] = {{say("In lot {}", lot), title_of(test.outcome), test.run.jig.name,
                                signature(test.stamp), remarks_on(test)},
                               test.outcome == Outcome::pass ? Tone::plain : tone_of(test.outcome)};
    }
    Table table{{{say("Event"), 16},
                 {say("Result"), 11},
                 {say("Socket"), 12},
                 {say("By"), 27},
                 {say("Remarks"), 34}}};
    for (const auto& [id, row] : rows) {
        table.rows.push_back(row);
    }
    return table;
}

} // namespace

Tone tone_of(UnitStage stage) {
    return stage == UnitStage::passed                                   ? Tone::good
           : stage == UnitStage::failed || stage == UnitStage::scrapped ? Tone::bad
                                                                        : Tone::warning;
}

Phrase next_step_words(const UnitStory& story) {
    const UnitLife& life = story.life;
    if (life.stage == UnitStage::passed || life.stage == UnitStage::scrapped) {
        return {};
    }
    if (life.stage != UnitStage::failed) {
        const Phrase refusal = life.test_refusal(story.rules);
        return refusal.empty() ? say("Scan it at a socket, and test it.") : refusal;
    }
    const Phrase refusal = life.repair_refusal(story.rules);
    return refusal.empty() ? say("Repair it and record the cause, or scrap it. Retests left: {}.",
                                 life.retests_left(story.rules))
                           : refusal;
}

Document life_sheet(const UnitStory& story) {
    Document sheet = unit_paper(say("Serial {}", story.life.serial), story);
    const Phrase fall =
        story.fell_out ? say("It had passed, and fell out of its outgoing lot.") : Phrase();
    sheet.add(Banner{title_of(story.life.stage), joined({fall, next_step_words(story)}, " "),
                     tone_of(story.life.stage)});
    Facts facts = unit_facts(story).add(say("The jig is in doubt"), story.jig_doubt);
    for (const auto& shipment : story.shipments) {
        facts.add(say("Outgoing lot"), say("{} ({})", shipment.lot,
                                           title_of(parse_name<LotStatus>(shipment.status, {}))));
    }
    sheet.add(facts);
    sheet.add(life_table(story));
    return sheet;
}

Document repair_ticket(const UnitStory& story, const PhotoSource& photos) {
    const UnitRecord* failure = story.last_failure();
    if (failure == nullptr) {
        throw InputError(
            say("{} has never failed a test, so it has no ticket.", story.life.serial));
    }
    const ModuleSpec& spec = *story.order.spec;
    Document ticket = unit_paper(say("Repair ticket for {}", story.life.serial), story);
    ticket.form = FormKind::ticket;
    Drawing code{{}, Drawing::page_width, 44};
    add_barcode(code, story.life.serial, {160, 2}, {560, 42});
    ticket.add(code);
    ticket.add(Banner{defect_titles(*failure), failure->run.diagnosis, Tone::bad});
    if (!story.jig_doubt.empty()) {
        ticket.add(Banner{say("The jig is in doubt"), story.jig_doubt, Tone::warning});
    }
    ticket.add(unit_facts(story)
                   .add(say("Status"), title_of(story.life.stage))
                   .add(say("Next"), next_step_words(story)));
    add_evidence(ticket, spec, *failure, photos);
    // The findings are on their map by now. The jig's own defects share one drawing.
    const auto in_jig = std::ranges::find_if(
        failure->defects, [](const Defect& each) { return each.findings.empty(); });
    if (const auto drawing = in_jig == failure->defects.end()
                                 ? std::nullopt
                                 : defect_drawing(spec, *failure, *in_jig)) {
        ticket.add(*drawing);
    }
    std::vector<StepResult> failed = failure->steps();
    std::erase_if(failed, [](const StepResult& step) { return step.outcome != Outcome::fail; });
    ticket.add_section(say("Steps that failed"), steps_table(failed));
    ticket.add_section(say("So far"), life_table(story));
    if (story.life.stage == UnitStage::failed) {
        Table form{{{say("Cause"), 30}, {say("What was done"), 45}, {say("By"), 25}}};
        form.rows.push_back({{{}, {}, {}}, Tone::plain, 3});
        ticket.add_section(say("Repair"), form);
    }
    return ticket;
}

Drawing serial_label(const Order& order, const std::string& serial) {
    constexpr const char* ink = "#000000";
    Drawing label{serial, 200, 80};
    label.shapes.push_back(
        {Shape::Kind::text_centred,
         {{100, 11}},
         ink,
         "",
         8.5,
         shortened(order.spec->model, 20) + " · " + shortened(order.number, 14)});
    add_barcode(label, serial, {0, 20}, {200, 56});
    label.shapes.push_back({Shape::Kind::text_centred, {{100, 67}}, ink, "", 13, serial});
    return label;
}

} // namespace lcdqc
