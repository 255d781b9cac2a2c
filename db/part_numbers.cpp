#include "db/part_numbers.hpp"

#include "db/codec/codec.hpp"

#include <algorithm>

namespace lcdqc {

Entry entry_for(const PartNumber& number) {
    return {.kind = RecordKind::part_number,
            .subject = part_key(number.number),
            .body = encoded(number)};
}

std::vector<PartNumber> load_part_numbers(const RecordSource& source) {
    std::map<std::string, PartNumber> latest;
    for (const auto& record : source.in_turn(RecordKind::part_number)) {
        // An altered record, which `db verify` names, names no module.
        latest[record.subject] =
            record.is_intact() ? decoded<PartNumber>(record) : PartNumber{.withdrawn = true};
    }
    std::vector<PartNumber> standing;
    for (const auto& [key, number] : latest) {
        if (!number.withdrawn) {
            standing.push_back(number);
        }
    }
    std::ranges::stable_sort(standing, {}, &PartNumber::module);
    return standing;
}

} // namespace lcdqc
