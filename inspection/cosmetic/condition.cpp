#include "inspection/cosmetic/condition.hpp"

#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

struct Variable {
    std::string name;
    std::string symbol;
    std::string unit;
    std::vector<Measure> from;
};

const std::vector<Variable>& variables() {
    using enum Measure;
    static const std::vector<Variable> all{
        {"L", "L", " mm", {length}},
        {"W", "W", " mm", {width}},
        {"X", "X", " mm", {shift_x}},
        {"Y", "Y", " mm", {shift_y}},
        {"Z", "Z", " mm", {z}},
        {"D", "D", " mm", {d}},
        {"A", "A", " mm", {a}},
        {"B", "B", " mm", {b}},
        {"theta", "θ", "°", {angle}},
        {"phi", "Φ", " mm", {length, width}},
        {"area", "L × W", " mm²", {length, width}},
        {"B-A", "B − A", " mm", {b, a}},
        {"dot", "", " mm", {}},
    };
    return all;
}

const Variable& variable_named(const std::string& name) {
    Words names;
    for (const auto& variable : variables()) {
        if (variable.name == name) {
            return variable;
        }
        names.push_back(variable.name);
    }
    throw InputError(say("unknown measure \"{}\". Use one of: {}.", name, join(names)));
}

// Values are compared in half-millionths, so that Φ = (L + W) / 2 stays exact.
std::int64_t doubled_value(const Variable& variable, const Finding& finding,
                           const GlassGeometry& glass) {
    if (variable.from.empty()) {
        return 2 * glass.dot_width.millionths;
    }
    const std::int64_t first = finding.measures.at(variable.from.front());
    const std::int64_t second = finding.measures.at(variable.from.back());
    if (variable.name == "area") {
        // An odd result stands for "between two millionths", which keeps > and >= exact.
        return 2 * (first * second / million) + (first * second % million != 0 ? 1 : 0);
    }
    return variable.name == "B-A" ? 2 * (first - second) : first + second;
}

Condition::Term parse_term(const Words& words) {
    if (words.size() == 1 && words[0].find_first_of("0123456789.") == 0) {
        const std::int64_t constant = parse_decimal(words[0]);
        if (constant > million * million) {
            throw InputError(say("{} is too large.", words[0]));
        }
        return {"", constant, 1};
    }
    const Words fraction = split(words.empty() ? "" : words[0], "/");
    if (words.size() == 2 && fraction.size() == 2) {
        return {variable_named(words[1]).name, parse_count(fraction[0], 1, 100),
                parse_count(fraction[1], 1, 100)};
    }
    return {variable_named(join(words, " ")).name};
}

Condition::Clause parse_clause(const std::string& text) {
    std::string plain = text;
    // As datasheets print it.
    for (const auto& [sign, meant] : {std::pair("≤", " <= "),
                                      {"≦", " <= "},
                                      {"≥", " >= "},
                                      {"≧", " >= "},
                                      {"Φ", "phi"},
                                      {"φ", "phi"},
                                      {"Ø", "phi"},
                                      {"θ", "theta"},
                                      {"mm", ""}}) {
        plain = substituted(plain, sign, meant);
    }
    Words words = split(plain, " ");
    std::erase(words, "");
    if (words.size() == 1 &&
        contains({"hidden", "exposed", "wipes_off", "inside", "outside"}, words[0])) {
        return {{words[0]}};
    }
    const auto relation = std::ranges::find_first_of(words, Words{"<", "<=", ">", ">="});
    if (relation == words.end() || relation == words.begin() ||
        words[0].find_first_of("0123456789.") == 0) {
        throw InputError(say("cannot read the condition \"{}\". Write it like \"W >= 0.3\" or "
                             "\"Y > 1/3 D\", with spaces, or as one of: hidden, exposed, "
                             "wipes_off, inside, outside.",
                             text));
    }
    return {parse_term({words.begin(), relation}), *relation,
            parse_term({relation + 1, words.end()})};
}

bool is_place(const std::string& name) {
    return name == "inside" || name == "outside";
}

Truth test_switch(const std::string& name, const Finding& finding, const GlassGeometry& glass) {
    if (!is_place(name)) {
        return {finding.flags.contains(parse_name<Flag>(name, name))};
    }
    if (!finding.position) {
        return {false, {"x_mm", "y_mm"}};
    }
    const auto [x, y] = *finding.position;
    const bool inside = x >= Length{} && y >= Length{} && x <= glass.viewing_area.width &&
                        y <= glass.viewing_area.height;
    return {inside == (name == "inside")};
}

std::vector<Measure> measures_in(const Condition::Clause& clause) {
    std::vector<Measure> used;
    for (const auto* side : {&clause.left, &clause.right}) {
        if (!clause.relation.empty() && !side->variable.empty()) {
            const auto& from = variable_named(side->variable).from;
            used.insert(used.end(), from.begin(), from.end());
        }
    }
    return used;
}

Truth test_clause(const Condition::Clause& clause, const Finding& finding,
                  const GlassGeometry& glass) {
    if (clause.relation.empty()) {
        return test_switch(clause.left.variable, finding, glass);
    }
    Truth truth;
    for (const Measure measure : measures_in(clause)) {
        if (!finding.measures.contains(measure)) {
            truth.missing.push_back(name_of(measure));
        }
    }
    const auto scaled = [&](const Condition::Term& side, const Condition::Term& other) {
        const std::int64_t doubled =
            side.variable.empty() ? 2
                                  : doubled_value(variable_named(side.variable), finding, glass);
        return doubled * side.numerator * other.denominator;
    };
    truth.holds = truth.known() && related(scaled(clause.left, clause.right), clause.relation,
                                           scaled(clause.right, clause.left));
    return truth;
}

Phrase switch_phrase(const std::string& name) {
    if (is_place(name)) {
        return name == "inside" ? say("in the viewing area") : say("outside the viewing area");
    }
    if (name == "hidden") {
        return say("on the hidden back side");
    }
    return name == "exposed" ? say("a conductor is exposed") : say("it wipes off");
}

/// The clause in words, with the figures of `finding` if there is one.
Phrase clause_phrase(const Condition::Clause& clause, const Finding* finding,
                     const GlassGeometry& glass) {
    if (clause.relation.empty()) {
        return switch_phrase(clause.left.variable);
    }
    const auto side = [&](const Condition::Term& of) -> Phrase {
        if (of.variable.empty()) {
            const std::string unit = variable_named(clause.left.variable).unit;
            return decimal_text(of.numerator) + unit;
        }
        const Variable& variable = variable_named(of.variable);
        const std::string fraction =
            of.numerator == of.denominator
                ? ""
                : std::to_string(of.numerator) + "/" + std::to_string(of.denominator);
        const std::string figure =
            finding == nullptr
                ? ""
                : "(" + decimal_text((doubled_value(variable, *finding, glass) + 1) / 2) +
                      variable.unit + ")";
        return joined(
            {fraction, variable.from.empty() ? say("dot width") : variable.symbol, figure}, " ");
    };
    const std::string sign = clause.relation == "<="   ? "≤"
                             : clause.relation == ">=" ? "≥"
                                                       : clause.relation;
    return joined({side(clause.left), sign, side(clause.right)}, " ");
}

Phrase all_clauses(const std::vector<Condition::Clause>& clauses, const Finding* finding,
                   const GlassGeometry& glass) {
    Phrase words;
    for (const auto& clause : clauses) {
        const Phrase next = clause_phrase(clause, finding, glass);
        words = words.empty() ? next : say("{} and {}", words, next);
    }
    return words;
}

} // namespace

bool related(std::int64_t left, std::string_view relation, std::int64_t right) {
    if (left == right) {
        return relation.ends_with('=');
    }
    return relation.starts_with(left < right ? '<' : '>');
}

Condition::Condition(std::string_view text) {
    for (const auto& clause : split(checked_text(text, say("The condition")), " and ")) {
        clauses_.push_back(parse_clause(clause));
    }
}

bool Condition::covers(const Condition& other) const {
    const auto is_bound = [](const std::vector<Clause>& all) {
        return all.size() == 1 && all[0].relation.starts_with('<') && all[0].right.variable.empty();
    };
    if (!is_bound(clauses_) || !is_bound(other.clauses_)) {
        return false;
    }
    const Clause& own = clauses_[0];
    const Clause& next = other.clauses_[0];
    return own.left.variable == next.left.variable &&
           std::pair(own.right.numerator, own.relation) >=
               std::pair(next.right.numerator, next.relation);
}

Truth Condition::test(const Finding& finding, const GlassGeometry& glass) const {
    Words missing;
    for (const auto& clause : clauses_) {
        const Truth truth = test_clause(clause, finding, glass);
        if (truth.known() && !truth.holds) {
            return {};
        }
        missing.insert(missing.end(), truth.missing.begin(), truth.missing.end());
    }
    return {missing.empty(), missing};
}

Phrase Condition::rule() const {
    return all_clauses(clauses_, nullptr, {});
}

Phrase Condition::account(const Finding& finding, const GlassGeometry& glass) const {
    return all_clauses(clauses_, &finding, glass);
}

std::set<Measure> Condition::measures() const {
    std::set<Measure> used;
    for (const auto& clause : clauses_) {
        const auto own = measures_in(clause);
        used.insert(own.begin(), own.end());
    }
    return used;
}

std::set<Flag> Condition::flags() const {
    std::set<Flag> used;
    for (const auto& clause : clauses_) {
        if (clause.relation.empty() && !is_place(clause.left.variable)) {
            used.insert(parse_name<Flag>(clause.left.variable, {}));
        }
    }
    return used;
}

} // namespace lcdqc
