#include "inspection/production/line_tally.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/text/local_time.hpp"

#include <boost/math/distributions/hypergeometric.hpp>

#include <algorithm>

namespace lcdqc {
namespace {

constexpr std::int64_t hour_ms = 3'600'000;
/// A longer time with no verdict is a pause.
constexpr std::int64_t longest_gap_ms = 600'000;
constexpr std::size_t tests_compared = 400;
/// A socket is looked at after each of its failures, so one look must very seldom be wrong.
constexpr double least_chance = 0.001;

/// Fisher's exact test: were all sockets alike, the chance that so many failures fall to this one.
double chance_of(const FirstPass& own, const FirstPass& others) {
    const auto failed = static_cast<unsigned>(own.units - own.passes);
    const boost::math::hypergeometric failures(failed + (others.units - others.passes), own.units,
                                               own.units + others.units);
    return failed <= support(failures).first ? 1 : cdf(complement(failures, failed - 1));
}

} // namespace

LineEvent event_of(const UnitRecord& test) {
    LineEvent event{test.stamp.id, test.stamp.at, test.trial.order, test.position, test.serial};
    event.outcome = test.outcome;
    event.trial = test.trial.number;
    event.jig = test.run.jig.name;
    event.failed_in_jig = test.run.outcome == Outcome::fail;
    event.no_round = test.no_round;
    for (const auto& defect : test.defects) {
        event.codes.insert(kind_of(test, defect).code);
    }
    return event;
}

void FirstPass::count(Outcome outcome) {
    ++units;
    passes += outcome == Outcome::pass ? 1 : 0;
}

std::optional<double> FirstPass::yield() const {
    return units == 0 ? std::nullopt : std::optional(1.0 * passes / units);
}

std::optional<double> LineFigures::final_yield() const {
    return FirstPass{first.units, good}.yield();
}

std::optional<double> LineFigures::units_an_hour() const {
    return working_ms == 0
               ? std::nullopt
               : std::optional(1.0 * units_timed * hour_ms / static_cast<double>(working_ms));
}

std::vector<std::pair<std::string, int>> LineFigures::leading_defects() const {
    std::vector<std::pair<std::string, int>> ranked(defects.begin(), defects.end());
    std::ranges::stable_sort(ranked, {}, [](const auto& each) { return -each.second; });
    return ranked;
}

Phrase SocketStop::words() const {
    return own.units == 0
               ? say("Three units in a row failed in the same way")
               : say("It failed {} of {} units, and the other sockets {} of {}",
                     own.units - own.passes, own.units, others.units - others.passes, others.units);
}

void LineTally::add(const LineEvent& event) {
    read_to = event.id;
    last_position = std::max(last_position, event.position);
    ++figures.events;
    if (!event.repair) {
        count_test(event);
    } else if (event.repair == Repair::Kind::repair && event.cause) {
        ++figures.causes[*event.cause];
    }
    // Only a unit that had passed can be repaired or scrapped without having waited.
    figures.good -= event.repair && !waiting.contains(event.position) ? 1 : 0;
    move(event, event.repair ? stage_after(*event.repair) : stage_after(event.outcome));
}

void LineTally::take_back(const LineEvent& unit, UnitStage to) {
    --figures.good;
    move(unit, to);
}

void LineTally::count_test(const LineEvent& event) {
    SocketFigures& socket = figures.sockets[event.jig];
    socket.errors += event.outcome == Outcome::error ? 1 : 0;
    if (!is_verdict(event.outcome)) {
        return;
    }
    const std::int64_t now = utc_milliseconds(event.at);
    const std::int64_t gap = last_verdict_ms_ ? now - *last_verdict_ms_ : -1;
    last_verdict_ms_ = now;
    if (gap >= 0 && gap <= longest_gap_ms) {
        figures.working_ms += gap;
        figures.units_timed += event.is_first_verdict() ? 1 : 0;
    }
    if (!event.is_first_verdict()) {
        ++figures.retests;
        figures.retests_passed += event.outcome == Outcome::pass ? 1 : 0;
        return;
    }
    figures.first.count(event.outcome);
    figures.no_round += event.no_round && event.outcome == Outcome::pass ? 1 : 0;
    socket.first.count(event.outcome);
    // Some zones are half an hour from UTC.
    const std::int64_t minutes = std::stoi(local_time(event.at).substr(14));
    hours[(now / 60'000 - minutes) * 60'000].count(event.outcome);
    for (const auto& code : event.codes) {
        ++figures.defects[code];
    }
    // Cosmetic defects are left out, since the round may fall to one socket more than to another.
    recent_.push_back({event.id, event.jig, event.failed_in_jig ? Outcome::fail : Outcome::pass});
    if (recent_.size() > tests_compared) {
        recent_.pop_front();
    }
}

void LineTally::move(const LineEvent& event, std::optional<UnitStage> to) {
    const auto count_of = [&](UnitStage stage) {
        return std::array{&figures.unfinished, &figures.to_repair, &figures.to_retest,
                          &figures.good, &figures.scrapped}
            .at(static_cast<std::size_t>(stage));
    };
    if (const auto before = waiting.extract(event.position)) {
        --*count_of(before.mapped().stage);
        to = to.value_or(before.mapped().stage);
    }
    const UnitStage stage = to.value_or(UnitStage::unfinished);
    ++*count_of(stage);
    if (stage != UnitStage::passed && stage != UnitStage::scrapped) {
        waiting[event.position] = {event.serial, stage};
    }
}

std::optional<SocketStop> LineTally::outlier(const std::string& jig,
                                             const std::string& since) const {
    SocketStop stop{.jig = jig};
    for (const auto& test : recent_) {
        if (test.id > since) {
            (test.jig == jig ? stop.own : stop.others).count(test.in_jig);
        }
    }
    const auto own = stop.own.yield();
    const auto others = stop.others.yield();
    return own && others && 1 - *own >= 2 * (1 - *others) &&
                   chance_of(stop.own, stop.others) < least_chance
               ? std::optional(stop)
               : std::nullopt;
}

} // namespace lcdqc
