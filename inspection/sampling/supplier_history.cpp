#include "inspection/sampling/supplier_history.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Words groups_in(std::string_view number) {
    std::string spaced = folded(number);
    std::ranges::replace_if(
        spaced, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0; }, ' ');
    return split(folded(spaced), " ");
}

const SupplierAction* merge_in(const SupplierEvent& event) {
    const auto* action = std::get_if<SupplierAction>(&event.what);
    return action != nullptr && action->kind == SupplierAction::Kind::merge ? action : nullptr;
}

/// The names that are one supplier so far, and where they stand.
struct Firm {
    std::set<std::string> names;
    std::vector<Switching> classes;

    void add(const SupplierEvent& event) {
        if (names.contains(event.supplier) && merge_in(event) == nullptr) {
            for (auto& each : classes) {
                std::visit([&](const auto& what) { each.add(what); }, event.what);
            }
        }
    }

    void keep_stricter(const Firm& other) {
        for (std::size_t at = 0; at < classes.size(); ++at) {
            if (other.classes[at].has_history() && other.classes[at].stricter_than(classes[at])) {
                classes[at] = other.classes[at];
            }
        }
    }
};

} // namespace

std::string supplier_key(std::string_view name) {
    const std::string letters = keyword(name);
    return letters.empty() ? folded(name) : letters;
}

bool alike_lot_numbers(std::string_view one, std::string_view other) {
    const Words first = groups_in(one);
    const Words second = groups_in(other);
    return first == second || (first.size() != second.size() && keyword(one) == keyword(other));
}

Standing standing_after(const std::vector<SupplierEvent>& events, const std::string& supplier,
                        const std::vector<ClassAql>& classes) {
    const std::vector<Switching> fresh(classes.begin(), classes.end());
    std::map<std::string, std::shared_ptr<Firm>> firms;
    const auto firm_of = [&](const std::string& name) {
        auto& firm = firms[name];
        return firm = firm ? firm : std::make_shared<Firm>(Firm{{name}, fresh});
    };
    for (auto event = events.begin(); event != events.end(); ++event) {
        const auto firm = firm_of(event->supplier);
        firm->add(*event);
        const SupplierAction* merge = merge_in(*event);
        if (const auto other = merge != nullptr ? firm_of(supplier_key(merge->into)) : firm;
            other != firm) {
            const auto both = std::make_shared<Firm>(Firm{firm->names, fresh});
            both->names.insert(other->names.begin(), other->names.end());
            std::for_each(events.begin(), event, [&](const auto& earlier) { both->add(earlier); });
            both->keep_stricter(*firm);
            both->keep_stricter(*other);
            for (const auto& name : both->names) {
                firms[name] = both;
            }
        }
    }
    const auto firm = firm_of(supplier);
    return {firm->classes, static_cast<int>(std::ranges::count_if(events, [&](const auto& event) {
                const auto* lot = std::get_if<LotResult>(&event.what);
                return lot != nullptr && lot->counts && lot->decided() &&
                       firm->names.contains(event.supplier);
            }))};
}

} // namespace lcdqc
