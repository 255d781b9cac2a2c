#pragma once

#include "inspection/records/lot_state.hpp"
#include "inspection/spec/catalogue.hpp"
#include "inspection/tables/table_file.hpp"
#include "reports/data/json_output.hpp"
#include "reports/document/document.hpp"
#include "station/cli/command.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {
struct PrintOptions;
}

namespace lcdqc::cli {

/// One run of a command: its arguments, its database, and its output.
class Invocation {
public:
    explicit Invocation(std::map<std::string, Words> values);
    ~Invocation();

    [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
    [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = {}) const;
    [[nodiscard]] Words texts(const std::string& name) const;
    [[nodiscard]] int count(const std::string& name, int least, int most, int fallback = 0) const;
    template <typename Enum>
    [[nodiscard]] std::optional<Enum> choice(const std::string& name) const {
        return has(name) ? std::optional(parse_name<Enum>(text(name), name)) : std::nullopt;
    }
    /// The file that an argument names, with what `--encoding` and `--sheet` say of it.
    [[nodiscard]] TableFile table_file(const std::string& name) const;
    /// The argument, or the model that it is a part number of.
    [[nodiscard]] std::string model(const std::string& name = "--module");
    [[nodiscard]] std::shared_ptr<const ModuleSpec> module(const std::string& name = "--module");
    /// The modules that the station knows. It creates and changes no database.
    Catalogue catalogue();
    /// Whether `--module` gives a file rather than a model.
    [[nodiscard]] bool names_spec_file() const {
        return folded(text("--module")).ends_with(".toml");
    }

    [[nodiscard]] std::string database_path() const;
    [[nodiscard]] std::string operator_name() const;
    /// The station's own file. Only `create` makes one, so that a mistake leaves nothing behind.
    Database&
    database(DatabaseOptions::IfMissing if_missing = DatabaseOptions::IfMissing::read_as_empty);
    /// The same for a command that only reads. A file that was named must exist.
    Database& existing_database();
    /// What reading commands read: the station's file, or the plant's database.
    const RecordSource& records();
    /// The same, and for a lot or a nonconformance that only the plant has, the plant's.
    const RecordSource& records_with(const std::function<bool(const RecordSource&)>& has_it);
    const RecordSource& records_with_lot();
    /// Says so under a list that has only part of a plant's lots.
    void add_scope(Document& list) const;
    /// For a command that will store something. If there is a plant, makes one short try to hear
    /// its news.
    void catch_up(DatabaseOptions::IfMissing if_missing = DatabaseOptions::IfMissing::create);
    /// The plant's connection string, or "". The second throws InputError instead.
    [[nodiscard]] std::string plant() const;
    [[nodiscard]] std::string required_plant() const;
    /// If the command has stored anything and there is a plant, makes one short try to send it.
    void forward();
    /// For a command that stores something. Signs the operator in if the station has accounts.
    Session& session(DatabaseOptions::IfMissing if_missing = DatabaseOptions::IfMissing::create);
    /// A session on any database, signed in if that has accounts.
    Session signed_in(Database& at);
    /// Makes the station hold the lot that `find` names in its records, or else in the plant's.
    /// Returns its id, or "".
    std::string hold(const std::function<std::string(const RecordSource&)>& find);
    /// The lot that the argument ID names, to act on.
    LotState own_lot();
    /// The next line of `--pin-file`, or else typed unseen.
    std::string secret(const Phrase& prompt);

    [[nodiscard]] bool json() const { return has("--json"); }
    /// Prints the result in the form that was asked for.
    void print(const Document& document, const Json& data) const;
    void print(const Phrase& message, const Json& data) const;

    [[nodiscard]] PrintOptions print_options() const;
    /// Prints the document, or with `--output` writes it to that file.
    void deliver(const Document& document, const Json& data);

private:
    /// Whether a command that only reads asks the plant first. A backup or a copy that is named
    /// alone is left as it is.
    [[nodiscard]] bool asks_plant() const;
    const RecordSource& plant_records();
    /// For what the station lacks. Throws InputError if the plant is out of reach.
    const RecordSource& plant_instead();
    /// When the records that the command has read last heard from the plant, unless just now.
    [[nodiscard]] std::string offline_since() const;
    /// That, and whether the plant awaits records, as a warning.
    [[nodiscard]] Phrase doubt() const;

    std::map<std::string, Words> values_;
    std::unique_ptr<Database> database_;
    DatabaseOptions::IfMissing opened_ = DatabaseOptions::IfMissing::read_as_empty;
    std::unique_ptr<RecordSource> plant_;
    std::unique_ptr<Session> session_;
    std::optional<Words> secrets_;
    bool caught_up_ = false;
    bool reads_records_ = false;
};

/// Writes to standard output. Throws StorageError if that fails.
void print_text(const std::string& text);

} // namespace lcdqc::cli
