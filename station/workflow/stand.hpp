#pragma once

#include "fixtures/jig/jig.hpp"

#include <atomic>
#include <memory>

namespace lcdqc {

class SimulatedModule;

/// What records call the jig that "sim" or a jig file stands for. It touches no hardware.
std::string jig_named(const std::string& name);

/// What is known of a jig without using it.
struct JigPapers {
    std::string name;
    std::optional<std::string> calibration_due; ///< As `Jig` gives it.
};

struct StandOptions {
    bool camera = false; ///< The simulated jig has one. A real jig's file says whether it does.
    bool keep_frames = false; ///< The camera's pictures of good units are kept too.
};

/// The jig that a station tests on: a real one, held for as long as this lives, or the simulated
/// one, in which each unit is a new module.
class Stand {
public:
    /// "sim", or the path of a jig file. Throws InputError or JigError.
    explicit Stand(const std::string& name, const StandOptions& options = {});
    ~Stand();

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
    /// Whether a real jig's start button or pedal is down.
    bool start_pressed() { return !simulated_ && jig_->start_pressed(); }
    /// The unit in the simulated jig, or null.
    [[nodiscard]] const SimulatedModule* simulated_module() const { return module_; }

private:
    bool simulated_;
    std::atomic<bool> camera_;
    bool keep_frames_;
    std::unique_ptr<Jig> jig_;
    const SimulatedModule* module_ = nullptr;
};

} // namespace lcdqc
