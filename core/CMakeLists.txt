add_subdirectory(runtime)

# One shared library, so that the programs and the plugins share one lock around HDF5.
flexor_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/core/(\\./)?(runtime|export/templates)/")
flexor_unite(sources)
add_library(flexor_core SHARED ${sources} $<TARGET_OBJECTS:flexor_runtime>)
set_target_properties(flexor_core PROPERTIES OUTPUT_NAME flexor-core)
if(MINGW)
    set_target_properties(flexor_core PROPERTIES PREFIX "")
    target_link_options(flexor_core PRIVATE LINKER:--export-all-symbols,--exclude-libs,ALL)
endif()
target_include_directories(flexor_core PUBLIC ${PROJECT_SOURCE_DIR})
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/unity/core_base.cpp
                            PROPERTIES COMPILE_DEFINITIONS FLEXOR_VERSION="${PROJECT_VERSION}")
target_compile_definitions(flexor_core PRIVATE QT_NO_KEYWORDS)
target_link_libraries(flexor_core
    PUBLIC nlohmann_json::nlohmann_json Threads::Threads
    PRIVATE Qt6::Core Eigen3::Eigen HDF5::HDF5 FastFloat::fast_float ZLIB::ZLIB
            flexor::boost flexor::svm flexor::matio flexor::edf flexor::uchardet flexor::zip $<$<PLATFORM_ID:Windows>:winmm>)
flexor_embed(flexor_core core_files resources/*.json core/runtime/*.h core/runtime/*.cpp core/export/templates/*)
