flexor_sources(sources .)
add_library(flexor_ui STATIC ${sources})
set_target_properties(flexor_ui PROPERTIES AUTOMOC ON)
target_link_libraries(flexor_ui PUBLIC flexor_core flexor_devices flexor::qwt Qt6::Widgets)
flexor_optimise_lightly(flexor_ui 1)
flexor_embed(flexor_ui ui_files resources/style/* resources/icons/* LICENSE)

# What touches every pixel or sample of every frame is several times slower without the full optimiser.
if(NOT MSVC)
    set_source_files_properties(hand/renderer.cpp hand/skin.cpp plots/trace_history.cpp plots/trace_plot.cpp
                                PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:-O2;-fno-math-errno>")
endif()
