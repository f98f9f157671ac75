if(NOT UNIX)
    return()
endif()

# The example of docs/plugins.md is cut from that page and built as a third party would, with the one header alone.
set(page ${PROJECT_SOURCE_DIR}/docs/plugins.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
file(READ ${page} text)
string(REGEX MATCH "```cpp\n([^`]*)```" unused "${text}")
set(example "${CMAKE_MATCH_1}")
file(CONFIGURE OUTPUT example/sine.cpp CONTENT "@example@" @ONLY)
configure_file(${PROJECT_SOURCE_DIR}/devices/plugin.h include/flexor/plugin.h COPYONLY)

# The same, as if it were built for a later version of the interface.
string(REPLACE "IID FLEXOR_DEVICE_IID" "IID \"org.flexor.Device/99\"" example "${example}")
file(CONFIGURE OUTPUT future/sine.cpp CONTENT "@example@" @ONLY)

foreach(name example future)
    add_library(${name}-test-plugin MODULE ${CMAKE_CURRENT_BINARY_DIR}/${name}/sine.cpp)
    set_target_properties(${name}-test-plugin PROPERTIES AUTOMOC ON PREFIX "" OUTPUT_NAME ${name}
                          LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/doubles/plugins)
    target_include_directories(${name}-test-plugin PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
    target_link_libraries(${name}-test-plugin PRIVATE Qt6::Core)
    flexor_optimise_lightly(${name}-test-plugin 0)
endforeach()

flexor_add_tests(devices FOLDERS . LIBRARIES flexor_devices flexor_doubles
                 NEEDS flexor-cli example-test-plugin future-test-plugin)
target_sources(devices-tests PRIVATE ../core/main.cpp ${PROJECT_SOURCE_DIR}/devices/serial/number_lines.cpp)
