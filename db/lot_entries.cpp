#include "db/codec/codec.hpp"
#include "db/codec/stored_lot.hpp"
#include "db/lots.hpp"
#include "db/suppliers.hpp"
#include "inspection/text/digest.hpp"

#include <fmt/core.h>

#include <filesystem>

namespace lcdqc {
namespace {

std::string topic_of(const Lot& lot) {
    return supplier_topic(lot.receipt.supplier, lot.spec->model);
}

bool holds(const RecordSource& source, RecordKind kind, const std::string& digest) {
    return source
        .first({.kinds = {kind}, .subject = digest, .keys_only = true, .scope = Scope::chain})
        .has_value();
}

Record last_own(const RecordSource& source, RecordKind kind) {
    Record last;
    source.each({.kinds = {kind}, .newest_first = true}, [&](const Record& record) {
        last = source.is_own(record.stamp.station) ? record : last;
        return last.stamp.id.empty();
    });
    return last;
}

} // namespace

Entry entry_for(const Lot& lot) {
    const StoredLot stored{{},
                           lot.receipt,
                           lot.spec->model,
                           lot.spec->source.digest(),
                           StoredSample::of(lot.plan, lot.draw),
                           std::to_string(lot.seed),
                           lot.plant_heard,
                           lot.spec->revision};
    return {RecordKind::lot, lot.id, topic_of(lot), folded(lot.receipt.lot_number),
            encoded(stored)};
}

Entry packing_entry(const Lot& lot) {
    return {RecordKind::packing, lot.id, "", "", encoded(StoredPacking{*lot.serials})};
}

Entry entry_for(const Lot& lot, const AttemptNote& note) {
    return {note.attempt.empty() ? RecordKind::attempt : RecordKind::evidence, lot.id, "", "",
            encoded(note)};
}

Entry entry_for(const Lot& lot, const UnitRecord& unit) {
    return {RecordKind::unit, lot.id, "", folded(unit.serial), encoded(unit)};
}

Entry entry_for(const Lot& lot, const LotAction& action) {
    using enum LotAction::Kind;
    const bool numbered = action.kind == nonconformance || action.kind == raise;
    // Whether a lot may come back, and how large, is every station's business.
    const bool shared = action.kind == dispose || action.kind == correct;
    return {numbered ? RecordKind::nonconformance : RecordKind::action, lot.id,
            shared ? topic_of(lot) : "", numbered ? action.target : name_of(action.kind),
            encoded(action)};
}

Entry entry_for(const Lot& lot, const Decision& decision) {
    return {RecordKind::decision, lot.id, topic_of(lot), name_of(decision.result.status),
            encoded(decision)};
}

std::optional<Entry> entry_for_new(const RecordSource& source, const SpecSource& spec) {
    if (holds(source, RecordKind::spec, spec.digest())) {
        return std::nullopt;
    }
    SpecSource stored = spec;
    for (auto& file : stored.files) {
        file.name = std::filesystem::path(file.name).filename().string();
    }
    return Entry{.kind = RecordKind::spec, .subject = spec.digest(), .body = encoded(stored)};
}

std::optional<Entry> entry_for_new_photo(const RecordSource& source, std::string_view bytes) {
    const std::string digest = sha256(bytes);
    if (holds(source, RecordKind::photo, digest)) {
        return std::nullopt;
    }
    return Entry{
        .kind = RecordKind::photo, .subject = digest, .body = encoded(StoredPhoto{base64(bytes)})};
}

Entry mode_entry(bool simulated) {
    return {.kind = RecordKind::mode, .subject = simulated ? "simulated" : "real", .body = "{}"};
}

std::string next_number(const std::string& station, const std::string& previous) {
    const Words parts = split(previous, "-");
    const int last = parts.size() < 3 ? 0 : std::stoi(parts[parts.size() - 2]);
    return fmt::format("{}-{:04}-{}", station.substr(0, 4), last + 1, random_code(3));
}

bool answers_to(const std::string& number, std::string_view typed) {
    const std::string wanted = folded(typed);
    const Words parts = split(number, "-");
    const auto bare = [](const std::string& digits) {
        return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
    };
    return wanted == folded(number) ||
           (parts.size() >= 3 && bare(wanted) == bare(parts[parts.size() - 2]));
}

std::string last_lot_id(const RecordSource& source) {
    return last_own(source, RecordKind::lot).lot;
}

std::string last_nonconformance(const RecordSource& source) {
    return last_own(source, RecordKind::nonconformance).subject;
}

} // namespace lcdqc
