#include "station/ui/screens/qa/plans_screen.hpp"

#include "reports/content/comparison_sheet.hpp"
#include "reports/content/plan_sheet.hpp"
#include "station/ui/screens/common/document_screen.hpp"

namespace lcdqc::ui {
namespace {

std::vector<Aql> parse_aqls(const std::string& text) {
    std::vector<Aql> aqls;
    for (const auto& word : split(folded(text), " ")) {
        aqls.emplace_back(word);
    }
    return aqls;
}

constexpr std::array standards{SamplingMethod::mil_std_105e, SamplingMethod::z1_4,
                               SamplingMethod::iso_2859_1, SamplingMethod::gb_2828_1};

std::vector<Field> plans_fields() {
    using enum Field::Kind;
    const auto& levels = Named<Level>::names;
    std::vector<Phrase> titles;
    titles.reserve(standards.size());
    for (const SamplingMethod each : standards) {
        titles.push_back(title_of(each));
    }
    return {
        {"size", say("Quantity"), number, "500", {}, checked_by(LotSize::parse)},
        {"aqls", say("AQLs, with spaces between"), text, "0.65 1.5", {}, checked_by(parse_aqls)},
        {"level",
         say("Level"),
         choice,
         std::to_string(static_cast<int>(Level::ii)),
         {levels.begin(), levels.end()}},
        {"standard", say("Standard"), choice, "0", titles},
        {"tightened", say("Also tightened"), tick, "yes"},
        {"reduced", say("Also reduced"), tick},
        {"zero", say("Also zero-acceptance"), tick}};
}

} // namespace

PlansScreen::PlansScreen(Station& at)
    : FormScreen(at, "explorer", say("Compare plans"), {}, plans_fields(), say("Show")) {
    set_action(Qt::Key_F2, say("Single, double, multiple"), [this] {
        if (form->check_all()) {
            show_types();
        }
    });
}

SamplingScheme PlansScreen::scheme() const {
    SamplingScheme typed{standards.at(form->index("standard")),
                         static_cast<Level>(form->index("level"))};
    for (const Aql& aql : parse_aqls(form->text("aqls"))) {
        typed.classes.push_back({DefectClass::major, aql});
    }
    return typed;
}

void PlansScreen::show_types() {
    open<DocumentScreen>(
        "plans", title(),
        comparison_sheet({}, compare_types(LotSize::parse(form->text("size")), scheme(), {}, {}),
                         true),
        "plans");
}

void PlansScreen::submit() {
    const LotSize size = LotSize::parse(form->text("size"));
    std::vector<NamedPlan> plans;
    const SamplingScheme typed = scheme();
    for (const ClassAql& each : typed.classes) {
        const Aql& aql = each.aql;
        const auto add = [&](SamplingMethod method, Severity severity, const Phrase& kind) {
            const SamplingScheme own{method, typed.level, {each}};
            plans.push_back({say("{}, {}", aql.text(), kind),
                             plan_for(size, own, {{DefectClass::major, severity}}).classes[0],
                             size.units()});
        };
        for (const Severity severity : {Severity::normal, Severity::tightened, Severity::reduced}) {
            if (severity == Severity::normal || form->ticked(name_of(severity))) {
                add(typed.method, severity, title_of(severity));
            }
        }
        if (form->ticked("zero")) {
            add(SamplingMethod::zero_acceptance, Severity::normal, "c=0");
        }
    }
    if (plans.size() > 6) {
        throw InputError(say("That makes {} plans. Compare at most 6 at a time.", plans.size()));
    }
    open<DocumentScreen>(
        "plans", title(),
        plan_sheet(say("Plans for a lot of {}", size.units()), title_of(typed.method), plans),
        "plans");
}

} // namespace lcdqc::ui
