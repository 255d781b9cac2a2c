#include "station/ui/shell/hand_guard.hpp"
#include "tests/support/catch.hpp"

namespace lcdqc::test {

TEST_CASE("a held key's repeats are never fresh, however the server sends them") {
    constexpr int enter = 13;
    ui::HandGuard guard(1);
    CHECK(guard.pressed_afresh(enter, 1000));
    // As presses alone, and as X11's pairs with one stamp.
    CHECK_FALSE(guard.pressed_afresh(enter, 1660));
    guard.released(enter, 1700);
    CHECK_FALSE(guard.pressed_afresh(enter, 1700));
    guard.released(enter, 1740);
    CHECK(guard.pressed_afresh(enter, 1800));
}

TEST_CASE("a press is judged by when it was made, on a server with any clock") {
    const std::uint64_t zero = GENERATE(0ULL, 123'456'789ULL, 0xFFFFFFFFULL - 10'200);
    const auto stamp = [&](std::int64_t time) { return (zero + time) & 0xFFFFFFFFULL; };
    ui::HandGuard guard(1);
    guard.made_at(stamp(10'000), 10'001);
    guard.asked();
    CHECK_FALSE(guard.had_settled(guard.made_at(stamp(10'100), 10'101)));
    guard.painted(12'000);
    // It was made a second before the screen was painted, and waited three in a queue.
    CHECK_FALSE(guard.was_painted(guard.made_at(stamp(11'000), 14'000)));
    CHECK_FALSE(guard.had_settled(guard.made_at(stamp(12'200), 14'001)));
    CHECK(guard.had_settled(guard.made_at(stamp(12'600), 14'002)));
}

TEST_CASE("a server whose clock runs slow does not lock the operator out") {
    ui::HandGuard guard(1);
    constexpr std::int64_t day = 86'400'000;
    guard.made_at(5, 1'000'000);
    // A poor crystal loses 100 ppm, which is 8.64 s a day.
    CHECK(guard.made_at(5 + day - 8640, 1'000'000 + day) == 1'000'000 + day);
}

TEST_CASE("the LF after a scanner's CR is no second Enter") {
    ui::HandGuard guard(1);
    CHECK_FALSE(guard.doubles_enter(1000, true));
    CHECK(guard.doubles_enter(1040, false));
    CHECK_FALSE(guard.doubles_enter(2000, true));
    CHECK_FALSE(guard.doubles_enter(2600, false));
}

} // namespace lcdqc::test
