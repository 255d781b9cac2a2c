#include "station/workflow/order_job.hpp"

#include "db/line_events.hpp"
#include "db/logbook.hpp"
#include "db/orders.hpp"
#include "fixtures/steps/unit_test.hpp"
#include "inspection/receiving/label.hpp"
#include "inspection/text/digest.hpp"
#include "station/workflow/production.hpp"
#include "station/workflow/readiness.hpp"
#include "station/workflow/serials.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

void refuse_for(const Phrase& refusal) {
    if (!refusal.empty()) {
        throw InputError(refusal);
    }
}

} // namespace

OrderJob::OrderJob(Session& by, const std::string& id, const std::shared_ptr<Crew>& others)
    : Job(by, others), order_(load_order(by.db, id)) {
    require_own(session.db, order_);
    if (const std::lock_guard lock(crew->mutex); !crew->claim) {
        Claim claim = Claim::on_work(by.db.path(), id);
        Database::Transaction transaction(session.db);
        close_open_attempts(session, transaction, order_);
        transaction.commit();
        crew->claim.emplace(std::move(claim));
    }
    tally_ = load_tally(session.db, id);
    // A unit that failed in an outgoing lot can be repaired after its order was closed.
    if (tally_.figures.to_retest == 0) {
        require_not_closed(order_);
    }
}

OrderProgress OrderJob::progress() {
    read_events(session.db, order_.id, tally_);
    return {order_, tally_.figures};
}

Words OrderJob::units_to_retest() const {
    Words serials;
    for (const auto& [position, unit] : tally_.waiting) {
        if (unit.stage != UnitStage::failed) {
            serials.push_back(unit.serial);
        }
    }
    return serials;
}

Phrase OrderJob::new_unit_refusal() {
    order_ = load_order(session.db, order_.id);
    read_events(session.db, order_.id, tally_);
    if (order_.closed) {
        return say("The order {} is closed.", order_.number);
    }
    const LineFigures& now = tally_.figures;
    const auto in_first_test = std::ranges::count_if(crew->reserved, [&](const Slot& slot) {
        const auto unit = tally_.waiting.find(slot.position);
        return unit == tally_.waiting.end() || unit->second.stage == UnitStage::unfinished;
    });
    const int wanted = order_.quantity > 0 ? order_.quantity : most_order_units;
    return now.good + now.to_repair + now.to_retest + in_first_test < wanted
               ? Phrase()
               : say("The order {} has all its {} units. It takes another only for one that is "
                     "scrapped.",
                     order_.number, wanted);
}

std::optional<UnitLife> OrderJob::life_of(const std::string& serial) const {
    std::optional<UnitLife> own;
    for (auto& life : load_lives(session.db, serial)) {
        if (life.order == order_.id) {
            own = std::move(life);
            continue;
        }
        // Else a failed unit could begin again, with a clean record, in the next order.
        const Order other = load_order(session.db, life.order);
        if (keyword(other.spec->model) == keyword(spec().model) &&
            !(other.closed && life.stage == UnitStage::unfinished)) {
            throw InputError(say("{} belongs to the order {}: {}.", life.serial, other.number,
                                 title_of(life.stage)));
        }
    }
    return own;
}

UnitTask OrderJob::new_unit(const std::string& serial) {
    refuse_for(new_unit_refusal());
    UnitTask task{.position = order_.position_issued(serial), .trial = {order_.id, 1}};
    if (task.position > 0 && !order_.has_label(task.position)) {
        throw InputError(say("The station has not issued the serial {}.", serial));
    }
    const bool issued = serial.empty() || task.position > 0;
    if (task.position == 0) {
        task.position = std::max({tally_.last_position, order_.last_label(),
                                  crew->reserved.empty() ? 0 : crew->reserved.rbegin()->position}) +
                        1;
    }
    task.serial = issued ? order_.issued_serial(task.position) : serial;
    return task;
}

UnitTask OrderJob::task_for(std::string_view scan, bool unattended) {
    std::string serial = checked_text(scanned_text(scan), say("The serial"), most_scan_bytes);
    if (serial.empty() && order_.scanned_only && !unattended) {
        throw InputError(say("The units of this order have serials of their own. Scan it first."));
    }
    // A serial that is known needs no checks of its form.
    auto life = serial.empty() ? std::nullopt : life_of(serial);
    if (!serial.empty() && !life && order_.position_issued(serial) == 0) {
        serial = serial_in(scan, session.db, spec(), nullptr);
        if (serial.size() == 1 && !is_digits(serial)) {
            throw InputError(say("{} is one key, and not a serial.", serial));
        }
        life = life_of(serial);
        for (const auto& other : life ? std::vector<OrderListing>{} : order_headings(session.db)) {
            // A short number, such as 1, is as likely to be a unit's own.
            const bool telling = other.id == order_.id || !is_digits(serial) || serial.size() > 5;
            if (folded(serial) == folded(other.id) ||
                (telling && folded(serial) == folded(other.number))) {
                throw InputError(say("That is the order {}, and not a serial.", other.number));
            }
            if (other.id != order_.id && Order{other.id}.position_issued(serial) > 0) {
                throw InputError(say("{} belongs to the order {}.", serial, other.number));
            }
        }
    }
    if (life && life->stage == UnitStage::passed) {
        life = load_story(session.db, *life).life;
    }
    const LineRules rules = load_line_rules(session.db, spec().model);
    refuse_for(life ? life->test_refusal(rules) : Phrase());
    UnitTask task = life ? UnitTask{.position = life->position,
                                    .trial = {order_.id, life->verdicts + 1},
                                    .serial = life->serial}
                         : new_unit(serial);
    if (crew->reserved.contains(task.slot())) {
        throw InputError(say("{} is being tested now.", task.serial));
    }
    // A repair handles the unit, so a retest always has its round.
    task.round_only_every =
        task.trial.number > 1 || rules.gives_round_to(task.position) ? 0 : rules.round_every;
    return task;
}

bool OrderJob::stop_if_in_doubt(const std::string& jig) {
    read_events(session.db, order_.id, tally_);
    const auto check = last_jig_check(session.db, jig, true);
    const auto stop = fails_alike(session.db, jig)
                          ? SocketStop{.jig = jig}
                          : tally_.outlier(jig, check ? check->check.stamp.id : "");
    if (stop) {
        stop_socket(session, *stop);
    }
    return stop.has_value();
}

std::uint64_t OrderJob::unit_seed(const UnitTask& task) const {
    return std::stoull(sha256(order_.number).substr(0, 8), nullptr, 16) * 1'000'003 + task.position;
}

void OrderJob::require_ready(Jig& jig) {
    require_sound_jig(session, spec(), jig);
    if (!measures_backlight(jig, spec())) {
        throw JigError(say("The jig {} cannot measure the backlight of {}. Use another jig.",
                           jig.identity().name, spec().model));
    }
}

std::optional<UnitRecord> OrderJob::earlier(const UnitTask& task) const {
    const auto life = life_of(task.serial);
    const UnitRecord* last = life && !life->tests.empty() ? &life->tests.back() : nullptr;
    return last != nullptr && !is_verdict(last->outcome) && last->has_evidence()
               ? std::optional(*last)
               : std::nullopt;
}

std::string OrderJob::checked_serial(const UnitTask& task, std::string_view /*typed*/) const {
    return task.serial;
}

bool OrderJob::may_reseat(const UnitRecord& attempt) const {
    return attempt.only_poor_contact() && attempt.trial.number == 1 &&
           load_line_rules(session.db, spec().model).retests > 0;
}

void OrderJob::require_due(const AttemptNote& start) const {
    const Order now = load_order(session.db, order_.id);
    const auto life = life_of(start.serial);
    refuse_for(life ? life->test_refusal(load_line_rules(session.db, spec().model)) : Phrase());
    if ((now.closed && start.trial.number == 1) || (now.labels != order_.labels && !life) ||
        (life &&
         (life->position != start.slot.position || life->verdicts + 1 != start.trial.number))) {
        throw InputError(
            say("The order {} has changed meanwhile. Scan the unit again.", now.number));
    }
}

Stamp OrderJob::append(Database::Transaction& transaction, const Entry& entry,
                       const std::optional<JigRun>& run, const Words& photos) {
    const Author by = session.author(Role::inspector);
    for (const auto& before : entries_before(session.db, run, photos)) {
        transaction.append(before, by);
    }
    return transaction.append(entry, by).stamp;
}

Stamp OrderJob::note(const AttemptNote& note, const Words& photos) {
    Database::Transaction transaction(session.db);
    if (note.attempt.empty()) {
        require_due(note);
    }
    Stamp stamp = append(transaction, order_entry_for(note), note.run, photos);
    transaction.commit();
    return stamp;
}

Stamp OrderJob::store(const UnitRecord& unit, const Words& photos) {
    Database::Transaction transaction(session.db);
    Stamp stamp = append(transaction, order_entry_for(unit), unit.run, photos);
    transaction.commit();
    return stamp;
}

Stamp OrderJob::reseat(const UnitRecord& failure, const AttemptNote& retest) {
    Database::Transaction transaction(session.db);
    append(transaction, order_entry_for(failure), failure.run, {});
    const Repair reseating{{},
                           order_.id,
                           failure.position,
                           failure.serial,
                           Repair::Kind::repair,
                           RepairCause::contact};
    append(transaction, entry_for(reseating), {}, {});
    Stamp stamp = append(transaction, order_entry_for(retest), {}, {});
    transaction.commit();
    return stamp;
}

} // namespace lcdqc
