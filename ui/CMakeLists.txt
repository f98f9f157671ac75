# What touches every pixel or sample of every frame is several times slower without the full optimiser.
set(hot hand/renderer.cpp hand/skin.cpp plots/trace_history.cpp plots/trace_plot.cpp)
if(NOT MSVC)
    set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:-O2;-fno-math-errno>")
endif()

flexor_sources(sources .)
list(JOIN hot "|" pattern)
list(FILTER sources EXCLUDE REGEX "/(${pattern})$")
flexor_unite(sources)
add_library(flexor_ui STATIC ${sources} ${hot})
set_target_properties(flexor_ui PROPERTIES AUTOMOC ON)
target_link_libraries(flexor_ui PUBLIC flexor_core flexor_devices flexor::qwt flexor::multimedia Qt6::Widgets)
flexor_optimise_lightly(flexor_ui 1)
flexor_embed(flexor_ui ui_files resources/style/* resources/icons/* LICENSE)
flexor_embed(flexor_ui manual docs/*)

# Each resources/translations/flexor_<language>.ts (everything) and subject_<language>.ts (what the subject reads) is
# compiled in. The target `translations` brings those files up to date, and writes an empty flexor.ts and subject.ts to
# the build folder, from which a new language starts. A cross build takes the tools from this computer's Qt.
set(qt_tools ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${QT_HOST_PATH}/${QT6_HOST_INFO_BINDIR})
find_program(LUPDATE NAMES lupdate-qt6 lupdate HINTS ${qt_tools} NAMES_PER_DIR)
find_program(LRELEASE NAMES lrelease-qt6 lrelease HINTS ${qt_tools} NAMES_PER_DIR)
file(GLOB window_languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/flexor_*.ts)
file(GLOB subject_languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/subject_*.ts)
if(LUPDATE AND LRELEASE)
    add_custom_target(translations VERBATIM COMMAND ${CMAKE_COMMAND} -DLUPDATE=${LUPDATE} -DWORK=${CMAKE_CURRENT_BINARY_DIR}
                      "-DFILES=${PROJECT_BINARY_DIR}/flexor.ts;${window_languages}"
                      "-DSUBJECT_FILES=${PROJECT_BINARY_DIR}/subject.ts;${subject_languages}"
                      -P ${PROJECT_SOURCE_DIR}/resources/translations/collect.cmake)
    foreach(source ${window_languages} ${subject_languages})
        get_filename_component(name ${source} NAME_WE)
        set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
        add_custom_command(OUTPUT ${compiled} COMMAND ${LRELEASE} -silent ${source} -qm ${compiled} DEPENDS ${source})
        qt_add_resources(flexor_ui ${name} PREFIX /resources/translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
    endforeach()
else()
    message(WARNING "Without Qt's lupdate and lrelease, Flexor is built in English only.")
endif()
