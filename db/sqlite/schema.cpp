#include "db/sqlite/schema.hpp"

#include "db/defect_tables.hpp"
#include "inspection/text/embedded.hpp"

#include <fmt/core.h>

namespace lcdqc {

EmbeddedFiles embedded_station_schema();

const Words& sqlite_migrations() {
    const auto text = [](const char* name) {
        return std::string(embedded_text(embedded_station_schema(), name));
    };
    static const Words all{text("format_1.sql"),
                           text("format_2_copies.sql") + text("format_2.sql") +
                               text("format_2_orders.sql") + rebuilding_sql()};
    return all;
}

std::string rebuilding_sql() {
    std::string sql = defect_tables_sql("");
    for (const char* table : typed_tables) {
        sql += fmt::format(
            "DELETE FROM {0}; INSERT OR REPLACE INTO {0} SELECT * FROM {0}_from_log;", table);
    }
    return sql;
}

} // namespace lcdqc
