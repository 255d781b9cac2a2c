cmake_minimum_required(VERSION 3.25)
project(lcdqc VERSION 1.1.0 LANGUAGES C CXX
        DESCRIPTION "Test and incoming inspection of HD44780-class character LCD modules")

option(LCDQC_WERROR "Treat compiler warnings as errors" OFF)
option(BUILD_TESTING "Configure the tests and benchmarks" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers -fno-semantic-interposition)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports these inside std::string and std::optional (GCC bugs 105329 and 80635).
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    add_compile_definitions(_FILE_OFFSET_BITS=64) # For files over 2 GiB.
endif()
if(LCDQC_WERROR)
    add_compile_options(-Werror)
endif()

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets PrintSupport LinguistTools)
find_package(Threads REQUIRED)
pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)

# A library of every .cpp file under FOLDER. Its include path holds that folder alone, so an
# include of a folder that the library does not link to fails to compile. A third argument is a
# subfolder to leave out.
function(lcdqc_library name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    if(ARGN)
        list(FILTER sources EXCLUDE REGEX "/${folder}/${ARGN}/")
    endif()
    add_library(${name} STATIC ${sources})
    set(root ${PROJECT_BINARY_DIR}/include/${name})
    get_filename_component(parent ${root}/${folder} DIRECTORY)
    file(MAKE_DIRECTORY ${parent})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder} SYMBOLIC)
    target_include_directories(${name} PUBLIC ${root})
    target_link_libraries(${name} PRIVATE fmt::fmt)
endfunction()

# Builds the text files matching GLOB into TARGET, as `EmbeddedFiles lcdqc::FUNCTION()`.
function(lcdqc_embed target function glob)
    file(GLOB files CONFIGURE_DEPENDS ${glob})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
    set(entries "")
    foreach(path IN LISTS files)
        get_filename_component(name ${path} NAME)
        file(READ ${path} text)
        string(APPEND entries "{\"${name}\", R\"embedded(${text})embedded\"},\n")
    endforeach()
    set(source ${PROJECT_BINARY_DIR}/embedded/${function}.cpp)
    file(WRITE ${source}.new "#include \"inspection/text/embedded.hpp\"\nnamespace lcdqc {\n"
         "EmbeddedFiles ${function}() {\nstatic constexpr EmbeddedFile files[] = {\n"
         "${entries}};\nreturn files;\n}\n}\n")
    file(COPY_FILE ${source}.new ${source} ONLY_IF_DIFFERENT)
    target_sources(${target} PRIVATE ${source})
    set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

add_subdirectory(inspection)
add_subdirectory(fixtures)
add_subdirectory(db)
add_subdirectory(reports)
add_subdirectory(station)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests EXCLUDE_FROM_ALL)
endif()
