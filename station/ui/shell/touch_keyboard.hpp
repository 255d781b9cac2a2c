#pragma once

#include <QWidget>

namespace lcdqc::ui {

/// Keys on the screen, which type into whichever field has the focus.
class TouchKeyboard : public QWidget {
public:
    /// `hide_me` is for its own key that puts it away.
    TouchKeyboard(bool digits_only, const std::function<void()>& hide_me);

private:
    bool lower_case_ = false;
};

} // namespace lcdqc::ui
