#include "station/ui/widgets/tally_panel.hpp"

#include "station/ui/shell/look.hpp"

#include <QPaintEvent>
#include <QPainter>

namespace lcdqc::ui {
namespace {

constexpr int class_height = 58;

Phrase defectives_words(const ClassTally& each) {
    const Phrase name = title_of(each.plan.defect_class);
    return each.known > each.defectives
               ? say("{}: {} defective, {} in all", name, each.defectives, each.known)
               : say("{}: {} defective", name, each.defectives);
}

Phrase sample_words(const ClassTally& each) {
    const SinglePlan& plan = each.plan.single;
    return say("{} of {} · Ac {} · Re {}", each.inspected, plan.n, plan.ac, plan.re);
}

} // namespace

void TallyPanel::set(const Tally& tally) {
    classes_ = tally.classes;
    std::vector<Phrase> lines;
    for (const auto& each : classes_) {
        lines.insert(lines.end(), {defectives_words(each), sample_words(each)});
    }
    setAccessibleDescription(shown(joined(lines, "\n")));
    setFixedHeight(px(class_height) * static_cast<int>(classes_.size()));
    update();
}

void TallyPanel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    int top = 0;
    for (const auto& each : classes_) {
        const Tone tone = each.verdict == ClassVerdict::rejected ? Tone::bad
                          : each.known >= each.plan.single.re    ? Tone::warning
                                                                 : Tone::plain;
        painter.setPen(ink_of(tone));
        painter.setFont(face(TextSize::body));
        painter.drawText(0, top, width(), px(22), Qt::AlignVCenter, shown(defectives_words(each)));
        paint_bar(painter, {0, top + px(24), width(), px(8)},
                  1.0 * each.inspected / std::max(each.plan.single.n, 1), tone);
        painter.setPen(ink_of(Tone::faint));
        painter.setFont(face(TextSize::small));
        painter.drawText(0, top + px(33), width(), px(20), Qt::AlignVCenter,
                         shown(sample_words(each)));
        top += px(class_height);
    }
}

} // namespace lcdqc::ui
