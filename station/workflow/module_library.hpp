#pragma once

#include "inspection/records/logbook.hpp"
#include "inspection/spec/catalogue.hpp"
#include "inspection/spec/spec_differences.hpp"
#include "reports/document/document.hpp"
#include "station/workflow/session.hpp"

// Which specs a station's lots are opened on. Each change is a record, with the spec's whole text.

namespace lcdqc {

/// What the station's plant has ruled. Nothing for a station that has none, whose folder decides.
PlantSpecs plant_specs(const Database& station);
Catalogue catalogue_of(const Database& station, const std::string& folder);

/// By QA. Checks a spec file, approves it, and copies it and its font into the station's module
/// folder, in place of any earlier file for that model. Returns the copy's path.
std::string install_module(Session& session, const std::string& path, const std::string& folder);
std::string install_module(Session& session, const SpecReading& reading, const std::string& folder);
/// By QA. Withdraws a model's spec, and deletes its file from the folder. Returns whether a
/// built-in spec applies from now on.
bool remove_module(Session& session, std::string_view model, const std::string& folder);

/// A change of a model's spec, and how that differs from the one that stood before.
struct SpecRevision {
    SpecChange change;
    std::vector<SpecDifference> differences;
};
/// Oldest first, for one model or all.
std::vector<SpecRevision> spec_history(const RecordSource& source, const std::string& model = {});
void add_revisions(Document& sheet, const std::vector<SpecRevision>& history);

/// Whether it is the spec that QA last approved for its model, or else the built-in one.
bool is_approved(const RecordSource& source, const ModuleSpec& spec);
/// Throws InputError for any other spec, unless the station has no accounts, or QA named its file.
void require_approved(const Session& session, const ModuleSpec& spec, bool by_path);
/// The same check. Then stores the spec if it is new, and any use of one that is not approved.
void freeze_approved_spec(Session& session, Database::Transaction& transaction,
                          const ModuleSpec& spec, bool by_path);

} // namespace lcdqc
