#include "tests/support/rig/stand_in_video.hpp"

#include "fixtures/vision/image_file.hpp"

#include <linux/videodev2.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace lcdqc::test {
namespace {

constexpr unsigned line_bytes = StandInVideo::width * 2 + 32;
constexpr unsigned buffer_bytes = 1 << 20;
constexpr unsigned buffer_count = 3; // Fewer than are asked for, as a driver may give.

/// By ITU-R BT.601, with luma from 16 to 235.
std::string as_yuyv(const Image& image) {
    std::string bytes(std::size_t{line_bytes} * image.height, '\0');
    for (int at = 0; at < image.width * image.height; ++at) {
        const int red = image.rgb[at * 3];
        const int green = image.rgb[at * 3 + 1];
        const int blue = image.rgb[at * 3 + 2];
        char* pair = &bytes[at / image.width * line_bytes + at % image.width * 2];
        pair[0] = static_cast<char>(16 + ((66 * red + 129 * green + 25 * blue + 128) >> 8));
        pair[1] =
            static_cast<char>(128 + ((at % 2 == 0 ? -38 * red - 74 * green + 112 * blue + 128
                                                  : 112 * red - 94 * green - 18 * blue + 128) >>
                                     8));
    }
    return bytes;
}

std::string without_huffman_tables(std::string jpeg) {
    const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(jpeg[at]); };
    for (std::size_t at = 2; byte(at + 1) != 0xDA;) {
        const std::size_t length = 2 + byte(at + 2) * 256U + byte(at + 3);
        if (byte(at + 1) == 0xC4) {
            jpeg.erase(at, length);
        } else {
            at += length;
        }
    }
    return jpeg;
}

} // namespace

StandInVideo::StandInVideo(std::string file, Clock& clock) : file_(std::move(file)), clock_(clock) {
    plug(true);
}

void StandInVideo::look_at(const ModuleSpec& spec, SimulatedModule& module, int socket) {
    CameraView view = typical_view(spec.glass);
    view.width = width;
    view.height = height;
    view.turn = 183;
    view.brightness = 1.8;
    cameras_.erase(socket);
    SimulatedCamera& camera =
        cameras_.try_emplace(socket, spec, module, view, clock_).first->second;
    camera.set_exposure(microseconds(100) * controls.at(V4L2_CID_EXPOSURE_ABSOLUTE).value);
    // The first frame is slow to draw, and would hold up the rig's other work.
    camera.take();
    camera.image();
}

void StandInVideo::advance_to(Duration now) {
    for (auto& [socket, camera] : cameras_) {
        camera.advance_to(now);
    }
}

void StandInVideo::plug(bool in) {
    plugged_ = in;
    opened_ = false;
    streaming_ = false;
    std::filesystem::remove(file_);
    if (in) {
        std::ofstream(file_).put('\0');
        std::filesystem::resize_file(file_, std::size_t{buffer_bytes} * buffer_count);
    }
    controls = {{V4L2_CID_EXPOSURE_AUTO, {V4L2_EXPOSURE_APERTURE_PRIORITY, 0, 3}},
                {V4L2_CID_EXPOSURE_ABSOLUTE, {250, 3, 2047}},
                {V4L2_CID_EXPOSURE_AUTO_PRIORITY, {1, 0, 1}},
                {V4L2_CID_AUTO_WHITE_BALANCE, {1, 0, 1}},
                {V4L2_CID_WHITE_BALANCE_TEMPERATURE, {4000, 2000, 6500}},
                {V4L2_CID_FOCUS_AUTO, {1, 0, 1}},
                {V4L2_CID_FOCUS_ABSOLUTE, {0, 0, 250, 5}}};
}

int StandInVideo::set_control(const v4l2_control& wanted) {
    const auto is = [&](unsigned id, int value) { return controls.at(id).value == value; };
    if (!controls.contains(wanted.id)) {
        return EINVAL;
    }
    if ((wanted.id == V4L2_CID_EXPOSURE_ABSOLUTE &&
         !is(V4L2_CID_EXPOSURE_AUTO, V4L2_EXPOSURE_MANUAL)) ||
        (wanted.id == V4L2_CID_FOCUS_ABSOLUTE && is(V4L2_CID_FOCUS_AUTO, 1)) ||
        (wanted.id == V4L2_CID_WHITE_BALANCE_TEMPERATURE && is(V4L2_CID_AUTO_WHITE_BALANCE, 1))) {
        return EACCES;
    }
    if (Control& control = controls.at(wanted.id); wanted.id != deaf_control) {
        control.value =
            std::clamp(wanted.value / control.step * control.step, control.least, control.most);
    }
    for (auto& [socket, camera] : cameras_) {
        camera.set_exposure(microseconds(100) * controls.at(V4L2_CID_EXPOSURE_ABSOLUTE).value);
    }
    return 0;
}

int StandInVideo::set_format(v4l2_pix_format& format) {
    mjpeg_ = format.pixelformat == V4L2_PIX_FMT_MJPEG;
    format = {width,
              static_cast<unsigned>(frame_height()),
              mjpeg_ ? V4L2_PIX_FMT_MJPEG : V4L2_PIX_FMT_YUYV,
              V4L2_FIELD_NONE,
              mjpeg_ ? 0 : line_bytes,
              buffer_bytes};
    return streaming_ ? EBUSY : 0;
}

std::string StandInVideo::encoded(const Image& image) const {
    return mjpeg_ ? without_huffman_tables(jpeg_of(image)) : as_yuyv(image);
}

int StandInVideo::dequeue(v4l2_buffer& buffer) {
    if (!streaming_ || queued_.empty() ||
        std::ranges::any_of(cameras_, [](auto& each) { return !each.second.has_frame(); })) {
        return streaming_ ? EAGAIN : EINVAL;
    }
    Duration began = clock_.now();
    Image frame(width, frame_height());
    for (auto& [socket, camera] : cameras_) {
        began = std::min(began, camera.take());
        std::ranges::copy(camera.image().rgb,
                          frame.rgb.begin() + socket * std::ssize(camera.image().rgb));
    }
    timespec now{};
    ::clock_gettime(CLOCK_MONOTONIC, &now);
    const std::int64_t stamp =
        now.tv_sec * 1'000'000 + (now.tv_nsec - (clock_.now() - began).millionths) / 1000;
    std::string bytes = encoded(frame);
    bytes.resize(++frames_ % 11 == 0 ? bytes.size() / 2 : bytes.size());
    buffer.index = queued_.front();
    queued_.pop_front();
    std::fstream(file_).seekp(buffer.index * buffer_bytes).write(bytes.data(), std::ssize(bytes));
    buffer.bytesused = static_cast<unsigned>(bytes.size());
    buffer.timestamp = {stamp / 1'000'000, stamp % 1'000'000};
    buffer.flags = V4L2_BUF_FLAG_TIMESTAMP_MONOTONIC | V4L2_BUF_FLAG_TSTAMP_SRC_SOE;
    const bool locked = controls.at(V4L2_CID_EXPOSURE_AUTO).value == V4L2_EXPOSURE_MANUAL &&
                        controls.at(V4L2_CID_AUTO_WHITE_BALANCE).value == 0 &&
                        controls.at(V4L2_CID_FOCUS_AUTO).value == 0;
    frames_while_unlocked += locked ? 0 : 1;
    return 0;
}

int StandInVideo::ioctl(IoctlMessage& message) {
    opened_ |= message.request == VIDIOC_QUERYCAP;
    if (!plugged_ || !opened_) {
        return ENODEV;
    }
    switch (message.request) {
    case VIDIOC_QUERYCAP:
        // Whoever had it before has closed it.
        streaming_ = false;
        return with_argument<v4l2_capability>(message, [](auto& abilities) {
            abilities = {"uvcvideo", "Stand-in camera"};
            abilities.device_caps = V4L2_CAP_VIDEO_CAPTURE | V4L2_CAP_STREAMING;
            abilities.capabilities =
                abilities.device_caps | V4L2_CAP_META_CAPTURE | V4L2_CAP_DEVICE_CAPS;
            return 0;
        });
    case VIDIOC_S_FMT:
        return with_argument<v4l2_format>(message,
                                          [&](auto& format) { return set_format(format.fmt.pix); });
    case VIDIOC_S_PARM:
        return with_argument<v4l2_streamparm>(message, [&](auto& rate) {
            rate.parm.capture.timeperframe = {1, mjpeg_ || fast_yuyv ? 30U : 5U};
            return 0;
        });
    case VIDIOC_QUERYCTRL:
        return with_argument<v4l2_queryctrl>(message, [&](auto& range) {
            const Control control = controls.contains(range.id) ? controls.at(range.id) : Control{};
            range = {.id = range.id,
                     .minimum = control.least,
                     .maximum = control.most,
                     .step = control.step};
            return controls.contains(range.id) ? 0 : EINVAL;
        });
    case VIDIOC_G_CTRL:
        return with_argument<v4l2_control>(message, [&](auto& control) {
            control.value = controls.at(control.id).value;
            return 0;
        });
    case VIDIOC_S_CTRL:
        return with_argument<v4l2_control>(
            message, [&](const auto& control) { return set_control(control); });
    case VIDIOC_REQBUFS:
        queued_.clear();
        return with_argument<v4l2_requestbuffers>(message, [](auto& request) {
            request.count = buffer_count;
            return 0;
        });
    case VIDIOC_QUERYBUF:
        return with_argument<v4l2_buffer>(message, [](auto& buffer) {
            buffer.m.offset = buffer.index * buffer_bytes;
            buffer.length = buffer_bytes;
            return buffer.index < buffer_count ? 0 : EINVAL;
        });
    case VIDIOC_QBUF:
        return with_argument<v4l2_buffer>(message, [&](const auto& buffer) {
            queued_.push_back(buffer.index);
            return std::ranges::count(queued_, buffer.index) == 1 ? 0 : EINVAL;
        });
    case VIDIOC_STREAMON:
        // At five frames a second no test would end in its time.
        streaming_ = mjpeg_ || fast_yuyv;
        return streaming_ ? 0 : ENOSPC;
    case VIDIOC_DQBUF:
        return with_argument<v4l2_buffer>(message, [&](auto& buffer) { return dequeue(buffer); });
    default: return ENOTTY;
    }
}

} // namespace lcdqc::test
