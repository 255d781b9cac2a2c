#include "db/record.hpp"

#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"

#include <fmt/core.h>
#include <sodium.h>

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

Phrase ChainBreak::words() const {
    return first == last ? say("record {} was removed", first)
                         : say("records {} to {} were removed", first, last);
}

std::optional<Record> RecordSource::first(const RecordQuery& query) const {
    std::optional<Record> found;
    each(query, [&](const Record& record) {
        found = record;
        return false;
    });
    return found;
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

std::string new_uuid(std::int64_t milliseconds) {
    const auto time = static_cast<std::uint64_t>(milliseconds);
    const std::uint64_t high = random_seed();
    return fmt::format("{:08x}-{:04x}-7{:03x}-{:04x}-{:012x}", (time >> 16) & 0xFFFFFFFF,
                       time & 0xFFFF, high & 0xFFF, 0x8000 | ((high >> 12) & 0x3FFF),
                       random_seed() >> 16);
}

} // namespace lcdqc
