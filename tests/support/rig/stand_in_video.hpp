#pragma once

#include "fixtures/sim/simulated_camera.hpp"
#include "tests/support/rig/wire.hpp"

#include <map>

struct v4l2_buffer;
struct v4l2_control;
struct v4l2_pix_format;

namespace lcdqc::test {

/// A USB camera as Linux's uvcvideo presents it, at its worst. It starts with everything automatic,
/// answers a format that it lacks with another, pads its lines, leaves the Huffman tables out of
/// its JPEG frames, keeps stale frames, and loses part of one frame in eleven.
class StandInVideo {
public:
    static constexpr int width = 800;
    static constexpr int height = 320;

    /// `file` stands for its buffers, and is there while it is plugged in.
    StandInVideo(std::string file, Clock& clock);

    /// Each further socket adds `height` to the frame, below the others.
    void look_at(const ModuleSpec& spec, SimulatedModule& module, int socket = 0);
    [[nodiscard]] int frame_height() const { return height * static_cast<int>(cameras_.size()); }
    void advance_to(Duration now);
    /// Each time that it is plugged in, its controls are as at first.
    void plug(bool in);
    /// Returns an errno, or 0.
    int ioctl(IoctlMessage& message);

    bool fast_yuyv = false;        ///< Otherwise only MJPEG has 30 frames a second.
    unsigned deaf_control = 0;     ///< One that it takes and does not keep.
    int frames_while_unlocked = 0; ///< Given out with an automatic control still on.

    struct Control {
        int value;
        int least;
        int most;
        int step = 1;
    };
    std::map<unsigned, Control> controls;

private:
    int set_control(const v4l2_control& wanted);
    int set_format(v4l2_pix_format& format);
    int dequeue(v4l2_buffer& buffer);
    [[nodiscard]] std::string encoded(const Image& image) const;

    std::string file_;
    Clock& clock_;
    std::map<int, SimulatedCamera> cameras_;
    bool plugged_ = false;
    bool opened_ = false; ///< A descriptor from before it was last plugged in is dead.
    bool streaming_ = false;
    bool mjpeg_ = false;
    std::deque<unsigned> queued_;
    unsigned frames_ = 0;
};

} // namespace lcdqc::test
