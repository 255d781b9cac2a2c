#include "reports/content/signatures.hpp"

#include "inspection/text/local_time.hpp"

namespace lcdqc {

Drawing signature_blocks(const std::vector<Signer>& signers) {
    using enum Shape::Kind;
    constexpr double gap = 12;
    constexpr double height = 84;
    const double width =
        (Drawing::page_width - 2 + gap) / static_cast<double>(signers.size()) - gap;
    const char* faint = ink_of(Tone::faint);
    Drawing blocks{{}, Drawing::page_width, height + 2};
    double x = 1;
    for (const auto& [role, name, at] : signers) {
        blocks.shapes.insert(blocks.shapes.end(),
                             {{box, {{x, 1}, {x + width, height}}, faint},
                              {text_from, {{x + 8, 13}}, faint, "", 10, role},
                              {text_from,
                               {{x + 8, 30}},
                               ink_of(Tone::plain),
                               "",
                               12,
                               shortened(name, static_cast<int>(width / 8))},
                              {line, {{x + 8, 66}, {x + width - 8, 66}}, faint, "", 0.6},
                              {text_from, {{x + 8, 75}}, faint, "", 9, say("Signature")},
                              {text_to,
                               {{x + width - 8, 75}},
                               faint,
                               "",
                               9,
                               at.empty() ? say("Date") : minute_text(at)}});
        x += width + gap;
    }
    return blocks;
}

} // namespace lcdqc
