#include "db/codec/codec.hpp"
#include "db/codec/format_1.hpp"
#include "db/codec/stored_lot.hpp"
#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "db/orders.hpp"
#include "db/suppliers.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Lot opened_lot(const RecordSource& source, std::string_view id) {
    const auto record = source.first({.kinds = {RecordKind::lot}, .lot = find_lot_id(source, id)});
    if (!record) {
        throw InputError(
            say("there is no lot \"{}\" in this database. lcdqc lot list shows the ids.", id));
    }
    const auto stored = decoded<StoredLot>(*record);
    try {
        return {stored.stamp,         record->lot,
                stored.receipt,       load_frozen_spec(source, stored.spec),
                stored.sample.plan(), std::stoull(stored.seed),
                stored.sample.draw,   stored.plant_heard};
    } catch (const std::exception&) {
        record->intact(); // If it was altered, that is the cause to name.
        throw;
    }
}

using AttemptVisit = std::function<void(UnitRecord&&)>;

void take(const RecordSource& source, const Record& record, LotState& state,
          const AttemptVisit& visit) {
    using enum RecordKind;
    if (record.kind == unit) {
        auto ended = decoded<UnitRecord>(record);
        state.add(ended);
        ended.number = state.attempts_stored;
        if (visit) {
            visit(std::move(ended));
        }
    } else if (record.kind == attempt || record.kind == evidence) {
        state.add(decoded<AttemptNote>(record));
    } else if (record.kind == jig_failure) {
        state.add(note_of_failure(decoded<UnitRecord>(record)));
    } else if (record.kind == packing) {
        state.lot.serials = std::make_shared<Words>(decoded<StoredPacking>(record).serials);
    } else if (record.kind == decision) {
        state.add(decoded<Decision>(record));
    } else if (record.kind == action || record.kind == nonconformance) {
        const auto done = decoded<LotAction>(record);
        std::optional<UnitRecord> target;
        if (done.kind == LotAction::Kind::reseat || done.kind == LotAction::Kind::void_attempt) {
            target = load_attempt(source, done.target);
        }
        state.add(done, target ? &*target : nullptr);
    }
}

void note_damage(LotState& state, const Phrase& damage) {
    state.damage = state.damage.empty() ? damage : state.damage;
}

void add_to_digest(LotState& state, const Record& record) {
    const auto is_action = [&](LotAction::Kind kind) {
        return record.kind == RecordKind::action && record.subject == name_of(kind);
    };
    state.running_digest = sha256(state.running_digest + record.hash);
    if (state.signed_at == 0 || is_action(LotAction::Kind::reopen)) {
        state.digest = state.running_digest;
        state.signed_at =
            is_action(LotAction::Kind::sign_off) ? std::max<std::int64_t>(state.read_to, 1) : 0;
    }
}

void read_on(const RecordSource& source, LotState& state, const AttemptVisit& visit) {
    const bool from_start = state.read_to == 0;
    if (from_start) {
        state.revision = source.revision_of(state.lot.id);
    }
    if (from_start && lost_records(source, state.lot.id)) {
        note_damage(state, say("records were lost while it was unfinished"));
    }
    std::string last_hash;
    source.each({.lot = state.lot.id, .after = state.read_to}, [&](const Record& record) {
        try {
            take(source, record.intact(), state, visit);
        } catch (const StorageError&) {
            if (record.is_intact() && state.damage.empty() && source.has_predecessor(record) &&
                source.open_breaks().empty()) {
                throw;
            }
            note_damage(state,
                        say("{} was altered, or one that it needs is missing", record.label()));
        }
        if (record.kind == RecordKind::lot) {
            state.opened_at = record.order;
        } else if (record.previous != last_hash && !source.has_predecessor(record)) {
            note_damage(state, say("the record before {} is missing", record.label()));
        }
        last_hash = record.hash;
        // A fetched record's order is negative, and no place to go on from.
        state.read_to = std::max(state.read_to == 0 ? -1 : state.read_to, record.order);
        add_to_digest(state, record);
        return true;
    });
    // A record that is gone may have been of any lot that could still change at the time.
    for (const auto& gap : source.open_breaks()) {
        if (gap.last > state.opened_at && (state.signed_at == 0 || gap.first < state.signed_at)) {
            note_damage(state, gap.words());
        }
    }
    if (from_start) {
        resolve_forks(state);
        state.offline_since = source.offline_since();
        state.plant_incomplete = source.is_incomplete();
    }
    state.kept_here = source.is_own(state.keeper);
}

UnitRecord unended(const LotState& state, std::size_t index) {
    UnitRecord unit = state.open.all().at(index).as_unit(
        *state.lot.spec, state.abandoned ? Ending::interrupted : Ending::pending);
    unit.number = state.attempts_stored + static_cast<int>(index) + 1;
    return unit;
}

LotFile load_file(const RecordSource& source, std::string_view id, bool only_defective) {
    LotFile file(opened_lot(source, id));
    read_on(source, file, [&](UnitRecord&& unit) {
        if (!only_defective || !unit.defects.empty() || unit.has_evidence()) {
            file.attempts.push_back(std::move(unit));
        }
    });
    for (const auto& earlier : file.lot.receipt.earlier_deliveries) {
        file.earlier_deliveries.push_back(earlier_lot(source, earlier));
    }
    std::set<std::string> failed_in;
    for (const auto& attempt : file.attempts) {
        if (attempt.run.outcome == Outcome::fail && file.counts(attempt) &&
            source.is_own(attempt.stamp.station) && failed_in.insert(attempt.run.jig.name).second &&
            !doubt_of_jig(source, attempt).empty() && standing_stop(source, attempt.run.jig.name)) {
            file.stopped_sockets.push_back(attempt.run.jig.name);
        }
    }
    file.abandoned = !file.open.all().empty() && file.kept_here && source.is_idle(file.lot.id);
    for (std::size_t at = 0; at < file.open.all().size(); ++at) {
        file.attempts.push_back(unended(file, at));
    }
    return file;
}

} // namespace

std::string find_lot_id(const RecordSource& source, std::string_view typed) {
    std::string id = checked_text(typed, say("The lot's id"));
    std::ranges::transform(id, id.begin(), [](char c) {
        return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c;
    });
    if (id.empty() || id.size() > 8 || id.find_first_not_of("0123456789") != std::string::npos) {
        return has_lot(source, id) ? id : "";
    }
    Words matching;
    source.each({.kinds = {RecordKind::lot}, .keys_only = true}, [&](const Record& record) {
        if (answers_to(record.lot, id)) {
            matching.push_back(record.lot);
        }
        return true;
    });
    Words own;
    std::ranges::copy_if(matching, std::back_inserter(own), [&](const std::string& lot) {
        return source.is_own(
            source.first({.kinds = {RecordKind::lot}, .lot = lot}).value().stamp.station);
    });
    matching = own.empty() ? matching : own;
    if (matching.size() > 1) {
        throw InputError(say("{} could be any of {}. Give the whole id.", id, join(matching)));
    }
    return matching.empty() ? "" : matching.front();
}

LotState load_lot_state(const RecordSource& source, std::string_view id) {
    LotState state(opened_lot(source, id));
    read_on(source, state, {});
    return state;
}

LotFile load_lot(const RecordSource& source, std::string_view id) {
    return load_file(source, id, false);
}

LotFile load_lot_defects(const RecordSource& source, std::string_view id) {
    return load_file(source, id, true);
}

void refresh(const RecordSource& source, LotState& state) {
    if (state.read_to == 0 || state.revision != source.revision_of(state.lot.id)) {
        state = load_lot_state(source, state.lot.id);
    } else {
        read_on(source, state, {});
    }
}

void refresh(const RecordSource& source, LotFile& file) {
    file = load_lot(source, file.lot.id);
}

void each_attempt(const RecordSource& source, const LotState& state,
                  const std::function<bool(const UnitRecord&)>& visit) {
    int number = 0;
    bool wanted = true;
    source.each({.kinds = {RecordKind::unit}, .lot = state.lot.id}, [&](const Record& record) {
        if (record.order <= state.read_to && record.is_intact()) {
            auto unit = decoded<UnitRecord>(record);
            unit.number = ++number;
            wanted = visit(unit);
        }
        return wanted;
    });
    for (std::size_t at = 0; wanted && at < state.open.all().size(); ++at) {
        wanted = visit(unended(state, at));
    }
}

UnitRecord load_attempt(const RecordSource& source, const LotState& state, int number) {
    std::optional<UnitRecord> found;
    each_attempt(source, state, [&](const UnitRecord& unit) {
        found = unit.number == number ? std::optional(unit) : std::nullopt;
        return !found;
    });
    if (!found) {
        throw InputError(say("Lot {} has no attempt {}.", state.lot.id, number));
    }
    return *found;
}

int attempt_number(const RecordSource& source, const LotState& state, const std::string& id) {
    int number = 0;
    each_attempt(source, state, [&](const UnitRecord& unit) {
        number = unit.stamp.id == id ? unit.number : 0;
        return number == 0;
    });
    return number;
}

UnitRecord load_attempt(const RecordSource& source, const std::string& id) {
    const auto record = source.first({.id = id});
    if (!record) {
        throw StorageError(
            say("The attempt {} is missing from the records. Run lcdqc db verify.", id));
    }
    return decoded<UnitRecord>(record->intact());
}

} // namespace lcdqc
