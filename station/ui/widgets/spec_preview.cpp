#include "station/ui/widgets/spec_preview.hpp"

#include "fixtures/display/rom.hpp"
#include "reports/drawings/glass_plan.hpp"
#include "reports/drawings/module_drawings.hpp"
#include "station/ui/shell/look.hpp"
#include "station/ui/widgets/canvas.hpp"

namespace lcdqc::ui {
namespace {

/// The characters from "A" on, as many as the glass holds.
DotImage sample_picture(const ModuleSpec& spec) {
    DotImage image(spec.layout);
    int code = 'A';
    for (Glyph& cell : image.cells) {
        cell = usual_glyph(spec.characters, code);
        code = code == 'z' ? 'A' : code == 'Z' ? 'a' : code + 1;
    }
    return image;
}

} // namespace

SpecPreview::SpecPreview()
    : glass_(new Canvas), connector_(new Canvas), summary_(make_label()),
      details_(make_label({}, TextSize::small)) {
    QBoxLayout* column = make_column(this);
    glass_->setObjectName("glass");
    glass_->setFixedHeight(px(96));
    connector_->setFixedHeight(px(64));
    summary_->setObjectName("summary");
    column->addWidget(glass_);
    column->addWidget(connector_);
    column->addWidget(summary_);
    column->addWidget(details_);
    column->addStretch();
}

void SpecPreview::show_spec(const ModuleSpec& spec, const std::vector<Phrase>& mistakes) {
    glass_->set(GlassPlan(spec).drawn(sample_picture(spec)));
    connector_->set(spec.pins.empty() ? Drawing{} : connector_drawing(spec));
    std::vector<Phrase> lines;
    for (const auto& each : mistakes.empty() ? spec.assumptions : mistakes) {
        lines.push_back(mistakes.empty() ? say("- {}.", each) : each);
    }
    if (mistakes.empty()) {
        set_label(summary_, say("✓ Ready to try"), Tone::good);
    } else {
        set_label(summary_, say("✗ {} to mend", mistakes.size()), Tone::bad);
    }
    set_label(details_, joined(lines, "\n"), mistakes.empty() ? Tone::faint : Tone::plain);
}

} // namespace lcdqc::ui
