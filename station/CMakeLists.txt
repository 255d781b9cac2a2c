find_package(CLI11 REQUIRED)

lcdqc_library(lcdqc_workflow station/workflow)
target_link_libraries(lcdqc_workflow PUBLIC lcdqc_fixtures lcdqc_db lcdqc_reports
                      PRIVATE PkgConfig::sodium Threads::Threads)

lcdqc_library(lcdqc_cli station/cli)
target_link_libraries(lcdqc_cli PUBLIC lcdqc_workflow PRIVATE CLI11::CLI11)
add_executable(lcdqc cli/main.cpp)
target_link_libraries(lcdqc PRIVATE lcdqc_cli)
