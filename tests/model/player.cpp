#include "tests/model/player.hpp"

#include "db/lots.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/receiving.hpp"
#include "station/workflow/supplier_actions.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc::test {
namespace {

void copy_plan(const LotState& from, oracle::Lot& to) {
    for (const auto& each : from.lot.plan.classes) {
        oracle::Plan& plan = to.plans.at(static_cast<std::size_t>(each.defect_class));
        plan.clear();
        for (const auto& stage : each.stages) {
            plan.push_back({stage.n, stage.ac.value_or(-1), stage.re});
        }
    }
}

} // namespace

Player::Player(const Stage& stage, unsigned seed)
    : stage_(stage), random_(seed), supplier_("Works " + std::to_string(seed)),
      trouble_(stage.in_stages ? 4 + below(12) : 2 + below(7)),
      story_("sequence " + std::to_string(seed) + ":") {}

void Player::require(bool holds, const std::string& what) const {
    if (!holds) {
        throw std::runtime_error(what + "\n" + story_);
    }
}

bool Player::accepts(const std::string& name, Session& by, Role needs,
                     const std::function<void()>& command) {
    story_ += "\n" + by.name() + ": " + name;
    try {
        command();
    } catch (const InputError& refusal) {
        story_ += std::string(", refused: ") + refusal.what();
        return false;
    }
    require(needs == Role::inspector || &by == &stage_.qa, "an operator did what only QA may");
    ++stage_.reached[name];
    if (!lots_.empty() && lots_.back().expected.due() > lots_.back().state.lot.plan.sample_size()) {
        ++stage_.reached[name + " after another pull"];
    }
    return true;
}

std::vector<int> Player::severities() const {
    std::vector<int> all;
    for (const auto& each : supplier_standing(stage_.qa.db, supplier_, *stage_.spec).classes) {
        all.push_back(each.discontinued()                      ? 3
                      : each.severity() == Severity::tightened ? 2
                      : each.severity() == Severity::normal    ? 1
                                                               : 0);
    }
    return all;
}

void Player::play() {
    if (one_in(2)) {
        steer_supplier(stage_.qa);
    }
    if (stage_.in_stages) {
        choose_plans(stage_.qa);
    }
    std::vector<int> before = severities();
    // A severity follows from the records that have a topic, so it is read again only after one.
    const auto history = [&] {
        return stage_.qa.db.select("SELECT max(seq) FROM records WHERE topic <> ''", {});
    };
    auto history_before = history();
    for (int commands = stage_.in_stages ? 25 + below(40)
                        : one_in(20)     ? 50
                                         : 6 + below(8);
         commands > 0; --commands) {
        Session& by = one_in(2) ? stage_.qa : stage_.inspector;
        earned_ = false;
        if (lots_.empty() || one_in(!next_unit(lots_.back().state) ? 5
                                    : stage_.in_stages             ? 100
                                                                   : 24)) {
            open_lot(by);
        } else if (one_in(24)) {
            stage_.in_stages&& one_in(2) ? choose_plans(by) : steer_supplier(by);
        } else {
            PlayedLot& lot =
                one_in(5) ? lots_[below(static_cast<int>(lots_.size()))] : lots_.back();
            const bool is_rejected = lot.expected.status() == "rejected";
            next_unit(lot.state) && !one_in(is_rejected ? 2 : 6) ? test_unit(by, lot)
                                                                 : act(by, lot);
            check(lot);
        }
        const auto history_now = history();
        const std::vector<int> now =
            std::exchange(history_before, history_now) == history_now ? before : severities();
        require(&by == &stage_.qa || earned_ || regraded_ ||
                    std::ranges::equal(now, before, std::greater_equal()),
                "an operator made a severity milder");
        stage_.reached["stricter severity"] += now > before ? 1 : 0;
        before = now;
        regraded_ = regraded_ && !lots_with_open_attempts(stage_.qa.db).empty();
    }
    close_abandoned_attempts(stage_.inspector);
    for (auto& lot : lots_) {
        check_records(lot);
    }
}

void Player::open_lot(Session& by) {
    LotRequest request{stage_.spec,
                       {supplier_ + (one_in(4) ? "." : ""), "L" + std::to_string(lots_.size())},
                       stage_.in_stages ? 12 + below(30) : 2 + below(14),
                       false,
                       random_()};
    PlayedLot* earlier = !lots_.empty() && one_in(2) ? &lots_.back() : nullptr;
    if (earlier != nullptr) {
        request.receipt.lot_number = earlier->state.lot.receipt.lot_number + (one_in(3) ? "." : "");
        request.size = earlier->state.lot.plan.lot_size;
        request.resubmission = !one_in(4);
    }
    std::string id;
    if (!accepts(request.resubmission ? "resubmit" : "open", by, Role::inspector,
                 [&] { id = lcdqc::open_lot(by, request); })) {
        return;
    }
    PlayedLot opened{load_lot_state(by.db, id)};
    for (auto& lot : lots_) {
        const std::string status = lot.expected.status();
        if (lot.state.lot.id == opened.state.lot.receipt.resubmits) {
            require(status == "rejected" && (lot.expected.disposed || &by == &stage_.qa),
                    "a lot came back without QA");
            lot.expected.disposed = true;
        } else if (&lot == earlier && !request.resubmission) {
            require(status == "accepted" || status == "cancelled", "a lot was sampled afresh");
        }
    }
    copy_plan(opened.state, opened.expected);
    lots_.push_back(opened);
}

void Player::steer_supplier(Session& by) {
    const auto kind = lots_.empty() ? SupplierAction::Kind::starting_severity
                                    : static_cast<SupplierAction::Kind>(below(5));
    const auto start = [&](const std::string& name) {
        record_supplier_action(by, *stage_.spec,
                               {.kind = SupplierAction::Kind::starting_severity,
                                .supplier = name,
                                .severity = static_cast<Severity>(below(3)),
                                .reason = "why"});
    };
    const std::vector<int> before = severities();
    if (accepts(name_of(kind), by, Role::qa,
                [&] {
                    if (kind == SupplierAction::Kind::merge) {
                        start(supplier_ + " East");
                        merge_suppliers(by, supplier_ + " East", supplier_, "why");
                    } else if (kind == SupplierAction::Kind::starting_severity) {
                        start(supplier_);
                    } else {
                        record_supplier_action(
                            by, *stage_.spec,
                            {.kind = kind, .supplier = supplier_, .reason = "why"});
                    }
                }) &&
        kind == SupplierAction::Kind::merge) {
        // A class with no history of its own takes the other name's.
        require(std::ranges::equal(severities(), before,
                                   [](int now, int was) { return now >= was || was == 1; }),
                "a merge made a severity milder");
    }
}

void Player::choose_plans(Session& by) {
    const std::vector<int> before = severities();
    const SamplingChoice choice{one_in(4) ? SamplingMethod::iso_2859_1
                                          : SamplingMethod::mil_std_105e,
                                one_in(2) ? PlanType::multiple : PlanType::double_sampling};
    accepts("choose", by, Role::qa,
            [&] { choose_sampling(by, *stage_.spec, supplier_, choice, "why"); });
    require(std::ranges::equal(severities(), before, std::greater_equal()),
            "a change of standard made a severity milder");
}

void Player::act(Session& by, PlayedLot& lot) {
    using Ruling = oracle::Lot::Ruling;
    LotState& state = lot.state;
    oracle::Lot& expected = lot.expected;
    const std::string status = expected.status();
    const int which = status == "held" && one_in(2) ? below(2) : below(16);
    const auto by_qa = [&](const char* name, auto action, bool allowed) {
        const bool taken = accepts(name, by, Role::qa, [&] { action(by, state, "why"); });
        require(!taken || allowed, std::string(name) + " was taken on a lot that is " + status);
        return taken;
    };
    switch (which) {
    case 0:
        expected.ruling =
            by_qa("release", release_lot, status == "held") ? Ruling::released : expected.ruling;
        break;
    case 1:
        expected.ruling =
            by_qa("reject", reject_lot, status == "held") ? Ruling::rejected : expected.ruling;
        break;
    case 2: by_qa("sign", sign_off, status == "accepted" || expected.disposed); break;
    case 3:
        expected.cancelled |=
            by_qa("cancel", cancel_lot, status == "open" && !expected.reaches_re());
        break;
    case 4:
        expected.raised |= by_qa(
            "raise",
            [](Session& session, LotState& of, const char* why) {
                raise_nonconformance(session, of, why);
            },
            status == "accepted" || expected.disposed);
        break;
    case 5: by_qa("waive", waive_backlight, true); break;
    case 6:
        expected.disposed |=
            by_qa(
                "dispose",
                [&](Session& session, LotState& of, const char* why) {
                    dispose_of(session, of, static_cast<Disposition>(below(5)), why);
                },
                status == "rejected" || (status == "accepted" && expected.raised)) &&
            status == "rejected";
        break;
    case 7: accepts("stop", by, Role::inspector, [&] { stop_sample(by, state); }); break;
    case 8:
    case 9: revise(by, lot, which == 8); break;
    default: set_aside(by, lot, which < 12);
    }
}

void Player::set_aside(Session& by, PlayedLot& lot, bool voids) {
    const int attempts = lot.state.attempts_stored + static_cast<int>(lot.state.open.all().size());
    const int number = std::max(1, attempts - (one_in(2) ? 0 : below(4)));
    if (!accepts(voids ? "void" : "reseat later", by, voids ? Role::qa : Role::inspector, [&] {
            voids ? void_attempt(by, lot.state, number, "why") : reseat_unit(by, lot.state, number);
        })) {
        return;
    }
    const Slot slot = load_attempt(by.db, lot.state, number).slot();
    oracle::Unit& unit = (slot.sorting ? lot.expected.sort : lot.expected.sample)[slot.position];
    if (voids) {
        unit = {.reseated = unit.reseated};
    } else {
        require(unit.failed_in_jig && unit.poor_contact && !unit.reseated && unit.findings.empty(),
                "a reseat that the unit had not earned");
        unit.judged = false;
        unit.reseated = unit.awaits_retest = true;
    }
    if (!slot.sorting) {
        require(!lot.expected.disposed &&
                    (voids || lot.expected.ruling == oracle::Lot::Ruling::none),
                "a sample changed after QA's word");
        lot.expected.ruling = oracle::Lot::Ruling::none;
    }
}

void Player::revise(Session& by, PlayedLot& lot, bool replaces) {
    oracle::Lot& expected = lot.expected;
    const oracle::Lot before = expected;
    const std::vector<int> draw = lot.state.lot.draw;
    if (!accepts(replaces ? "replace" : "correct", by, Role::inspector, [&] {
            replaces ? replace_unit(by, lot.state,
                                    one_in(2) ? std::optional(1 + below(5)) : std::nullopt, "why")
                     : correct_lot(by, lot.state, LotSize(2 + below(30)), "why");
        })) {
        return;
    }
    copy_plan(lot.state, expected);
    const bool is_sort = replaces && lot.state.lot.draw == draw;
    expected.ruling = expected.ruling == oracle::Lot::Ruling::released && !is_sort
                          ? oracle::Lot::Ruling::none
                          : expected.ruling;
    require(before.status() != "rejected" || expected.status() == "rejected",
            "a revision undid a rejection");
    bool any_defective = false;
    for (const auto& [position, unit] : expected.sample) {
        any_defective |= unit.is_defective();
        require((!unit.judged && !unit.is_defective()) ||
                    lot.state.lot.unit_at(position) == draw.at(position - 1),
                "a tested unit lost its place");
    }
    const auto no_easier = [&](const oracle::Plan& now, const oracle::Plan& was) {
        return !oracle::is_easier(now, was, any_defective ? 30 : 0);
    };
    require(&by == &stage_.qa || std::ranges::equal(expected.plans, before.plans, no_easier),
            "an operator made a plan easier");
}

} // namespace lcdqc::test
