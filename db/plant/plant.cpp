#include "db/plant/plant.hpp"

#include "db/defect_tables.hpp"
#include "db/record_sql.hpp"
#include "inspection/text/embedded.hpp"
#include "inspection/text/errors.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdqc {

EmbeddedFiles embedded_plant_schema();

namespace {

/// The files that make each format from the one before it.
const std::vector<Words> plant_formats{
    {"format_1.sql"}, {"format_2.sql", "format_2_orders.sql", "format_2_admission.sql"}};

int newest_plant_format() {
    return static_cast<int>(plant_formats.size());
}

/// For a parameter from `json_array`.
constexpr const char* any_of_first = "ANY (ARRAY(SELECT json_array_elements_text($1::json)))";

/// Its format, whether it is for training, and how many records it has taken.
Words plant_row(const PlantConnection& connection) {
    if (connection.run("SELECT 1 FROM pg_namespace WHERE nspname = 'lcdqc'").empty()) {
        return {"0", "f", "0"};
    }
    Words row = connection.run("SELECT format, training, written FROM lcdqc.plant").at(0);
    if (std::stoi(row[0]) > newest_plant_format()) {
        throw StorageError(
            say("The plant has format {}, from a newer lcdqc; this one has format {}. "
                "Install the newer version. Records wait here until then.",
                row[0], newest_plant_format()));
    }
    return row;
}

void append_quoted(std::string& array, const std::string& text) {
    array += array.empty() ? "{\"" : ",\"";
    for (const char byte : text) {
        if (byte == '"' || byte == '\\') {
            array += '\\';
        }
        array += byte;
    }
    array += '"';
}

} // namespace

int initialise_plant(const std::string& settings, bool training) {
    const PlantConnection connection(settings, nullptr, 3600);
    if (connection.run("SHOW server_encoding").at(0).at(0) != "UTF8") {
        throw StorageError(say("The plant's database must have the encoding UTF8."));
    }
    connection.run("BEGIN; SELECT pg_advisory_xact_lock(hashtext('lcdqc plant init'))");
    const Words row = plant_row(connection);
    const int found = std::stoi(row[0]);
    if (found > 0 && (row[1] == "t") != training) {
        throw InputError(
            training
                ? say("This is a production plant, and cannot become one for training.")
                : say("This plant is for training. Give --training, or use another database."));
    }
    for (int format = found + 1; format <= newest_plant_format(); ++format) {
        for (const auto& file : plant_formats.at(format - 1)) {
            connection.run(std::string(embedded_text(embedded_plant_schema(), file)));
        }
    }
    connection.run(found == 0
                       ? fmt::format("INSERT INTO lcdqc.plant VALUES ({}, {})",
                                     newest_plant_format(), training)
                       : fmt::format("UPDATE lcdqc.plant SET format = {}", newest_plant_format()));
    connection.run(defect_tables_sql("lcdqc.") + "SELECT lcdqc.rebuild(); COMMIT");
    return found;
}

Plant::Plant(const std::string& settings, const std::atomic<bool>* stop, int patience_seconds)
    : connection_(settings, stop, patience_seconds) {
    const Words row = plant_row(connection_);
    if (std::stoi(row[0]) == 0) {
        throw StorageError(say("This database is no plant. Check dbname, or have its administrator "
                               "run lcdqc plant init."));
    }
    if (std::stoi(row[0]) < newest_plant_format()) {
        throw StorageError(say("The plant has format {}, and this lcdqc needs format {}. Have its "
                               "administrator run lcdqc plant init.",
                               row[0], newest_plant_format()));
    }
    training_ = row[1] == "t";
    written_ = std::stoll(row[2]);
    takes_records_ = connection_
                         .run("SET search_path = lcdqc; SET jit = off; "
                              "SELECT has_table_privilege('records', 'INSERT')")
                         .at(0)
                         .at(0) == "t";
}

std::vector<Words> Plant::select(const std::string& sql, const Words& parameters) const {
    return connection_.run(sql, parameters);
}

Words Plant::topics() const {
    Words all;
    for (const auto& row : connection_.run(topics_sql("lcdqc.records"))) {
        all.push_back(row[0]);
    }
    return all;
}

bool Plant::has_predecessor(const Record& record) const {
    return record.previous.empty() ||
           !connection_.run("SELECT 1 FROM lcdqc.records WHERE hash = $1", {record.previous})
                .empty();
}

bool Plant::differs_from_log(const std::string& table) const {
    // A stretch at a time, so that each answer comes within the connection's patience.
    constexpr std::int64_t stretch = 20'000;
    for (std::int64_t from = 0; from <= written_; from += stretch) {
        if (!connection_
                 .run(fmt::format(
                     "WITH logged AS (SELECT * FROM {0}_from_log WHERE {1}), typed AS (SELECT * "
                     "FROM {0} WHERE {1}) "
                     "(TABLE logged EXCEPT TABLE typed) UNION ALL (TABLE typed EXCEPT TABLE "
                     "logged) LIMIT 1",
                     table,
                     fmt::format("seq >= {} AND seq < {}", from,
                                 from + stretch > written_ ? INT64_MAX : from + stretch)))
                 .empty()) {
            return true;
        }
    }
    return false;
}

void Plant::expect_gaps() {
    connection_.run("SET lcdqc.expect_gaps = on");
}

bool Plant::withholds(const Record& record) const {
    return !takes_records_ && record.kind == RecordKind::account;
}

std::vector<Record> Plant::read(const std::string& sql, const Words& parameters) const {
    std::vector<Record> page;
    Words private_ids;
    for (auto& cells : connection_.run(sql, parameters)) {
        Record& record = page.emplace_back();
        record.order = std::stoll(cells[0]);
        for (std::size_t at = 1; at < cells.size(); ++at) {
            *fields_of(record)[at - 1] = std::move(cells[at]);
        }
        record.kind = kind_named(record.kind_name);
        if (takes_records_ && record.body.empty() && !record.hash.empty()) {
            private_ids.push_back(record.stamp.id);
        }
    }
    if (!private_ids.empty()) {
        for (const auto& row : connection_.run(
                 fmt::format("SELECT id, body FROM private_bodies WHERE id = {}", any_of_first),
                 {json_array(private_ids)})) {
            std::ranges::find(page, row[0], [](const Record& each) {
                return each.stamp.id;
            })->body = row[1];
        }
    }
    return page;
}

void Plant::each(const RecordQuery& query, const std::function<bool(const Record&)>& visit) const {
    RecordPages(
        query,
        {"log",
         query.scope == Scope::chain ? "" : "NOT EXISTS (SELECT FROM refused x WHERE x.id = r.id)",
         query.lot && query.scope == Scope::station, true},
        [&](const Select& select) { return read(select.sql, select.parameters); })
        .visit(visit);
}

std::int64_t Plant::revision_of(const std::string& lot) const {
    return std::stoll(
        connection_.run("SELECT count(*) FROM records WHERE lot = $1", {lot}).at(0).at(0));
}

bool Plant::is_incomplete() const {
    return !connection_.run("SELECT 1 FROM awaited LIMIT 1").empty();
}

std::vector<Record> Plant::records_with(const Words& ids) const {
    return read(fmt::format("SELECT seq, {} FROM records WHERE id = {} ORDER BY seq",
                            record_columns, any_of_first),
                {json_array(ids)});
}

std::set<std::string> Plant::holding(std::string_view column, const Words& values,
                                     std::int64_t up_to) const {
    std::set<std::string> held;
    for (const auto& row :
         connection_.run(fmt::format("SELECT {0} FROM records WHERE {0} = {1} AND seq + 0 <= $2",
                                     column, any_of_first),
                         {json_array(values), std::to_string(up_to)})) {
        held.insert(row[0]);
    }
    return held;
}

std::string Plant::last_from(const std::string& station) const {
    const auto rows = connection_.run(
        "SELECT id FROM records r WHERE station = $1 AND NOT EXISTS (SELECT FROM relayed x WHERE "
        "x.id = r.id) ORDER BY station DESC, seq DESC LIMIT 1",
        {station});
    return rows.empty() ? "" : rows[0][0];
}

std::vector<std::pair<std::string, std::string>> Plant::stations() const {
    std::vector<std::pair<std::string, std::string>> all;
    for (const auto& row : connection_.run(
             "SELECT code, login FROM contacts LEFT JOIN stations USING (code) ORDER BY 2, 1")) {
        all.emplace_back(row[0], row[1]);
    }
    return all;
}

void Plant::add(const std::vector<Record>& records, Sending sending) {
    if (sending != sending_) {
        connection_.run(
            "SELECT set_config('lcdqc.sending', $1, false)",
            {std::array{"own", "inherited", "copies"}.at(static_cast<std::size_t>(sending))});
        sending_ = sending;
    }
    Words arrays(fields_of(records.front()).size());
    Words marks;
    for (std::size_t at = 0; at < arrays.size(); ++at) {
        for (const auto& record : records) {
            append_quoted(arrays[at], *fields_of(record)[at]);
        }
        arrays[at] += '}';
        marks.push_back(fmt::format("${}::text[]", at + 1));
    }
    connection_.run(
        fmt::format(
            "INSERT INTO lcdqc.records ({0}) SELECT kind, nullif(lot, ''), {1} FROM unnest({2}) "
            "WITH ORDINALITY AS sent ({0}, place) ORDER BY place",
            record_columns, record_columns.substr(record_columns.find("subject")), join(marks)),
        arrays);
}

} // namespace lcdqc
