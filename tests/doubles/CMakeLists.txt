# Doubles of the vendors' hardware and software. They share no code with the plugins.
add_library(flexor_double_parts STATIC parts/switchboard.cpp)
target_include_directories(flexor_double_parts PUBLIC ${PROJECT_SOURCE_DIR})
flexor_optimise_lightly(flexor_double_parts 0)

flexor_sources(sources bench)
if(WIN32)
    list(FILTER sources EXCLUDE REGEX "serial_board") # which needs a pseudo-terminal
    set(libraries nidaqmx.dll lsl.dll)
else()
    set(libraries nidaqmx.so.1 lsl.so.2 pcanbasic.so)
endif()
flexor_unite(sources)
add_library(flexor_doubles STATIC ${sources})
target_link_libraries(flexor_doubles PUBLIC flexor_double_parts flexor_test_support $<$<BOOL:${WIN32}>:ws2_32>)
flexor_optimise_lightly(flexor_doubles 0)
add_dependencies(flexor_doubles plugins)

# Each has the file name of the library that it stands for.
foreach(library ${libraries})
    string(REGEX REPLACE "\\..*" "" name ${library})
    add_library(${name}-double MODULE libraries/${name}_double.cpp)
    set_target_properties(${name}-double PROPERTIES OUTPUT_NAME ${library} PREFIX lib SUFFIX ""
                          LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/doubles)
    target_link_libraries(${name}-double PRIVATE flexor_double_parts Threads::Threads)
    flexor_optimise_lightly(${name}-double 0)
    add_dependencies(flexor_doubles ${name}-double)
endforeach()
if(WIN32)
    return()
endif()

# Qt asks for this one by its bare name, which then finds the copy that a test has loaded.
target_link_options(pcanbasic-double PRIVATE LINKER:-soname,libpcanbasic.so)

flexor_add_tests(window-devices FOLDERS window ../ui/support LIBRARIES flexor_ui flexor_doubles)
