#include "station/ui/unit/round.hpp"

#include "inspection/records/kept_evidence.hpp"
#include "inspection/text/digest.hpp"

namespace lcdqc::ui {

Round::Round(Phrase title, const ModuleSpec& module, RoundPrompt asked, WindowOperator& by)
    : heading(std::move(title)), spec(module), person(by), prompt_(std::move(asked)) {}

void Round::enter(const VisualInspection& changed, const std::string& photo_digest) {
    require_enterable(spec, prompt_.kept, changed);
    prompt_.found = changed;
    person.enter(changed, photo(photo_digest).empty() ? Words{} : Words{photo(photo_digest)});
}

void Round::keep(const Finding& finding, std::optional<std::size_t> index) {
    VisualInspection changed = found();
    (index ? changed.findings.at(*index) : changed.findings.emplace_back()) = finding;
    enter(changed, finding.photo);
}

void Round::remove(std::size_t index) {
    VisualInspection changed = found();
    const Finding finding = changed.findings.at(index);
    changed.findings.erase(changed.findings.begin() + static_cast<std::ptrdiff_t>(index));
    enter(changed);
    removed_.push_back(finding);
}

void Round::undo_removal() {
    keep(removed_.back(), std::nullopt);
    removed_.pop_back();
}

bool Round::is_at(const Finding& finding, Area area) const {
    return finding.criterion == other_defect ||
           spec.cosmetic.criterion(finding.criterion).area == area;
}

void Round::set_readings(const HandReadings& readings) {
    enter({found().findings, {}, readings});
}

std::string Round::add_photo(const std::string& bytes) {
    return photos_.insert_or_assign(sha256(bytes), bytes).first->first;
}

std::string Round::photo(const std::string& digest) const {
    return photos_.contains(digest) ? photos_.at(digest) : "";
}

std::pair<Phrase, Tone> finding_verdict(int index, const std::vector<Defect>& defects) {
    for (const auto& defect : defects) {
        if (std::ranges::count(defect.findings, index) > 0) {
            return {say("{} defect: {}", title_of(defect.defect_class), defect.reason), Tone::bad};
        }
    }
    return {say("Within the limits"), Tone::good};
}

Phrase limits_text(const Criterion& criterion) {
    return joined(criterion.rules(), "\n");
}

} // namespace lcdqc::ui
