#include "station/workflow/stand.hpp"

#include "fixtures/real/real_jig.hpp"
#include "fixtures/sim/simulated_jig.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/places.hpp"

namespace lcdqc {

std::string jig_named(const std::string& name) {
    return name == "sim" ? name : read_jig_file(name, places::setting("instruments")).name;
}

Stand::Stand(const std::string& name, const StandOptions& options)
    : simulated_(name == "sim"), camera_(options.camera || options.keep_frames),
      keep_frames_(options.keep_frames) {
    if (simulated_) {
        return;
    }
    JigFile file = read_jig_file(name, places::setting("instruments"));
    if (file.camera) {
        file.camera->keep_frames |= options.keep_frames;
    } else if (camera_) {
        throw InputError(say("This jig has no camera. Add a [camera] table to its file."));
    }
    camera_ = file.camera.has_value();
    jig_ = open_real_jig(file);
}

Stand::~Stand() = default;

JigPapers Stand::papers() const {
    return simulated_ ? JigPapers{"sim"}
                      : JigPapers{jig_->identity().name, jig_->calibration_due()};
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
    SimulatedJigOptions options{.keep_frames = keep_frames_};
    if (camera_) {
        options.camera = seed ? reseated_view(spec.glass, *seed) : typical_view(spec.glass);
    }
    auto jig = std::make_unique<SimulatedJig>(spec, specimen, options);
    module_ = &jig->module();
    jig_ = std::move(jig);
    return *jig_;
}

} // namespace lcdqc
