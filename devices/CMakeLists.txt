flexor_sources(sources host)
add_library(flexor_devices STATIC ${sources})
set_target_properties(flexor_devices PROPERTIES AUTOMOC ON)
target_link_libraries(flexor_devices PUBLIC flexor_core Qt6::Core PRIVATE flexor::queue)

# Every plugin is a dependency of this target.
add_custom_target(plugins)

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/outputs/CMakeLists.txt)
    add_subdirectory(outputs)
endif()
