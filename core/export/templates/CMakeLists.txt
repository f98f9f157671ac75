cmake_minimum_required(VERSION 3.13)
project(FlexorModel LANGUAGES C CXX)

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

add_library(flexor STATIC flexor.cpp model.cpp @RUNTIME_SOURCES@)
target_include_directories(flexor PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(flexor PROPERTIES CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON)
if(NOT MSVC)
    # Without fused multiply-adds, every processor rounds as the desktop did.
    target_compile_options(flexor PRIVATE -ffp-contract=off -fno-math-errno -fno-exceptions -fno-rtti
                           -ffunction-sections -fdata-sections)
    target_link_libraries(flexor PUBLIC m)
endif()

# A bare-metal target has no standard input.
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Generic")
    add_executable(classify classify.c)
    target_link_libraries(classify PRIVATE flexor)
    set_target_properties(classify PROPERTIES C_STANDARD 99)
endif()
