#pragma once

#include "fixtures/jig/jig.hpp"

#include <atomic>
#include <memory>

namespace lcdqc {

class Pace;
class SimulatedModule;

/// What is known of a jig without using it.
struct JigPapers {
    std::string name;
    std::optional<std::string> calibration_due; ///< As `Jig` gives it.
};

struct StandOptions {
    bool camera = false; ///< The simulated jig has one. A real jig's file says whether it does.
    bool keep_frames = false; ///< The camera's pictures of good units are kept too.
};

/// The jig of one socket: a real one, held for as long as this lives, or a simulated one, in which
/// each unit is a new module.
class Stand {
public:
    /// A simulated one.
    explicit Stand(std::string name = "sim", const StandOptions& options = {});
    explicit Stand(std::unique_ptr<Jig> real);
    ~Stand();

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] bool simulated() const { return simulated_; }
    [[nodiscard]] bool has_camera() const { return camera_; }
    /// For the simulated jig, from its next unit on. Any thread may call it.
    void fit_camera(bool fitted) { camera_ = simulated_ ? fitted : has_camera(); }

    /// The jig with the next unit in it. A simulated unit is typical, or varies by the seed, and
    /// has the faults given. `spec` must outlive the next call.
    Jig& seat(const ModuleSpec& spec, std::optional<std::uint64_t> seed = {},
              const Words& faults = {});
    /// Throws InputError for a fault that only a camera is shown, if there is none.
    void require_visible(const std::string& fault) const;
    [[nodiscard]] JigPapers papers() const;
    /// Whether a real jig's button, pedal or lid asks for a start.
    bool start_pressed() { return !simulated_ && jig_->start_pressed(); }
    /// The unit in the simulated jig, or null.
    [[nodiscard]] const SimulatedModule* simulated_module() const { return module_; }

    /// The time on its jig's clock. A simulated one's runs on from unit to unit.
    [[nodiscard]] Duration now() const;
    /// Makes a simulated stand one of several, from time 0, or with null none of them.
    void follow(Pace* pace, int socket);
    /// Lets any simulated socket whose clock is behind this one's go first.
    void keep_pace();
    /// Lets a little time pass.
    void idle();

private:
    std::string name_;
    bool simulated_;
    std::atomic<bool> camera_;
    bool keep_frames_ = false;
    std::unique_ptr<Jig> jig_;
    const SimulatedModule* module_ = nullptr;
    Duration earlier_; ///< Before the present simulated unit.
    Pace* pace_ = nullptr;
    int socket_ = 0;
};

} // namespace lcdqc
