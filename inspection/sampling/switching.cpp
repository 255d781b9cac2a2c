#include "inspection/sampling/switching.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {
namespace {

constexpr int tightening_window = 5;
constexpr int lots_to_relax = 5;
constexpr int rejections_to_discontinue = 5;

} // namespace

void Switching::switch_to(Severity severity, const Phrase& why) {
    severity_ = severity;
    has_history_ = true;
    why_ = why;
    discontinued_ = false;
    spell_.clear();
    under_method_ = 0;
}

void Switching::follow(SamplingMethod method) {
    if (standard_of(method) != standard_of(std::exchange(method_, method))) {
        under_method_ = 0;
        if (severity_ == Severity::reduced) {
            switch_to(Severity::normal, say("the standard was changed to {}", title_of(method)));
        }
    }
}

void Switching::end_reduced(int gap_days) {
    if (severity_ == Severity::reduced) {
        switch_to(Severity::normal,
                  say("no lot was delivered for more than {} {day|days}", gap_days));
    }
}

int Switching::accepted_run() const {
    return static_cast<int>(std::ranges::find(spell_.rbegin(), spell_.rend(),
                                              ClassVerdict::rejected, &ClassResult::verdict) -
                            spell_.rbegin());
}

int Switching::rejections() const {
    return static_cast<int>(
        std::ranges::count(spell_, ClassVerdict::rejected, &ClassResult::verdict));
}

void Switching::add(const LotResult& lot) {
    lot_on_hold_ |= lot.counts && lot.in_doubt();
    for (const auto& result : lot.classes) {
        // A class whose sample was cut short because another class rejected the lot has no result.
        if (lot.counts && lot.decided() && result.defect_class == of_.defect_class &&
            result.verdict != ClassVerdict::open && !discontinued_) {
            follow(lot.method);
            add_result(result);
        }
    }
}

void Switching::add_result(const ClassResult& result) {
    const bool rejected = result.verdict == ClassVerdict::rejected;
    note_decided_lot();
    if (!rejected && strictness(result.severity) < strictness(severity_)) {
        return;
    }
    if (severity_ == Severity::reduced) {
        if (result.verdict != ClassVerdict::accepted) {
            switch_to(Severity::normal,
                      rejected ? say("a lot was rejected on reduced inspection")
                               : say("a lot on reduced inspection fell between Ac and Re"));
        }
        return;
    }
    const int since_rejection = rejected ? accepted_run() : 0;
    const bool rejected_before = since_rejection < std::ssize(spell_);
    spell_.push_back(result);
    ++under_method_;
    if (severity_ == Severity::normal) {
        if (rejected && rejected_before && since_rejection + 2 <= tightening_window) {
            switch_to(Severity::tightened,
                      say("2 of the last {} lots were rejected", since_rejection + 2));
        }
    } else if (accepted_run() == lots_to_relax) {
        switch_to(Severity::normal, say("5 lots in a row were accepted on tightened inspection"));
    } else if (rejections() == rejections_to_discontinue) {
        discontinued_ = true;
        why_ = say("5 lots were rejected on tightened inspection");
    }
}

void Switching::add(const SupplierAction& action) {
    if (action.defect_class.value_or(of_.defect_class) != of_.defect_class) {
        return;
    }
    const std::string& by = action.stamp.person;
    using enum SupplierAction::Kind;
    follow(action.method);
    // Each action is checked again here: in a plant, another station's lot can come before it.
    if (action.kind == start_reduced) {
        if (const auto offer = reduced_offer()) {
            switch_to(Severity::reduced, say("approved by {}: {}", by, offer->words));
        }
    } else if (action.kind == irregular_production && severity_ == Severity::reduced) {
        switch_to(Severity::normal, say("{} reported irregular production: {}", by, action.reason));
    } else if (action.kind == corrective_action && discontinued_) {
        switch_to(Severity::tightened, say("{} recorded corrective action: {}", by, action.reason));
    } else if (action.kind == starting_severity && !discontinued_ &&
               (!has_lots_ || strictness(action.severity) > strictness(severity_)) &&
               (action.severity != Severity::reduced || may_be_reduced())) {
        switch_to(action.severity, say("set by {}: {}", by, action.reason));
    }
}

Phrase Switching::reason() const {
    Phrase why = why_;
    if (why.empty()) {
        why = spell_.empty() ? say("no earlier lot is on record")
                             : say("no switching rule has been met");
    }
    return say("{1}: {0}, as {2}", discontinued_ ? say("discontinued") : title_of(severity_),
               title_of(of_.defect_class), why);
}

ReducedProgress Switching::toward_reduced() const {
    if (!may_be_reduced() || severity_ != Severity::normal) {
        return {};
    }
    const Standard* standard = standard_of(method_);
    if (standard == nullptr) {
        return {.outlook =
                    say("tightened if 2 of 5 lots are rejected; this method is never reduced")};
    }
    const auto run = static_cast<std::size_t>(std::min(accepted_run(), under_method_));
    return standard->toward_reduced(std::span(spell_).last(run), of_.aql);
}

std::optional<ReducedOffer> Switching::reduced_offer() const {
    return lot_on_hold_ ? std::nullopt : toward_reduced().offer;
}

bool Switching::stricter_than(const Switching& other) const {
    const auto rank = [](const Switching& state) {
        const int run = state.accepted_run();
        const bool tightened = state.severity_ == Severity::tightened;
        const bool at_risk = tightened || (state.rejections() > 0 && run + 1 < tightening_window);
        return std::tuple(state.discontinued_, strictness(state.severity_),
                          tightened ? state.rejections() : 0, at_risk, at_risk ? -run : 0);
    };
    return rank(*this) > rank(other);
}

Phrase Switching::outlook() const {
    if (discontinued_) {
        return say("no lot opens until QA records corrective action");
    }
    if (severity_ == Severity::reduced) {
        return say("normal as soon as a lot has more than Ac defectives");
    }
    const int run = accepted_run();
    if (severity_ == Severity::tightened) {
        return say("normal once {} more {lot is|lots are} accepted in a row; discontinued if {} "
                   "more {is|are} rejected",
                   lots_to_relax - run, rejections_to_discontinue - rejections());
    }
    if (const auto offer = reduced_offer()) {
        return say("reduced inspection is earned and awaits QA's approval: {}", offer->words);
    }
    if (const int left = tightening_window - 1 - run; run < std::ssize(spell_) && left > 0) {
        return say("tightened if a lot is rejected within the next {} {lot|lots}", left);
    }
    if (!may_be_reduced() || lot_on_hold_) {
        return lot_on_hold_
                   ? say("tightened if 2 of 5 lots are rejected; a held lot awaits QA")
                   : say("tightened if 2 of 5 lots are rejected; Critical is never reduced");
    }
    return toward_reduced().outlook;
}

} // namespace lcdqc
