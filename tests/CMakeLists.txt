find_package(Catch2 REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(benchmark REQUIRED)
flexor_find_library(rapidcheck HEADER rapidcheck.h NAMES rapidcheck)

# Only this generated file knows the checkout's path, so that ccache can share the rest between checkouts.
file(CONFIGURE OUTPUT source_folder.cpp CONTENT
     "namespace flexor::test { extern const char* const sourceFolderText = R\"(@PROJECT_SOURCE_DIR@)\"; }\n")
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
list(FILTER support EXCLUDE REGEX "/runner\\.cpp$")
add_library(flexor_test_support STATIC ${support} ${CMAKE_CURRENT_BINARY_DIR}/source_folder.cpp)
target_link_libraries(flexor_test_support PUBLIC flexor_core Qt6::Core)
flexor_optimise_lightly(flexor_test_support 1)

add_library(flexor_test_runner STATIC support/runner.cpp)
target_link_libraries(flexor_test_runner PUBLIC flexor_test_support Catch2::Catch2 flexor::rapidcheck Qt6::Test)
flexor_optimise_lightly(flexor_test_runner 0)

# Builds the folder as `<folder>-tests`, and makes each of its test files one CTest test.
function(flexor_add_tests folder)
    cmake_parse_arguments(ARG "" "" "LIBRARIES;PRECOMPILE;NEEDS" ${ARGN})
    flexor_sources(sources ${folder})
    add_executable(${folder}-tests ${sources})
    target_link_libraries(${folder}-tests PRIVATE flexor_test_runner ${ARG_LIBRARIES})
    target_precompile_headers(${folder}-tests PRIVATE <tests/support/catch.h> <nlohmann/json.hpp> <filesystem>
                              <random> ${ARG_PRECOMPILE})
    flexor_optimise_lightly(${folder}-tests 0)
    if(ARG_NEEDS)
        add_dependencies(${folder}-tests ${ARG_NEEDS})
    endif()
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
        get_filename_component(stem ${source} NAME_WE)
        file(RELATIVE_PATH name ${CMAKE_CURRENT_SOURCE_DIR} ${source})
        add_test(NAME ${name} COMMAND ${folder}-tests --filenames-as-tags "[#${stem}]")
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;RC_PARAMS=seed=1"
                             TIMEOUT 600 SKIP_RETURN_CODE 77)
    endforeach()
endfunction()

flexor_add_tests(core LIBRARIES Eigen3::Eigen flexor::svm HDF5::HDF5 flexor::matio flexor::edf)
flexor_add_tests(app NEEDS flexor-cli)

add_subdirectory(benchmarks)
