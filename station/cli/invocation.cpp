#include "station/cli/invocation.hpp"

#include "db/lots.hpp"
#include "db/plant/restores.hpp"
#include "db/site.hpp"
#include "inspection/text/encoding.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/wording.hpp"
#include "reports/print/language.hpp"
#include "station/cli/console.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/part_numbers.hpp"
#include "station/workflow/places.hpp"
#include "station/workflow/publishing.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>

namespace lcdqc::cli {

namespace {

void use_site_time(const RecordSource& source) {
    try {
        use_time_zone(load_site(source).time_zone);
    } catch (const StorageError&) {
        use_time_zone(""); // The commands that look into a damaged file must still start.
    }
}

/// Whether it is the very file with which a station syncs, and not a backup or a copy.
bool is_working_file(const std::string& path) {
    try {
        const Database file(
            path, {.if_missing = DatabaseOptions::IfMissing::read_as_empty, .leave_as_is = true});
        return !file.sync_state("heard").empty() &&
               file.sync_state("home") == Database::home_of(path);
    } catch (const StorageError&) {
        return false; // The command's own reading says what is wrong with it.
    }
}

Json with_age(const Json& data, const std::string& offline_since) {
    return offline_since.empty() ? data : extended(data, {{"offline_since", offline_since}});
}

} // namespace

Invocation::Invocation(std::map<std::string, Words> values) : values_(std::move(values)) {}

Invocation::~Invocation() = default;

std::string Invocation::text(const std::string& name, const std::string& fallback) const {
    return has(name) ? values_.at(name).front() : fallback;
}

Words Invocation::texts(const std::string& name) const {
    return has(name) ? values_.at(name) : Words{};
}

int Invocation::count(const std::string& name, int least, int most, int fallback) const {
    return has(name) ? at_place(name, [&] { return parse_count(text(name), least, most); })
                     : fallback;
}

TableFile Invocation::table_file(const std::string& name) const {
    return load_table_file(text(name), text("--encoding"), text("--sheet"));
}

std::string Invocation::model(const std::string& name) {
    std::string typed = text(name);
    if (typed.empty() || folded(typed).ends_with(".toml") ||
        !ModuleNames(catalogue().models()).named(typed).empty()) {
        return typed;
    }
    const Database records(database_path(), {DatabaseOptions::IfMissing::read_as_empty});
    const std::string found = module_names(records, places::modules()).named(typed);
    return found.empty() ? typed : found;
}

std::shared_ptr<const ModuleSpec> Invocation::module(const std::string& name) {
    const std::string named = model(name);
    return std::make_shared<ModuleSpec>(is_spec_file(named) ? load_spec(named)
                                                            : catalogue().find(named));
}

Catalogue Invocation::catalogue() {
    if (asks_plant()) {
        catch_up();
        reads_records_ = true;
    }
    if (database_) {
        return catalogue_of(*database_, places::modules());
    }
    if (std::error_code error; !std::filesystem::exists(database_path(), error)) {
        return Catalogue(places::modules());
    }
    try {
        return catalogue_of(
            Database(database_path(), {.if_missing = DatabaseOptions::IfMissing::read_as_empty,
                                       .leave_as_is = true}),
            places::modules());
    } catch (const StorageError&) {
        // A command that stores something will refuse this file. The others need none.
        return Catalogue(places::modules());
    }
}

std::string Invocation::database_path() const {
    if (has("--db") && text("--db").empty()) {
        throw InputError(say("--db needs a file name."));
    }
    return text("--db", places::database());
}

std::string Invocation::operator_name() const {
    return required_text(text("--operator", places::operator_name()), say("The operator's name"),
                         64);
}

Database& Invocation::database(DatabaseOptions::IfMissing if_missing) {
    if (!database_ || (if_missing != opened_ &&
                       opened_ == DatabaseOptions::IfMissing::read_as_empty && !session_)) {
        if (std::error_code error; !database_ && !has("--plant") && !has("--db") &&
                                   !plant().empty() &&
                                   !std::filesystem::exists(database_path(), error)) {
            console::line(
                say("Warning: this computer has a plant's address, and no records. If they "
                    "are lost, use lcdqc db restore or lcdqc plant replace."));
        }
        database_ = std::make_unique<Database>(database_path(), DatabaseOptions{if_missing});
        opened_ = if_missing;
        use_site_time(*database_);
    }
    return *database_;
}

Database& Invocation::existing_database() {
    const bool named = database_path() != places::data("records.sqlite");
    return named ? database(DatabaseOptions::IfMissing::refuse) : database();
}

bool Invocation::asks_plant() const {
    std::error_code error;
    return !plant().empty() && !has("--from-plant") &&
           std::filesystem::exists(database_path(), error) &&
           (!has("--db") || has("--plant") || is_working_file(database_path()));
}

void Invocation::catch_up(DatabaseOptions::IfMissing if_missing) {
    if (!plant().empty() && !std::exchange(caught_up_, true)) {
        try_sync(database(if_missing), plant());
        use_site_time(*database_);
    }
}

const RecordSource& Invocation::plant_records() {
    if (!plant_) {
        auto opened = std::make_unique<Plant>(required_plant());
        if (const Phrase awaited = awaited_stations(*opened).words(); !awaited.empty()) {
            console::line(say("Warning: {}", awaited));
        }
        plant_ = std::move(opened);
        use_site_time(*plant_);
    }
    return *plant_;
}

const RecordSource& Invocation::plant_instead() {
    try {
        return plant_records();
    } catch (const StorageError& error) {
        throw InputError(say("this station has no \"{}\", and cannot ask the plant for it. {}",
                             text("ID", text("NUMBER")), error.message()));
    }
}

const RecordSource& Invocation::records() {
    if (has("--from-plant")) {
        return plant_records();
    }
    if (asks_plant()) {
        catch_up();
    }
    reads_records_ = true;
    return existing_database();
}

const RecordSource&
Invocation::records_with(const std::function<bool(const RecordSource&)>& has_it) {
    const RecordSource& here = records();
    return plant().empty() || has("--from-plant") || has_it(here) ? here : plant_instead();
}

const RecordSource& Invocation::records_with_lot() {
    return records_with(
        [&](const RecordSource& source) { return !find_lot_id(source, text("ID")).empty(); });
}

void Invocation::add_scope(Document& list) const {
    if (!plant().empty() && !has("--from-plant")) {
        list.add(Paragraph{say("These are this station's. --from-plant lists the whole plant's."),
                           Tone::faint});
    }
}

std::string Invocation::offline_since() const {
    return (reads_records_ || session_) && !plant_ ? database_->offline_since() : "";
}

Phrase Invocation::doubt() const {
    const RecordSource* read = plant_ ? plant_.get() : reads_records_ ? database_.get() : nullptr;
    return joined({offline_warning(offline_since()),
                   read != nullptr && read->is_incomplete() ? incomplete_warning() : Phrase()},
                  " · ");
}

std::string Invocation::plant() const {
    return has("--plant") ? text("--plant") : places::plant();
}

std::string Invocation::required_plant() const {
    if (plant().empty()) {
        throw InputError(
            say("no plant is configured. Put its connection string in {}, or give --plant.",
                places::setting("plant.conf")));
    }
    return plant();
}

void Invocation::forward() {
    if (session_ && !plant().empty()) {
        if (const Phrase trouble = try_sync(session_->db, plant()); !trouble.empty()) {
            console::line(say("Stored here, and not yet at the plant. {}", trouble));
        }
        if (const Phrase warning = plant_warnings(session_->db); !warning.empty()) {
            console::line(say("Warning: {}", warning));
        }
    }
}

PrintOptions Invocation::print_options() const {
    return {language_for(text("--language", "en")), choice<Paper>("--paper").value_or(Paper::a4)};
}

void Invocation::deliver(const Document& document, const Json& data) {
    if (!has("--output")) {
        print(document, data);
        return;
    }
    write_document(plant_ ? *plant_ : database(), document, text("--output"), print_options());
    print(say("Wrote {}.", text("--output")), extended(data, {{"file", text("--output")}}));
}

Session Invocation::signed_in(Database& at) {
    const std::string name = operator_name();
    Session person(at, name);
    if (person.needs_sign_in()) {
        person.sign_in(name, secret(say("PIN for {}:", name)));
    }
    return person;
}

Session& Invocation::session(DatabaseOptions::IfMissing if_missing) {
    if (!session_) {
        static_cast<void>(operator_name()); // A bad name must not leave a new database behind.
        catch_up(if_missing); // So that it knows the plant's people, and its latest history.
        session_ = std::make_unique<Session>(signed_in(database(if_missing)));
        close_abandoned_attempts(*session_);
        if (const Phrase warning = session_->clock_warning(); !warning.empty()) {
            console::line(say("Warning: {}", warning));
        }
    }
    return *session_;
}

std::string Invocation::hold(const std::function<std::string(const RecordSource&)>& find) {
    using enum DatabaseOptions::IfMissing;
    if (plant().empty()) {
        return find(existing_database());
    }
    catch_up(has("--db") ? refuse : create);
    std::string id = find(*database_);
    if (id.empty()) {
        id = find(plant_instead());
        plant_.reset();
    }
    if (!id.empty()) {
        hold_lot(*database_, plant(), id);
    }
    return id;
}

LotState Invocation::own_lot() {
    const std::string id =
        hold([&](const RecordSource& source) { return find_lot_id(source, text("ID")); });
    return load_lot_state(existing_database(), id.empty() ? text("ID") : id);
}

std::string Invocation::secret(const Phrase& prompt) {
    if (has("--pin-file") && !secrets_) {
        secrets_ = split(read_text(text("--pin-file")), "\n");
    }
    if (secrets_ && !secrets_->empty()) {
        std::string next = trimmed(secrets_->front());
        secrets_->erase(secrets_->begin());
        return next;
    }
    const auto typed = secrets_ ? std::nullopt : console::ask_secret(prompt);
    if (!typed) {
        throw InputError(say("this needs a PIN. Give your name or badge with --operator, and type "
                             "the PIN or give it with --pin-file."));
    }
    return *typed;
}

void Invocation::print(const Document& document, const Json& data) const {
    Document dated = document;
    dated.warning = joined({document.warning, doubt()}, " · ");
    print_text(json() ? json_text(with_age(data, offline_since())) + "\n"
                      : as_text(dated, console::columns(STDOUT_FILENO),
                                console::has_colour(STDOUT_FILENO)));
}

void Invocation::print(const Phrase& message, const Json& data) const {
    if (reads_records_ && !json() && !doubt().empty()) {
        console::line(doubt());
    }
    print_text((json() ? json_text(with_age(data, offline_since())) : message.str()) + "\n");
}

void print_text(const std::string& text) {
    const bool written =
        std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0;
    if (!written && errno != EPIPE) {
        throw StorageError(
            say("{}: cannot write it: {}.", "standard output", std::strerror(errno)));
    }
}

} // namespace lcdqc::cli
