flexor_sources(sources host check live outputs/host)
flexor_unite(sources)
add_library(flexor_devices STATIC ${sources} plugin.h)
target_link_libraries(flexor_devices PUBLIC flexor_core Qt6::Core)
# The catalogues list the plugins that were left out.
target_compile_definitions(flexor_devices PRIVATE $<$<NOT:$<BOOL:${FLEXOR_HAS_SERIAL_PORT}>>:FLEXOR_WITHOUT_SERIAL_PORT>
                                                  $<$<NOT:$<BOOL:${FLEXOR_HAS_SERIAL_BUS}>>:FLEXOR_WITHOUT_SERIAL_BUS>)
flexor_optimise_lightly(flexor_devices 1)

# Every plugin is a dependency of this target.
add_custom_target(plugins)

# Builds the C++ files under FOLDERS as the target `<id>-plugin`, in lib/flexor/<kind>, where the loader looks.
function(flexor_add_plugin kind id)
    cmake_parse_arguments(ARG "" "" "FOLDERS;LIBRARIES" ${ARGN})
    flexor_sources(sources ${ARG_FOLDERS})
    add_library(${id}-plugin MODULE ${sources})
    # The generator expression keeps Visual Studio from adding a folder for the configuration.
    set_target_properties(${id}-plugin PROPERTIES AUTOMOC ON PREFIX "" OUTPUT_NAME ${id} INSTALL_RPATH "$ORIGIN/.."
                          LIBRARY_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}/lib/flexor/${kind}>")
    # With GCC's predefined macros, Qt 6.4's moc stumbles over <concepts>.
    set_target_properties(${id}-plugin PROPERTIES AUTOMOC_COMPILER_PREDEFINES OFF)
    target_link_libraries(${id}-plugin PRIVATE flexor_core Qt6::Core ${ARG_LIBRARIES})
    flexor_optimise_lightly(${id}-plugin 1)
    add_dependencies(plugins ${id}-plugin)
    install(TARGETS ${id}-plugin LIBRARY DESTINATION lib/flexor/${kind})
endfunction()

if(WIN32 AND CMAKE_SIZEOF_VOID_P EQUAL 4)
    message(FATAL_ERROR "Build for 64 bits: on 32-bit Windows, NI-DAQmx has another calling convention than Flexor uses.")
endif()

# What the shipped plugins share.
flexor_sources(sources common)
flexor_unite(sources)
add_library(flexor_plugin_common STATIC ${sources})
target_link_libraries(flexor_plugin_common PUBLIC flexor_core Qt6::Core)
flexor_optimise_lightly(flexor_plugin_common 1)

flexor_add_plugin(devices simulator FOLDERS simulator LIBRARIES flexor_plugin_common)
flexor_add_plugin(devices replay FOLDERS replay LIBRARIES flexor_plugin_common)
flexor_add_plugin(devices ni-daq FOLDERS ni_daq LIBRARIES flexor_plugin_common)
flexor_add_plugin(devices touch-bionics FOLDERS touch_bionics LIBRARIES flexor_plugin_common)
flexor_add_plugin(devices noraxon FOLDERS noraxon LIBRARIES flexor_plugin_common Qt6::Network)
flexor_add_plugin(devices lsl FOLDERS lsl LIBRARIES flexor_plugin_common)
flexor_add_plugin(devices delsys FOLDERS delsys LIBRARIES flexor_plugin_common Qt6::Network)
if(FLEXOR_HAS_SERIAL_PORT)
    flexor_add_plugin(devices serial FOLDERS serial LIBRARIES flexor_plugin_common Qt6::SerialPort)
endif()

install(FILES plugin.h DESTINATION include/flexor)

add_subdirectory(outputs)
