#pragma once

class QWidget;

namespace lcdqc::ui {

/// Lets a finger drag the viewport of a scroll area. QScroller would leak a gesture recogniser for
/// every screen.
void scroll_by_touch(QWidget* viewport);

} // namespace lcdqc::ui
