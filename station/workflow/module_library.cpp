#include "station/workflow/module_library.hpp"

#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "inspection/spec/catalogue.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/encoding.hpp"
#include "inspection/text/setting.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/content/spec_sheet.hpp"
#include "reports/content/wording.hpp"
#include "station/workflow/people.hpp"

#include <algorithm>
#include <filesystem>

namespace lcdqc {
namespace {

std::string own_files_digest(const ModuleSpec& spec) {
    const auto parts = built_in_parts();
    std::string digest;
    for (const auto& file : spec.source.files) {
        if (std::ranges::count(parts, file.text, &SpecFile::text) == 0) {
            digest = sha256_of_fields({digest, file.text});
        }
    }
    return digest;
}

std::optional<Catalogue::Entry> entry_of(const Catalogue& catalogue, std::string_view model) {
    const auto& all = catalogue.entries();
    const auto found = std::ranges::find(
        all, keyword(model), [](const Catalogue::Entry& each) { return keyword(each.model); });
    return found == all.end() ? std::nullopt : std::optional(*found);
}

void add_spec(Session& session, Database::Transaction& transaction, const ModuleSpec& spec,
              std::optional<SpecChange::Kind> change) {
    if (const auto frozen = entry_for_new(session.db, spec.source)) {
        transaction.append(*frozen, {session.name()});
    }
    if (change) {
        transaction.append(entry_for(SpecChange{{},
                                                *change,
                                                spec.model,
                                                spec.revision,
                                                spec.source.digest(),
                                                own_files_digest(spec)}),
                           change == SpecChange::Kind::use_once ? Author{session.name()}
                                                                : session.author(Role::qa));
    }
}

/// Copies the spec's font, if it has one, to where the station will look for it.
void install_font(const ModuleSpec& spec, const std::string& folder) {
    const std::string& name = spec.characters.font_file;
    if (name.empty()) {
        return;
    }
    const Catalogue installed(folder);
    for (const auto& entry : installed.entries()) {
        if (entry.path.empty() || keyword(entry.model) == keyword(spec.model)) {
            continue;
        }
        if (const CharacterSet other = check_spec(entry.path).spec.characters;
            other.font_file == name && other.font != spec.characters.font) {
            throw InputError(say("{} already uses another font of the name {}. Rename this one.",
                                 entry.model, name));
        }
    }
    const std::string target = (std::filesystem::path(folder) / name).string();
    const SpecFile& font = spec.source.files.back();
    if (std::error_code error;
        !std::filesystem::exists(target, error) || read_text(target) != font.text) {
        write_whole_file(target, font.text);
    }
}

} // namespace

PlantSpecs plant_specs(const Database& station) {
    return station.sync_state("heard").empty() ? PlantSpecs{} : load_approved_specs(station);
}

Catalogue catalogue_of(const Database& station, const std::string& folder) {
    return Catalogue(folder, plant_specs(station));
}

std::string install_module(Session& session, const std::string& path, const std::string& folder) {
    static_cast<void>(session.author(Role::qa));
    return install_module(session, check_spec(path), folder);
}

std::string install_module(Session& session, const SpecReading& reading,
                           const std::string& folder) {
    namespace fs = std::filesystem;
    static_cast<void>(session.author(Role::qa));
    const ModuleSpec& spec = reading.faultless();
    const SpecFile& own = spec.source.files.front();
    const Setting root = Setting::parse(own.name, own.text);
    for (const auto& part : root.texts_or_none("use")) {
        if (folded(part).ends_with(".toml") && !fs::exists(fs::path(folder) / part)) {
            root["use"].refuse(
                say("names {}, which is not in {}. Copy it there first.", part, folder));
        }
    }
    const auto earlier = entry_of(Catalogue(folder), spec.model);
    std::string target = earlier && !earlier->path.empty()
                             ? earlier->path
                             : (fs::path(folder) / (keyword(spec.model) + ".toml")).string();
    std::error_code ignored;
    fs::create_directories(folder, ignored);
    Database::Transaction transaction(session.db);
    install_font(spec, folder);
    write_whole_file(target, own.text);
    // Read from its new place, since the parts that it uses are the ones beside it there.
    add_spec(session, transaction, load_spec(target), SpecChange::Kind::approve);
    transaction.commit();
    return target;
}

bool remove_module(Session& session, std::string_view model, const std::string& folder) {
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    const Catalogue catalogue(folder);
    const auto entry = entry_of(catalogue, model);
    const auto ruling = last_spec_ruling(session.db, model);
    if (entry && !entry->path.empty()) {
        add_spec(session, transaction, load_spec(entry->path), SpecChange::Kind::withdraw);
        if (std::error_code error; !std::filesystem::remove(entry->path, error)) {
            throw StorageError(say("{}: cannot write it: {}.", entry->path, error.message()));
        }
    } else if (ruling && ruling->kind == SpecChange::Kind::approve) {
        SpecChange withdrawal = *ruling;
        withdrawal.kind = SpecChange::Kind::withdraw;
        transaction.append(entry_for(withdrawal), by);
    } else {
        throw InputError(
            say("{} is built in, and cannot be removed.", catalogue.find(model).model));
    }
    transaction.commit();
    return entry_of(Catalogue(), model).has_value();
}

std::vector<SpecRevision> spec_history(const RecordSource& source, const std::string& model) {
    const Catalogue built_in;
    std::map<std::string, std::shared_ptr<const ModuleSpec>> standing;
    std::vector<SpecRevision> history;
    for (const auto& change :
         load_spec_changes(source, model.empty() ? std::nullopt : std::optional(keyword(model)))) {
        auto& before = standing[keyword(change.model)];
        if (!before && entry_of(built_in, change.model)) {
            before = std::make_shared<ModuleSpec>(built_in.find(change.model));
        }
        history.push_back({change});
        if (change.kind == SpecChange::Kind::withdraw) {
            before.reset();
            continue;
        }
        const auto after = load_frozen_spec(source, change.spec);
        history.back().differences =
            before ? spec_differences(*before, *after) : std::vector<SpecDifference>{};
        before = change.kind == SpecChange::Kind::approve ? after : before;
    }
    return history;
}

void add_revisions(Document& sheet, const std::vector<SpecRevision>& history) {
    for (const auto& [change, differences] : history) {
        sheet.add_section(say("What {} revision {} changed ({})", change.model, change.revision,
                              signature(change.stamp)),
                          differences_table(differences));
    }
}

bool is_approved(const RecordSource& source, const ModuleSpec& spec) {
    if (const auto ruling = last_spec_ruling(source, spec.model);
        ruling && ruling->kind == SpecChange::Kind::approve) {
        // A plant's spec comes with the built-in parts of the release that approved it.
        return ruling->own_files == own_files_digest(spec) || ruling->spec == spec.source.digest();
    }
    static const auto built_in = [] {
        std::set<std::string> digests;
        const Catalogue catalogue;
        for (const auto& entry : catalogue.entries()) {
            digests.insert(own_files_digest(catalogue.find(entry.model)));
        }
        return digests;
    }();
    return built_in.contains(own_files_digest(spec));
}

void require_approved(const Session& session, const ModuleSpec& spec, bool by_path) {
    if (!people(session.db).empty() && !(by_path && session.may_act_as(Role::qa)) &&
        !is_approved(session.db, spec)) {
        throw InputError(say("This spec of {} is not the one that QA approved. QA can approve it "
                             "(lcdqc modules add) or remove it (lcdqc modules remove).",
                             spec.model));
    }
}

void freeze_approved_spec(Session& session, Database::Transaction& transaction,
                          const ModuleSpec& spec, bool by_path) {
    require_approved(session, spec, by_path);
    add_spec(session, transaction, spec,
             is_approved(session.db, spec) ? std::nullopt
                                           : std::optional(SpecChange::Kind::use_once));
}

} // namespace lcdqc
