#include "inspection/records/looking.hpp"

#include "inspection/text/errors.hpp"
#include "inspection/text/number.hpp"

namespace lcdqc {

int parse_least_look(std::string_view seconds) {
    // STN glass takes about 250 ms to show a picture at all.
    const std::int64_t time = parse_decimal(seconds) / 1000;
    if (time < 300 || time > 10'000) {
        throw InputError(say("A picture's least time must be 0.3 to 10 seconds."));
    }
    return static_cast<int>(time);
}

int parse_check_rate(std::string_view one_in) {
    return parse_count(one_in, 0, 1000);
}

} // namespace lcdqc
