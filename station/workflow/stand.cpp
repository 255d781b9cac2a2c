#include "station/workflow/stand.hpp"

#include "fixtures/real/real_jig.hpp"
#include "fixtures/sim/simulated_jig.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/places.hpp"

namespace lcdqc {

std::string jig_named(const std::string& name) {
    return name == "sim" ? name : read_jig_file(name, places::setting("instruments")).name;
}

Stand::Stand(const std::string& name) : simulated_(name == "sim") {
    if (!simulated_) {
        jig_ = open_real_jig(read_jig_file(name, places::setting("instruments")));
    }
}

Stand::~Stand() = default;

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
    }
    auto jig = std::make_unique<SimulatedJig>(spec, specimen);
    module_ = &jig->module();
    jig_ = std::move(jig);
    return *jig_;
}

} // namespace lcdqc
