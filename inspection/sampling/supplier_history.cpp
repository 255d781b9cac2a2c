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
    std::optional<SupplierAction> chosen;
    Phrase choice_words;
    std::string last_arrival;
    /// When each class last went on reduced inspection. A gap counts from then at the earliest.
    std::map<DefectClass, std::string> reduced_at;

    void add(const SupplierEvent& event) {
        if (names.contains(event.supplier) && merge_in(event) == nullptr) {
            std::visit([&](const auto& what) { take(what); }, event.what);
            if (event.was_decided && std::get<LotResult>(event.what).counts) {
                std::ranges::for_each(classes, &Switching::note_decided_lot);
            }
        }
    }

    void take(const LotResult& lot) {
        for (auto& each : classes) {
            each.add(lot);
        }
    }

    void take(const SupplierAction& action) {
        // A gap that has run out by now stays run out, whatever length QA sets next.
        pass_time(action.stamp.at);
        for (auto& each : classes) {
            const Severity before = each.severity();
            each.add(action);
            if (each.severity() == Severity::reduced && before != Severity::reduced) {
                reduced_at[each.defect_class()] = action.stamp.at;
            }
        }
        if (action.kind == SupplierAction::Kind::sampling) {
            note_choice(action);
        }
    }

    /// A change of the gap alone leaves the method and the type to whoever chose them.
    void note_choice(const SupplierAction& action) {
        const SamplingChoice& now = action.choice;
        if (!now.method && !now.type) {
            choice_words = {};
        } else if (!chosen || now.method != chosen->choice.method ||
                   now.type != chosen->choice.type) {
            choice_words = say("chosen by {}: {}", action.stamp.person, action.reason);
        }
        chosen = action;
    }

    void take(const LotArrival& arrival) {
        pass_time(arrival.at);
        last_arrival = arrival.at;
    }

    void pass_time(const std::string& to) {
        constexpr std::int64_t day_ms = 86'400'000;
        const int gap = chosen ? chosen->choice.gap_days : 0;
        for (auto& each : classes) {
            if (gap > 0 && each.severity() == Severity::reduced) {
                const std::string since = std::max(last_arrival, reduced_at[each.defect_class()]);
                if (utc_milliseconds(to) - utc_milliseconds(since) > gap * day_ms) {
                    each.end_reduced(gap);
                }
            }
        }
    }

    void keep_stricter(const Firm& other) {
        for (std::size_t at = 0; at < classes.size(); ++at) {
            if (other.classes[at].has_history() && other.classes[at].stricter_than(classes[at])) {
                const bool had_lots = classes[at].has_lots();
                classes[at] = other.classes[at];
                if (had_lots) {
                    classes[at].note_decided_lot();
                }
            }
        }
    }
};

MeasuredQuality quality_in(const std::vector<SupplierEvent>& events, const Firm& firm) {
    MeasuredQuality quality;
    for (auto event = events.rbegin();
         event != events.rend() && quality.lots < MeasuredQuality::most_lots; ++event) {
        const auto* lot = std::get_if<LotResult>(&event->what);
        if (lot != nullptr && lot->decided() && !event->resubmission &&
            firm.names.contains(event->supplier)) {
            ++quality.lots;
            for (const auto& each : lot->classes) {
                quality.classes[each.defect_class].units += each.inspected;
                quality.classes[each.defect_class].defectives += each.defectives;
            }
        }
    }
    return quality;
}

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

SamplingScheme with_choice(SamplingScheme scheme, const SamplingChoice& choice) {
    scheme.method = choice.method.value_or(scheme.method);
    scheme.type = standard_of(scheme.method) == nullptr ? PlanType::single
                                                        : choice.type.value_or(scheme.type);
    return scheme;
}

std::map<DefectClass, Severity> Standing::severities() const {
    std::map<DefectClass, Severity> all;
    for (const auto& each : classes) {
        if (switches()) {
            all[each.defect_class()] = each.severity();
        }
    }
    return all;
}

Phrase Standing::scheme_words() const {
    const Standard* standard = standard_of(scheme.method);
    if (standard == nullptr) {
        return title_of(scheme.method);
    }
    return joined({title_of(scheme.method), standard->staged_table(scheme.type).empty()
                                                ? unsourced_words(scheme.type)
                                                : title_of(scheme.type)},
                  ", ");
}

Phrase Standing::gap_words() const {
    const int days = choice().gap_days;
    return days == 0
               ? say("no limit is set on gaps between deliveries")
               : say("more than {} {day|days} without a delivery end reduced inspection", days);
}

Standing standing_after(const std::vector<SupplierEvent>& events, const std::string& supplier,
                        const SamplingScheme& of_spec, const std::string& now) {
    const std::vector<Switching> fresh(of_spec.classes.begin(), of_spec.classes.end());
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
            const Firm& chooser = other->chosen ? *other : *firm;
            both->chosen = chooser.chosen;
            both->choice_words = chooser.choice_words;
            for (const auto& name : both->names) {
                firms[name] = both;
            }
        }
    }
    const auto firm = firm_of(supplier);
    firm->pass_time(now);
    const SamplingScheme scheme =
        with_choice(of_spec, firm->chosen.value_or(SupplierAction{}).choice);
    for (auto& each : firm->classes) {
        each.follow(scheme.method);
    }
    const auto decided = std::ranges::count_if(events, [&](const auto& event) {
        const auto* lot = std::get_if<LotResult>(&event.what);
        return lot != nullptr && lot->counts && lot->decided() &&
               firm->names.contains(event.supplier);
    });
    return {firm->classes, static_cast<int>(decided), scheme,
            firm->chosen,  quality_in(events, *firm), firm->choice_words};
}

} // namespace lcdqc
