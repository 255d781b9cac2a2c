#include "inspection/spec/spec_reader.hpp"

#include "inspection/spec/serial_pattern.hpp"
#include "inspection/spec/table_readers.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {
namespace {

void read_names(const Setting& root, ModuleSpec& spec) {
    const auto name = [](const std::string& text) { return required_text(text, say("it"), 64); };
    const Setting* revision = root.find("revision");
    const Setting* pattern = root.find("serial_pattern");
    const Setting sections = root.section("sections");
    check_each({[&] { spec.model = root["model"].parsed(name); },
                [&] { spec.revision = revision != nullptr ? revision->parsed(name) : "1"; },
                [&] { spec.description = root.text_or("description"); },
                [&] {
                    spec.serial_pattern =
                        pattern == nullptr ? "" : pattern->parsed([](const std::string& text) {
                            fits_serial_pattern(required_text(text, say("it")), "");
                            return text;
                        });
                },
                [&] {
                    sections.only({"pin_table", "instruction_table", "character_table"});
                    spec.sections = {sections.text_or("pin_table"),
                                     sections.text_or("instruction_table"),
                                     sections.text_or("character_table")};
                }});
}

void read_optical(const Setting& table, OpticalSpec& optical) {
    check_each({[&] {
                    table.only({"luminance", "uniformity", "colour_x", "colour_y", "wavelength",
                                "panel_transmission"});
                },
                [&] { read_range(optical.luminance, table, "luminance", 100'000); },
                [&] { read_range(optical.uniformity, table, "uniformity", 100); },
                [&] { read_range(optical.colour_x, table, "colour_x", 1); },
                [&] { read_range(optical.colour_y, table, "colour_y", 1); },
                [&] { read_range(optical.wavelength, table, "wavelength", 1000); },
                [&] {
                    if (const Setting* share = table.find("panel_transmission")) {
                        optical.panel_transmission =
                            share->quantity(Percentage::of(1), Percentage::of(100));
                    }
                }});
}

void read_glass_limits(const Setting& table, GlassLimits& limits) {
    const auto read = [&](const char* key, std::optional<Bound> Limit::*end, double house) {
        Range<Percentage> range;
        range.*end = house_bound(Percentage::of(house));
        read_range(range, table, key, 100);
        if (!(range.*end) || (range.min && range.max)) {
            table[key].refuse(end == &Limit::max ? say("takes a maximum and no minimum.")
                                                 : say("takes a minimum and no maximum."));
        }
        return range;
    };
    check_each({[&] {
                    table.only({"dot_strength", "ghosting", "contrast_evenness", "light_evenness"});
                },
                [&] { limits.dot_strength = read("dot_strength", &Limit::min, 60); },
                [&] { limits.ghosting = read("ghosting", &Limit::max, 25); },
                [&] { limits.contrast_evenness = read("contrast_evenness", &Limit::min, 50); },
                [&] { limits.light_evenness = read("light_evenness", &Limit::min, 65); }});
}

void read_sampling(const Setting& table, ModuleSpec& spec) {
    SamplingScheme& scheme = spec.sampling;
    const auto read_class = [&](DefectClass defect_class) {
        const Setting& given = table[name_of(defect_class)];
        const Aql aql = given.parsed([](const auto& text) { return Aql(text); });
        if (!aql.counts_defectives()) {
            given.refuse(say("is above 10. Such AQLs count defects per hundred units, and "
                             "lots are judged here by defective units."));
        }
        scheme.classes.push_back({defect_class, aql});
    };
    check_each({[&] {
                    table.only({"method", "type", "level", "critical", "major", "minor", "origin",
                                "common_code_letter"});
                },
                [&] {
                    scheme.method = table["method"].choice<SamplingMethod>();
                    if (const Setting* given = table.find("type")) {
                        scheme.type = given->parsed([&](const auto& text) {
                            const auto type = parse_name<PlanType>(text, say("type"));
                            require_type_fits(scheme.method, type);
                            return type;
                        });
                    }
                },
                [&] { scheme.level = table["level"].choice<Level>(); },
                [&] { scheme.origin = origin_in(table, house_origin); },
                [&] { scheme.common_code_letter = table.flag_or("common_code_letter", false); },
                [&] {
                    if (table.find("critical") != nullptr) {
                        read_class(DefectClass::critical);
                    }
                },
                [&] { read_class(DefectClass::major); }, [&] { read_class(DefectClass::minor); }});
    disown_mixture(table, {"level", "major", "minor"}, scheme.origin, spec);
    if (table.is_borrowed()) {
        spec.assumptions.push_back(say("The sampling plan is in-house"));
    }
}

void read_reliability(const Setting& table, ReliabilitySpec& reliability) {
    const auto hours = [](const Setting* given) -> std::optional<Duration> {
        if (given == nullptr) {
            return std::nullopt;
        }
        return given->quantity(Duration{}, milliseconds(3'600'000) * 10'000);
    };
    const Setting tests = table.section("tests");
    MistakeList mistakes;
    mistakes.check([&] { table.only({"origin", "recovery", "tests"}); });
    mistakes.check([&] { reliability.recovery = hours(table.find("recovery")); });
    mistakes.check([&] { reliability.origin = origin_in(table, house_origin); });
    for (const auto& test : tests.entries()) {
        ReliabilityTest& own = reliability.tests.emplace_back(ReliabilityTest{test.key()});
        mistakes.check([&] {
            check_each({[&] {
                            test.only({"name", "conditions", "units", "duration"});
                        },
                        [&] { own.name = test["name"].text(); },
                        [&] { own.conditions = test["conditions"].text(); },
                        [&] { own.units = test["units"].integer(1, 100); },
                        [&] { own.duration = hours(test.find("duration")); }});
        });
    }
    mistakes.throw_if_any();
}

/// Each file's own keys, in the order in which they win.
std::vector<Setting> settings_of(const SpecSource& source, MistakeList& mistakes) {
    std::vector<Setting> files;
    std::string model;
    for (const auto& file : source.files) {
        if (!files.empty() && is_font_file(file.name)) {
            continue;
        }
        Setting& own = files.emplace_back(Setting::parse(file.name, file.text, mistakes));
        mistakes.check([&] {
            if (files.size() == 1) {
                model = keyword(own.text_or("model"));
            } else if (own.find("datasheets") != nullptr &&
                       std::ranges::count(own["datasheets"].texts(), model, keyword) == 0) {
                own.mark_borrowed();
            }
        });
    }
    return files;
}

Setting merged(const std::vector<Setting>& files) {
    Setting root = files.at(0);
    std::for_each(files.begin() + 1, files.end(),
                  [&](const Setting& part) { root.fill_from(part); });
    return root;
}

void read_headings(const Setting& file, ModuleSpec& spec) {
    check_each({[&] {
                    file.only({"format",    "model",    "revision",    "description",    "use",
                               "notes",     "display",  "connector",   "controller",     "logic",
                               "backlight", "optical",  "glass",       "mechanical",     "cosmetic",
                               "criteria",  "sampling", "reliability", "serial_pattern", "sections",
                               "datasheets"});
                },
                [&] {
                    const Words notes = file.is_borrowed() ? Words{} : file.texts_or_none("notes");
                    spec.notes.insert(spec.notes.end(), notes.begin(), notes.end());
                }});
}

void require_known_format(const Setting& file) {
    if (const Setting* format = file.find("format");
        format != nullptr && format->integer(1, 1000) > spec_format) {
        format->refuse(say("is {}, but this lcdqc reads format {}. Install a newer lcdqc.",
                           format->text(), spec_format));
    }
}

void read_tables(const Setting& root, ModuleSpec& spec, MistakeList& mistakes, MistakeList& hazards,
                 MistakeList& slips) {
    mistakes.check([&] { read_names(root, spec); });
    mistakes.check([&] { read_display(root.section("display"), spec); });
    if (mistakes.check([&] { read_connector(root.section("connector"), spec); })) {
        hazards.check([&] { require_true_pinout(root["connector"], spec); });
    }
    if (mistakes.check([&] { read_controller(root.section("controller"), spec); })) {
        slips.check(
            [&] { require_possible_timing(root["controller"]["timing"], spec.controller.timing); });
    }
    mistakes.check([&] { read_logic(root.section("logic"), spec); });
    mistakes.check([&] { read_backlights(root.section("backlight"), spec); });
    mistakes.check([&] { read_optical(root.section("optical"), spec.optical); });
    mistakes.check([&] { read_glass_limits(root.section("glass"), spec.glass_limits); });
    spec.mechanics = sketched_mechanics(spec.layout);
    mistakes.check([&] { read_mechanics(root.section("mechanical"), spec); });
    mistakes.check([&] { read_sampling(root.section("sampling"), spec); });
    if (mistakes.check([&] { read_cosmetic_standard(root, spec); })) {
        slips.check([&] { require_reachable_bands(root, spec); });
    }
    mistakes.check([&] { read_reliability(root.section("reliability"), spec.reliability); });
}

} // namespace

std::vector<Mistake> SpecReading::all() const {
    std::vector<Mistake> both = hazards;
    both.insert(both.end(), mistakes.begin(), mistakes.end());
    return both;
}

const ModuleSpec& SpecReading::readable() const {
    return mistakes.empty() ? spec : faultless();
}

const ModuleSpec& SpecReading::faultless() const {
    if (!all().empty()) {
        throw Mistakes(all());
    }
    return spec;
}

bool is_font_file(std::string_view name) {
    return folded(name).ends_with(".csv");
}

Setting merged_settings(const SpecSource& source, MistakeList& mistakes) {
    return merged(settings_of(source, mistakes));
}

SpecReading try_spec(const SpecSource& source, MistakeList mistakes) {
    ModuleSpec spec;
    spec.source = source;
    spec.mechanics = sketched_mechanics(spec.layout);
    MistakeList hazards;
    MistakeList slips; // They are no danger to a module.
    bool supported = true;
    mistakes.check([&] {
        const std::vector<Setting> files = settings_of(source, mistakes);
        std::ranges::for_each(files, require_known_format);
        for (const auto& file : files) {
            mistakes.check([&] { read_headings(file, spec); });
        }
        const Setting root = merged(files);
        supported = hazards.check([&] { require_supported(root); });
        read_tables(root, spec, mistakes, hazards, slips);
    });
    SpecReading reading{std::move(spec), mistakes.all(), hazards.all()};
    // No other mistake is worth mending in a module that cannot be tested.
    if (!supported && !reading.mistakes.empty()) {
        reading.mistakes = std::exchange(reading.hazards, {});
    }
    if (!reading.hazards.empty()) {
        reading.spec.hazard = reading.hazards.front().complaint;
    }
    std::ranges::copy(supported ? slips.all() : std::vector<Mistake>{},
                      std::back_inserter(reading.hazards));
    return reading;
}

ModuleSpec read_spec(const SpecSource& source) {
    return try_spec(source).readable();
}

} // namespace lcdqc
