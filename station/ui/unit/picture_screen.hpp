#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/window_operator.hpp"
#include "station/ui/widgets/module_drawings.hpp"

#include <QTimer>

namespace lcdqc::ui {

class Canvas;
class PhotoView;

/// Shows what the glass should show, and takes the operator's answer.
class PictureScreen : public Screen {
public:
    PictureScreen(Station& station, const Phrase& heading, const ModuleSpec& spec,
                  WindowOperator& person);

    void show_frame(const FrameOnShow& frame);

private:
    enum class State { asking, advancing, confirmed, marking };

    void enter(State state);
    void offer_marking();
    void send(Answer::Kind kind);
    void toggle_mark();
    void move_cursor(int across, int down);
    void redraw();
    void keyPressEvent(QKeyEvent* event) override;

    Station& station_;
    WindowOperator& person_;
    GlassPlan plan_;
    QLabel* page_title_;
    QLabel* question_;
    PhotoView* spot_; ///< What the camera is unsure of.
    Canvas* expected_;
    Canvas* simulated_ = nullptr;
    QTimer blink_;
    QTimer pace_;
    FrameOnShow frame_;
    State state_ = State::asking;
    bool paused_ = false;
    bool blinked_ = false;
    bool by_character_ = false;
    Answer marks_;
    Dot cursor_;
};

} // namespace lcdqc::ui
