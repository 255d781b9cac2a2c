find_package(CLI11 REQUIRED)

lcdqc_library(lcdqc_workflow station/workflow)
target_link_libraries(lcdqc_workflow PUBLIC lcdqc_fixtures lcdqc_db lcdqc_reports
                      PRIVATE PkgConfig::sodium Threads::Threads)

lcdqc_library(lcdqc_cli station/cli)
target_link_libraries(lcdqc_cli PUBLIC lcdqc_workflow PRIVATE CLI11::CLI11)
add_executable(lcdqc cli/main.cpp)
target_link_libraries(lcdqc PRIVATE lcdqc_cli)

lcdqc_library(lcdqc_ui station/ui)
target_link_libraries(lcdqc_ui PUBLIC lcdqc_workflow Qt6::Widgets PRIVATE Qt6::PrintSupport)
set_target_properties(lcdqc_ui PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
target_compile_options(lcdqc_ui PRIVATE -O1)
add_executable(lcdqc-station ui/main.cpp)
target_link_libraries(lcdqc-station PRIVATE lcdqc_ui)

add_dependencies(lcdqc lcdqc-guardian)
add_dependencies(lcdqc-station lcdqc-guardian)

add_subdirectory(packaging)
