#include "db/record.hpp"

#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"

#include <fmt/core.h>
#include <sodium.h>

#include <algorithm>

namespace lcdqc {

std::string Record::computed_hash() const {
    return sha256_of_fields({previous, stamp.id, stamp.station, stamp.at, stamp.person,
                             stamp.software, kind_name, lot, topic, subject, body});
}

const Record& Record::intact() const {
    if (!is_intact()) {
        throw StorageError(say("{} was altered. Run lcdqc db verify.", label()));
    }
    return *this;
}

Phrase Record::label() const {
    return lot.empty() ? say("record {} ({})", order, kind_name)
                       : say("record {} ({} of lot {})", order, kind_name, lot);
}

std::string Record::turn() const {
    // As the view `log` has it. A fetched record's order is negative.
    constexpr std::int64_t after_own = 1'000'000'000'000'000;
    return stamp.of_release_1_0() ? fmt::format("!{:019}", order < 0 ? after_own - order : order)
                                  : stamp.id;
}

Phrase ChainBreak::words() const {
    return first == last ? say("record {} was removed", first)
                         : say("records {} to {} were removed", first, last);
}

std::int64_t RecordSource::now() const {
    return utc_milliseconds(utc_now());
}

std::optional<Record> RecordSource::first(const RecordQuery& query) const {
    std::optional<Record> found;
    each(query, [&](const Record& record) {
        found = record;
        return false;
    });
    return found;
}

std::vector<Record> RecordSource::in_turn(RecordKind kind,
                                          const std::optional<std::string>& subject) const {
    std::vector<Record> all;
    each({.kinds = {kind}, .subject = subject, .scope = Scope::plant, .page = 256},
         [&](const Record& record) {
             all.push_back(record);
             return true;
         });
    std::ranges::stable_sort(all, &Stamp::precedes, &Record::stamp);
    return all;
}

std::string software_version() {
    return LCDQC_VERSION;
}

std::string random_code(int length) {
    constexpr std::string_view symbols = "ABCDFGHJKMNPQRSTVWXYZ23456789";
    constexpr std::uint32_t letters = 21;
    std::string code;
    for (int at = 0; at < length; ++at) {
        code += symbols[randombytes_uniform(at == 0 ? letters : symbols.size())];
    }
    return code;
}

std::uint64_t random_seed() {
    std::uint64_t seed = 0;
    randombytes_buf(&seed, sizeof seed);
    return seed;
}

std::string new_uuid(std::int64_t milliseconds, const std::string& latest) {
    // RFC 9562, method 1: the 12 bits after the version count within a millisecond.
    const std::string digits =
        latest.size() < 18 ? "0" : latest.substr(0, 8) + latest.substr(9, 4) + latest.substr(15, 3);
    const std::uint64_t tick = std::max<std::uint64_t>(
        static_cast<std::uint64_t>(std::max<std::int64_t>(milliseconds, 0)) << 12,
        std::strtoull(digits.c_str(), nullptr, 16) + 1);
    return fmt::format("{:08x}-{:04x}-7{:03x}-{:04x}-{:012x}", (tick >> 28) & 0xFFFFFFFF,
                       (tick >> 12) & 0xFFFF, tick & 0xFFF, 0x8000 | (random_seed() & 0x3FFF),
                       random_seed() >> 16);
}

} // namespace lcdqc
