#include "station/ui/widgets/tally_panel.hpp"

#include "station/ui/shell/look.hpp"

#include <QPaintEvent>
#include <QPainter>

namespace lcdqc::ui {
namespace {

Phrase defectives_words(const ClassTally& each) {
    const Phrase name = title_of(each.plan.defect_class);
    return each.known > each.defectives
               ? say("{}: {} defective, {} in all", name, each.defectives, each.known)
               : say("{}: {} defective", name, each.defectives);
}

Phrase sample_words(const ClassTally& each) {
    const SampleStage& plan = each.limits();
    return say("{} of {} · Ac {} · Re {}", each.inspected, plan.n, ac_text(plan), plan.re);
}

/// A class with stages has a further line, which names the one that it is in.
int height_of(const ClassTally& each) {
    return px(each.stage_words().empty() ? 58 : 76);
}

} // namespace

void TallyPanel::set(const Tally& tally) {
    classes_ = tally.classes;
    std::vector<Phrase> lines;
    int all = 0;
    for (const auto& each : classes_) {
        lines.insert(lines.end(), {defectives_words(each), sample_words(each), each.stage_words()});
        all += height_of(each);
    }
    setAccessibleDescription(shown(joined(lines, "\n")));
    setFixedHeight(all);
    update();
}

void TallyPanel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    int top = 0;
    for (const auto& each : classes_) {
        const Tone tone = each.verdict == ClassVerdict::rejected ? Tone::bad
                          : each.reaches_re()                    ? Tone::warning
                                                                 : Tone::plain;
        painter.setPen(ink_of(tone));
        painter.setFont(face(TextSize::body));
        painter.drawText(0, top, width(), px(22), Qt::AlignVCenter, shown(defectives_words(each)));
        paint_bar(painter, {0, top + px(24), width(), px(8)},
                  1.0 * each.inspected / std::max(each.limits().n, 1), tone);
        painter.setPen(ink_of(Tone::faint));
        painter.setFont(face(TextSize::small));
        painter.drawText(0, top + px(33), width(), px(20), Qt::AlignVCenter,
                         shown(sample_words(each)));
        painter.drawText(0, top + px(51), width(), px(20), Qt::AlignVCenter,
                         shown(capitalised(each.stage_words())));
        top += height_of(each);
    }
}

} // namespace lcdqc::ui
