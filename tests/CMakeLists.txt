find_package(Catch2 REQUIRED)
find_package(SQLiteCpp REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(Catch)

# Preloaded into lcdqc, it passes the system calls of libgpiod, libi2c and libiio to the stand-in rig.
add_library(lcdqc_preload MODULE preload/preload.cpp)
target_compile_options(lcdqc_preload PRIVATE -fno-sanitize=all -U_FORTIFY_SOURCE)
target_link_options(lcdqc_preload PRIVATE -fno-sanitize=all)
target_include_directories(lcdqc_preload PRIVATE ${PROJECT_SOURCE_DIR})

lcdqc_library(lcdqc_support tests/support)
target_link_libraries(lcdqc_support PUBLIC lcdqc_workflow fmt::fmt Threads::Threads)
target_compile_options(lcdqc_support PRIVATE -O1)
target_compile_definitions(lcdqc_support PRIVATE
                           LCDQC_SOURCE="${PROJECT_SOURCE_DIR}"
                           LCDQC_PROGRAM="$<TARGET_FILE:lcdqc>"
                           LCDQC_PRELOAD="$<TARGET_FILE:lcdqc_preload>")
set_target_properties(lcdqc_support PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(lcdqc_support lcdqc lcdqc_preload)

lcdqc_library(lcdqc_window_support tests/window_support)
target_link_libraries(lcdqc_window_support PUBLIC lcdqc_support lcdqc_ui PRIVATE Qt6::Test)
target_compile_options(lcdqc_window_support PRIVATE -O0)

add_executable(lcdqc_tests main.cpp)
target_link_libraries(lcdqc_tests PRIVATE lcdqc_support Catch2::Catch2)
target_compile_options(lcdqc_tests PRIVATE -O0)

# Tests spend most of their compile time on headers, so each folder is one unit.
if(NOT LCDQC_TEST_FOLDERS)
  set(LCDQC_TEST_FOLDERS inspection receiving fixtures vision circuit db reports station model end_to_end plant
      production window)
endif()
foreach(folder IN LISTS LCDQC_TEST_FOLDERS)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_library(test_${folder} OBJECT ${sources})
    set_target_properties(test_${folder} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(test_${folder}
                          PRIVATE lcdqc_support Catch2::Catch2 SQLiteCpp nlohmann_json::nlohmann_json)
    target_include_directories(test_${folder} PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_options(test_${folder} PRIVATE -O0)
    target_link_libraries(lcdqc_tests PRIVATE test_${folder})
endforeach()

target_link_libraries(test_window PRIVATE lcdqc_window_support Qt6::PrintSupport Qt6::Test)
add_dependencies(lcdqc_tests lcdqc-station)
catch_discover_tests(lcdqc_tests)

file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
add_executable(lcdqc_bench ${benchmarks})
set_target_properties(lcdqc_bench PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(lcdqc_bench PRIVATE lcdqc_window_support)
target_include_directories(lcdqc_bench PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(lcdqc_bench PRIVATE -O1)
