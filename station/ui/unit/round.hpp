#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/window_operator.hpp"

namespace lcdqc::ui {

/// What the operator has entered on the way round a module. Its screens share it, and it hands each
/// change to the attempt, which stores it.
class Round {
public:
    Round(Phrase title, const ModuleSpec& module, RoundPrompt asked, WindowOperator& by);

    [[nodiscard]] const VisualInspection& found() const { return prompt_.found; }
    [[nodiscard]] const RoundPrompt& prompt() const { return prompt_; }

    // Each throws InputError if it drops what an earlier attempt left.
    /// Adds a finding, or with `index` replaces one.
    void keep(const Finding& finding, std::optional<std::size_t> index);
    void remove(std::size_t index);
    void set_readings(const HandReadings& readings);
    /// Puts back the finding that was removed last.
    void undo_removal();
    [[nodiscard]] bool can_undo_at(Area area) const {
        return !removed_.empty() && is_at(removed_.back(), area);
    }
    /// A defect that the criteria lack is listed at every stop.
    [[nodiscard]] bool is_at(const Finding& finding, Area area) const;

    /// Keeps a file's bytes for a finding to name. Returns its digest.
    std::string add_photo(const std::string& bytes);
    /// "" for one that is only in the records.
    [[nodiscard]] std::string photo(const std::string& digest) const;

    const Phrase heading;
    const ModuleSpec& spec;
    WindowOperator& person;

private:
    void enter(const VisualInspection& changed, const std::string& photo_digest = {});

    RoundPrompt prompt_;
    std::vector<Finding> removed_;
    std::map<std::string, std::string> photos_;
};

/// The defect that a finding is part of, or that it is within the limits.
std::pair<Phrase, Tone> finding_verdict(int index, const std::vector<Defect>& defects);
/// A criterion's limits, a line each.
Phrase limits_text(const Criterion& criterion);

} // namespace lcdqc::ui
