#include "station/ui/screens/common/fields.hpp"

#include "inspection/spec/catalogue.hpp"
#include "inspection/text/dates.hpp"
#include "station/ui/widgets/suggestions.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::ui {

ModuleNames known_modules(const Station& station) {
    return ModuleNames(station.catalogue().models(), station.view.part_numbers);
}

std::vector<Phrase> module_choices(const Station& station) {
    const Words models = station.catalogue().models();
    return {models.begin(), models.end()};
}

std::shared_ptr<const ModuleSpec> chosen_module(const Station& station, const std::string& model) {
    return std::make_shared<ModuleSpec>(
        station.catalogue().find(required_text(model, say("Module"))));
}

Field module_field(const Station& station, const Phrase& label, bool optional) {
    const auto models = module_choices(station);
    return {"module",
            label,
            Field::Kind::suggested,
            "",
            models,
            [&station, models, optional](const std::string& typed) {
                if (std::string model = known_modules(station).named(typed); !model.empty()) {
                    return model;
                }
                const Words matches = typed.empty() ? Words{} : matches_for(typed, models);
                if (matches.size() > 1) {
                    throw InputError(say("It could be any of: {}.", join(matches)));
                }
                return matches.size() == 1 ? matches.front()
                       : optional          ? typed
                                           : chosen_module(station, typed)->model;
            }};
}

Field supplier_field(const Station& station, const Phrase& label, bool optional) {
    const Words& names = station.view.suppliers;
    return {
        "supplier",
        label,
        Field::Kind::suggested,
        "",
        {names.begin(), names.end()},
        checked_by([](const std::string& name) { return required_text(name, say("The supplier")); },
                   optional)};
}

Field reason_field() {
    return required_field("reason", say("Reason"), 300);
}

std::vector<Field> new_pin_fields() {
    return {{"pin", say("New PIN"), Field::Kind::secret, "", {}, checked_pin},
            {"again", say("The same again"), Field::Kind::secret}};
}

std::string new_pin_in(const Answers& typed) {
    if (typed.text("pin") != typed.text("again")) {
        throw InputError(say("The two PINs differ."));
    }
    return typed.text("pin");
}

std::vector<Field> filter_fields(const Station& station) {
    return {supplier_field(station, say("Supplier (empty for all)"), true),
            module_field(station, say("Module (empty for all)"), true),
            {"from",
             say("First day, such as 2026-01-31"),
             Field::Kind::number,
             "",
             {},
             checked_by(parse_date, true)},
            {"to", say("Last day"), Field::Kind::number, "", {}, checked_by(parse_date, true)}};
}

HistoryFilter filter_in(const Answers& typed) {
    return HistoryFilter{typed.text("supplier"), typed.text("module"), typed.text("from"),
                         typed.text("to")}
        .checked();
}

} // namespace lcdqc::ui
