pkg_check_modules(pq REQUIRED IMPORTED_TARGET libpq)
find_package(SQLite3 REQUIRED)
find_package(SQLiteCpp REQUIRED)

lcdqc_library(lcdqc_db db)
target_link_libraries(lcdqc_db PUBLIC lcdqc_inspection
                      PRIVATE SQLiteCpp SQLite::SQLite3 nlohmann_json::nlohmann_json PkgConfig::pq
                              PkgConfig::sodium)
lcdqc_embed(lcdqc_db embedded_station_schema sqlite/*.sql)
lcdqc_embed(lcdqc_db embedded_plant_schema plant/*.sql)
set_source_files_properties(record.cpp PROPERTIES COMPILE_DEFINITIONS LCDQC_VERSION="${PROJECT_VERSION}"
                            SKIP_UNITY_BUILD_INCLUSION ON)
