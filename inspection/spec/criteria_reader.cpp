#include "inspection/spec/table_readers.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Condition read_condition(const Setting& setting) {
    return setting.parsed([](const auto& text) { return Condition(text); });
}

std::vector<Condition> read_conditions(const Setting& table, std::string_view key) {
    std::vector<Condition> conditions;
    if (const Setting* list = table.find(key)) {
        for (const auto& item : list->items()) {
            conditions.push_back(read_condition(item));
        }
    }
    return conditions;
}

void read_allowance(const Setting& table, Band& band) {
    if (const Setting* density = table.find("allow_per_100mm2")) {
        if (table.find("allow") != nullptr) {
            density->refuse(say("cannot stand beside allow. Keep one."));
        }
        band.allowance = Band::Allowance::per_square;
        band.allowed = density->integer(1, 100);
    } else if (table["allow"].text() == "any") {
        band.allowance = Band::Allowance::any;
    } else {
        band.allowed = table["allow"].integer(0, 100);
    }
    band.in_total = table.flag_or("in_total", band.allowance == Band::Allowance::fixed);
}

Band read_band(const Setting& table, bool last) {
    Band band;
    check_each(
        {[&] {
             table.only({"label", "when", "allow", "allow_per_100mm2", "in_total", "reject_if"});
         },
         [&] {
             band.label =
                 table.text_or("label", table.text_or("when", say("any other size").text()));
         },
         [&] {
             if (!last) {
                 band.when = read_condition(table["when"]);
             } else if (const Setting* when = table.find("when")) {
                 when->refuse(
                     say("is in the last band, which takes every size that is left. Remove it."));
             }
         },
         [&] { read_allowance(table, band); },
         [&] { band.reject_if = read_conditions(table, "reject_if"); }});
    return band;
}

void read_bands(const Setting& table, Criterion& criterion) {
    MistakeList mistakes;
    const Setting* bands = table.find("bands");
    if (bands != nullptr) {
        for (const auto& band : bands->items()) {
            mistakes.check([&] {
                criterion.bands.push_back(read_band(band, &band == &bands->items().back()));
            });
        }
    }
    if (const Setting* total = table.find("allow_total")) {
        mistakes.check([&] { criterion.allowed_in_all = total->integer(0, 100); });
        if (bands == nullptr) {
            mistakes.add(
                total->mistake(say("counts the findings in bands. Add bands, or remove it.")));
        }
    }
    mistakes.throw_if_any();
}

Spacing parse_spacing(const std::string& text) {
    const std::string relation = text.starts_with(">=") ? ">=" : ">";
    if (!text.starts_with(relation)) {
        throw InputError(say("write it like \"> 10 mm\" or \">= 5 mm\"."));
    }
    return {relation, Length{parse_measure(text.substr(relation.size()), Measure::length)}};
}

void read_wording(const Setting& table, const std::string& usual_origin, Criterion& criterion) {
    criterion.part = table.text_or("part");
    criterion.name = table["name"].text();
    criterion.plural = table.text_or("plural", criterion.name);
    criterion.instruction = table.text_or("instruction");
    criterion.diagram = table.text_or("diagram");
    criterion.origin = origin_in(table, table["name"].is_borrowed() ? house_origin : usual_origin);
}

void read_criterion(const Setting& table, const Setting& sampling, const std::string& usual_origin,
                    Criterion& criterion) {
    check_each({[&] {
                    table.only({"class", "area", "part", "name", "plural", "instruction", "diagram",
                                "origin", "ignore_if", "reject_if", "alternatives", "bands",
                                "allow_total", "spacing", "judge_as"});
                },
                [&] {
                    criterion.defect_class = table["class"].choice<DefectClass>();
                    if (const std::string name = name_of(criterion.defect_class);
                        sampling.is_table() && sampling.find(name) == nullptr) {
                        table["class"].refuse(
                            say("is {}, which has no AQL. Add sampling.{0}.", name));
                    }
                },
                [&] { criterion.area = table["area"].choice<Area>(); },
                [&] { read_wording(table, usual_origin, criterion); },
                [&] { criterion.ignore_if = read_conditions(table, "ignore_if"); },
                [&] { criterion.reject_if = read_conditions(table, "reject_if"); },
                [&] { criterion.alternatives = table.flag_or("alternatives", false); },
                [&] { criterion.judge_as = table.texts_or_none("judge_as"); },
                [&] { read_bands(table, criterion); },
                [&] {
                    if (const Setting* spacing = table.find("spacing")) {
                        criterion.spacing = spacing->parsed(parse_spacing);
                    }
                }});
    if (!criterion.judge_as.empty() && !(criterion.bands.empty() && criterion.reject_if.empty())) {
        table["judge_as"].refuse(say("cannot stand beside bands or reject_if."));
    }
}

void require_likenesses(const Setting& table, const Criterion& criterion,
                        const std::vector<Criterion>& all) {
    for (const auto& id : criterion.judge_as) {
        const auto target = std::ranges::find(all, id, &Criterion::id);
        if (target == all.end() || !target->judge_as.empty()) {
            table["judge_as"].refuse(
                say("names \"{}\", which is not a criterion with limits.", id));
        }
    }
}

void read_construction(const Setting& cosmetic, ModuleSpec& spec) {
    Words parts;
    for (const auto& criterion : spec.cosmetic.criteria) {
        if (!criterion.part.empty() && !contains(parts, criterion.part)) {
            parts.push_back(criterion.part);
        }
    }
    Words& construction = spec.cosmetic.construction;
    const Setting* given = cosmetic.find("construction");
    if (given == nullptr) {
        // Only what few modules have is left out, so that no criterion of the spec's own is missed.
        const Words rare{"ffc", "heat-seal", "screws", "cog",
                         spec.backlights.empty() ? "backlight" : ""};
        std::ranges::remove_copy_if(parts, std::back_inserter(construction),
                                    std::bind_front(contains, std::cref(rare)));
        if (!construction.empty()) {
            spec.assumptions.push_back(
                say("The construction is taken to be: {}", join(construction)));
        }
        return;
    }
    for (const char* usual : {"backlight", "frame", "cob", "smt"}) {
        parts.insert(parts.end(), contains(parts, usual) ? 0 : 1, usual);
    }
    MistakeList mistakes;
    for (const auto& item : given->items()) {
        mistakes.check([&] {
            construction.push_back(item.parsed(
                [&](const auto& word) { return parts[choose(word, parts, say("part"))]; }));
        });
    }
    mistakes.throw_if_any();
}

} // namespace

void require_reachable_bands(const Setting& root, const ModuleSpec& spec) {
    MistakeList mistakes;
    for (const auto& criterion : spec.cosmetic.criteria) {
        const auto& bands = criterion.bands;
        for (std::size_t at = 1; at < bands.size(); ++at) {
            const auto& before = bands[at - 1].when;
            const auto& own = bands[at].when;
            if (before && own && before->covers(*own)) {
                mistakes.add(root["criteria"][criterion.id]["bands"].items().at(at)["when"].mistake(
                    say("can never apply, since the band before it takes those sizes. Put the "
                        "smaller first.")));
            }
        }
    }
    mistakes.throw_if_any();
}

void read_cosmetic_standard(const Setting& root, ModuleSpec& spec) {
    CosmeticStandard& standard = spec.cosmetic;
    standard.glass = {spec.mechanics.viewing_area, spec.mechanics.dot.width};
    const Setting cosmetic = root.section("cosmetic");
    const Setting sampling = root.section("sampling");
    MistakeList mistakes;
    mistakes.check([&] { cosmetic.only({"origin", "viewing", "construction", "only_own"}); });
    std::string origin(house_origin);
    mistakes.check([&] {
        origin = origin_in(cosmetic, house_origin);
        standard.viewing = cosmetic.text_or("viewing");
    });
    int borrowed = 0;
    for (const auto& entry : root["criteria"].entries()) {
        Criterion& criterion = standard.criteria.emplace_back(Criterion{entry.key()});
        mistakes.check([&] { read_criterion(entry, sampling, origin, criterion); });
        borrowed += entry.is_borrowed() ? 1 : 0;
        disown_mixture(entry,
                       {"class", "ignore_if", "reject_if", "bands", "allow_total", "spacing"},
                       criterion.origin, spec);
    }
    for (const auto& criterion : standard.criteria) {
        mistakes.check([&] {
            require_likenesses(root["criteria"][criterion.id], criterion, standard.criteria);
        });
    }
    if (std::ranges::count(spec.source.files, "section-8.toml", &SpecFile::name) == 0) {
        spec.assumptions.push_back(say("Units are inspected by its own {} {criterion|criteria} "
                                       "alone. To add the usual ones, put section-8 in use",
                                       standard.criteria.size()));
    }
    if (borrowed > 0) {
        spec.assumptions.push_back(
            say("{} cosmetic {criterion is|criteria are} borrowed, and in-house", borrowed));
    }
    mistakes.check([&] { read_construction(cosmetic, spec); });
    mistakes.throw_if_any();
}

} // namespace lcdqc
