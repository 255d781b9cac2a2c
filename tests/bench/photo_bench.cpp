#include "fixtures/vision/expected_codes.hpp"
#include "fixtures/vision/image_file.hpp"
#include "fixtures/vision/photograph.hpp"
#include "inspection/tables/table.hpp"
#include "inspection/text/encoding.hpp"
#include "tests/bench/bench.hpp"

#include <fmt/core.h>

#include <cmath>
#include <filesystem>
#include <future>
#include <random>

namespace lcdqc::bench {
namespace {

struct LabelledPhoto {
    std::string name;
    Image image;
    Expectation expected;
    bool good;
};

std::vector<LabelledPhoto> labelled_photos(const std::filesystem::path& folder) {
    const std::string index = folder / "index.csv";
    const TableLayout layout{
        {{"file"}, {"columns"}, {"rows"}, {"codes"}, {"grade"}, {"custom_dots"}, {"notes"}},
        {"file"},
        10'000};
    std::vector<LabelledPhoto> photos;
    for (const auto& row : read_table(load_table_file(index), layout).rows) {
        const std::string custom = row.text("custom_dots");
        photos.push_back(
            {row.text("file"), read_image(folder / row.text("file")).image,
             parse_codes(row.text("codes"),
                         parse_layout(row.text("columns") + "x" + row.text("rows")),
                         {.rom = RomCode::a00},
                         custom.empty() ? std::nullopt : std::optional(parse_glyph(custom))),
             row.text("grade") == "good"});
    }
    return photos;
}

std::uint8_t* pixel_of(Image& image, Pixel at) {
    const auto x = std::clamp(std::lround(at.x), 0L, image.width - 1L);
    const auto y = std::clamp(std::lround(at.y), 0L, image.height - 1L);
    return &image.rgb[(y * image.width + x) * 3];
}

/// Covers a dot with a copy of the nearest one that is in the other state. False if none is near
/// enough to be lit alike.
bool paint_over(Image& image, const DotGrid& grid, const Expectation& shown, Dot dot) {
    const GridPlace to = grid.centre_of(dot);
    std::optional<GridPlace> from;
    double nearest = 8;
    for (int at = 0; at < shown.dots.width() * shown.dots.height(); ++at) {
        const Dot other{at % shown.dots.width(), at / shown.dots.width()};
        const GridPlace place = grid.centre_of(other);
        const double distance = std::hypot(place.x - to.x, place.y - to.y);
        if (shown.dots.on(other) != shown.dots.on(dot) && distance < nearest &&
            !shown.skipped.contains(shown.dots.cell_of(other))) {
            nearest = distance;
            from = place;
        }
    }
    Image before = image;
    for (int at = 0; from && at < 40 * 40; ++at) {
        const int row = at / 40;
        const GridPlace offset{(at % 40 - 19.5) / 44, (row - 19.5) / 44};
        std::copy_n(pixel_of(before, grid.pixel_at({from->x + offset.x, from->y + offset.y})), 3,
                    pixel_of(image, grid.pixel_at({to.x + offset.x, to.y + offset.y})));
    }
    return from.has_value();
}

struct Flips {
    int tried = 0;
    int missed = 0;
};

/// Flips seeded dots one at a time, in the photograph or in what is expected of it.
Flips try_flips(const LabelledPhoto& photo, const DotGrid& grid, bool paint) {
    std::minstd_rand choice(1);
    const DotImage& dots = photo.expected.dots;
    Flips flips;
    while (flips.tried < 100) {
        const Dot dot{static_cast<int>(choice() % dots.width()),
                      static_cast<int>(choice() % dots.height())};
        Image image = photo.image;
        Expectation expected = photo.expected;
        // Every other dot is one that is on, though most dots are off.
        if (expected.skipped.contains(dots.cell_of(dot)) ||
            dots.on(dot) != (flips.tried % 2 == 0) ||
            expected.also_right->cells[dots.cell_of(dot)] != dots.cells[dots.cell_of(dot)] ||
            (paint && !paint_over(image, grid, expected, dot))) {
            continue;
        }
        if (!paint) {
            expected.dots.set(dot, !dots.on(dot));
            expected.also_right->set(dot, !dots.on(dot));
        }
        ++flips.tried;
        if (const DotCalls calls = judge_photograph(image, expected).calls;
            calls != DotCalls{{dot}, {}}) {
            ++flips.missed;
            fmt::print("  {}, dot {}.{} {}: {} wrong and {} unsure\n", photo.name, dot.column,
                       dot.row, paint ? "painted over" : "expected otherwise", calls.wrong.size(),
                       calls.unsure.size());
        }
    }
    return flips;
}

} // namespace

void photographs() {
    const char* folder = std::getenv("LCDQC_PHOTOS");
    if (folder == nullptr ||
        !std::filesystem::exists(std::filesystem::path(folder) / "index.csv")) {
        fmt::print("  Not run: LCDQC_PHOTOS names no folder of photographs with an index.csv.\n");
        return;
    }
    int good_not_passed = 0;
    double slowest = 0;
    std::array<Flips, 2> flips;
    for (const auto& photo : labelled_photos(folder)) {
        PhotoVerdict verdict;
        const double time =
            milliseconds_of([&] { verdict = judge_photograph(photo.image, photo.expected); });
        slowest = std::max(slowest, time);
        std::string what =
            photo.name + (photo.good ? ", good: " : ", hard: ") + name_of(verdict.outcome);
        what +=
            verdict.grid ? fmt::format(", {} unsure", verdict.calls.unsure.size()) : ", not found";
        for (const Dot& dot : verdict.calls.wrong) {
            what += fmt::format(", {}.{} wrong", dot.column, dot.row);
        }
        figure(what, time, "ms");
        good_not_passed += photo.good && verdict.outcome != PhotoOutcome::pass ? 1 : 0;
        if (photo.good && verdict.grid) {
            auto painted = std::async(std::launch::async, try_flips, photo, *verdict.grid, true);
            const std::array both{try_flips(photo, *verdict.grid, false), painted.get()};
            for (std::size_t way = 0; way < both.size(); ++way) {
                flips[way] = {flips[way].tried + both[way].tried,
                              flips[way].missed + both[way].missed};
            }
        }
    }
    figure("good photographs not passed", good_not_passed, "", 0);
    for (std::size_t way = 0; way < flips.size(); ++way) {
        figure(fmt::format("of {} dots {}, not reported exactly", flips[way].tried,
                           way == 0 ? "expected otherwise" : "painted over"),
               100.0 * flips[way].missed / std::max(1, flips[way].tried), "%", 0.1);
    }
    figure("the slowest photograph", slowest, "ms", 1000);
}

} // namespace lcdqc::bench
