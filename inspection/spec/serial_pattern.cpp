#include "inspection/spec/serial_pattern.hpp"

#include "inspection/text/errors.hpp"

#include <regex>

namespace lcdqc {

bool fits_serial_pattern(const std::string& pattern, const std::string& serial) {
    try {
        // libstdc++'s last flag keeps a pattern such as (a*)*b from taking years.
        const std::regex compiled(pattern, std::regex::ECMAScript | std::regex::icase |
                                               std::regex_constants::__polynomial);
        return std::regex_match(serial, compiled);
    } catch (const std::regex_error&) {
        throw InputError(
            say("\"{}\" is not a regular expression, such as {}.", pattern, "SN[0-9]{4}"));
    }
}

} // namespace lcdqc
