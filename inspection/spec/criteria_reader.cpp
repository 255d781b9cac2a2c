#include "inspection/spec/spec_reader.hpp"
#include "inspection/text/setting.hpp"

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

Band read_band(const Setting& table, bool last) {
    table.only({"label", "when", "allow", "allow_per_100mm2", "reject_if"});
    Band band{table["label"].text()};
    if (!last) {
        band.when = read_condition(table["when"]);
    } else if (const Setting* when = table.find("when")) {
        when->refuse(say("is in the last band, which takes every size that is left. Remove it."));
    }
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
    band.reject_if = read_conditions(table, "reject_if");
    return band;
}

Spacing parse_spacing(const std::string& text) {
    const std::string relation = text.starts_with(">=") ? ">=" : ">";
    if (!text.starts_with(relation)) {
        throw InputError(say("write it like \"> 10 mm\" or \">= 5 mm\"."));
    }
    return {relation, Length{parse_measure(text.substr(relation.size()), Measure::length)}};
}

Criterion read_criterion(const Setting& table, const SamplingScheme& sampling) {
    table.only({"class", "area", "part", "name", "plural", "instruction", "diagram", "ignore_if",
                "reject_if", "alternatives", "bands", "spacing", "judge_as"});
    Criterion criterion{.id = table.key(),
                        .defect_class = table["class"].choice<DefectClass>(),
                        .area = table["area"].choice<Area>(),
                        .part = table.text_or("part"),
                        .name = table["name"].text(),
                        .plural = table.text_or("plural", table["name"].text()),
                        .instruction = table["instruction"].text(),
                        .diagram = table.text_or("diagram"),
                        .ignore_if = read_conditions(table, "ignore_if"),
                        .reject_if = read_conditions(table, "reject_if"),
                        .alternatives = table.flag_or("alternatives", false),
                        .judge_as = table.texts_or_none("judge_as")};
    if (std::ranges::count(sampling.classes, criterion.defect_class, &ClassAql::defect_class) ==
        0) {
        table["class"].refuse(
            say("is {}, which has no AQL. Add sampling.{0}.", name_of(criterion.defect_class)));
    }
    if (const Setting* bands = table.find("bands")) {
        for (const auto& band : bands->items()) {
            criterion.bands.push_back(read_band(band, &band == &bands->items().back()));
        }
    }
    if (const Setting* spacing = table.find("spacing")) {
        criterion.spacing = spacing->parsed(parse_spacing);
    }
    if (!criterion.judge_as.empty() && !(criterion.bands.empty() && criterion.reject_if.empty())) {
        table["judge_as"].refuse(say("cannot stand beside bands or reject_if."));
    }
    return criterion;
}

} // namespace

CosmeticStandard read_cosmetic_standard(const Setting& root, const GlassGeometry& glass,
                                        const SamplingScheme& sampling) {
    const Setting& cosmetic = root["cosmetic"].only({"origin", "viewing", "construction"});
    CosmeticStandard standard{cosmetic["origin"].text(), cosmetic["viewing"].text(), {}, glass};
    Words parts;
    for (const auto& entry : root["criteria"].entries()) {
        standard.criteria.push_back(read_criterion(entry, sampling));
        const std::string& part = standard.criteria.back().part;
        if (!part.empty() && !contains(parts, part)) {
            parts.push_back(part);
        }
    }
    for (auto& criterion : standard.criteria) {
        for (auto& id : criterion.judge_as) {
            const Setting& list = root["criteria"][criterion.id]["judge_as"];
            const auto target = std::ranges::find(standard.criteria, id, &Criterion::id);
            if (target == standard.criteria.end() || !target->judge_as.empty()) {
                list.refuse(say("names \"{}\", which is not a criterion with limits.", id));
            }
        }
    }
    for (const auto& item : cosmetic["construction"].items()) {
        standard.construction.push_back(
            item.parsed([&](const auto& word) { return parts[choose(word, parts, say("part"))]; }));
    }
    return standard;
}

} // namespace lcdqc
