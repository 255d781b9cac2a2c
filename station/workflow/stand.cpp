#include "station/workflow/stand.hpp"

#include "fixtures/sim/simulated_jig.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/pace.hpp"

#include <thread>

namespace lcdqc {

Stand::Stand(std::string name, const StandOptions& options)
    : name_(std::move(name)), simulated_(true), camera_(options.camera || options.keep_frames),
      keep_frames_(options.keep_frames) {}

Stand::Stand(std::unique_ptr<Jig> real)
    : name_(real->identity().name), simulated_(false), camera_(real->camera() != nullptr),
      jig_(std::move(real)) {}

Stand::~Stand() = default;

JigPapers Stand::papers() const {
    return {name_, simulated_ ? std::nullopt : jig_->calibration_due()};
}

void Stand::require_visible(const std::string& fault) const {
    if (!camera_ && parse_fault(fault).needs_camera()) {
        throw InputError(say("The fault {} needs the simulated jig's camera.", fault),
                         {"--camera"});
    }
}

Jig& Stand::seat(const ModuleSpec& spec, std::optional<std::uint64_t> seed, const Words& faults) {
    if (!simulated_) {
        if (!faults.empty()) {
            throw InputError(say("Faults can be given only to the simulated jig."));
        }
        return *jig_;
    }
    Specimen specimen =
        seed ? varied_specimen(spec, *seed, Spread::production) : typical_specimen(spec);
    for (const auto& fault : faults) {
        inject(specimen, spec, fault);
        require_visible(fault);
    }
    SimulatedJigOptions options{.keep_frames = keep_frames_, .name = name_};
    if (camera_) {
        options.camera = seed ? reseated_view(spec.glass, *seed) : typical_view(spec.glass);
    }
    auto jig = std::make_unique<SimulatedJig>(spec, specimen, options);
    earlier_ = now();
    module_ = &jig->module();
    jig_ = std::move(jig);
    return *jig_;
}

Duration Stand::now() const {
    return earlier_ + (jig_ ? jig_->clock().now() : Duration{});
}

void Stand::follow(Pace* pace, int socket) {
    earlier_ = pace != nullptr ? earlier_ - now() : earlier_;
    pace_ = pace;
    socket_ = socket;
}

void Stand::keep_pace() {
    if (pace_ != nullptr) {
        pace_->await(socket_, now());
    }
}

void Stand::idle() {
    if (pace_ != nullptr) {
        earlier_ = earlier_ + (pace_->idle(socket_) - now());
    } else {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
}

} // namespace lcdqc
