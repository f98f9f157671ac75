cmake_minimum_required(VERSION 3.22)
project(Flexor VERSION 1.0.0 DESCRIPTION "EMG recording, training and export for myoelectric prostheses" LANGUAGES C CXX)

option(FLEXOR_STRICT "Treat compiler warnings as errors, as CI does" OFF)
option(FLEXOR_TESTS "Define the tests and benchmarks" ON)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/installer/cmake)
include(Toolchain)
include(Dependencies)
include(Embed)

add_subdirectory(core)
add_subdirectory(devices)
add_subdirectory(ui)
add_subdirectory(app)
if(FLEXOR_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
