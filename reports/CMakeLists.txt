lcdqc_library(lcdqc_reports reports)
target_link_libraries(lcdqc_reports PUBLIC lcdqc_inspection PRIVATE nlohmann_json::nlohmann_json Qt6::Gui)
