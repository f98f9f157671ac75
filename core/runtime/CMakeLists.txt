# The engine is compiled as firmware compiles it: C++17 with no C++ library, and no include path to the rest of Flexor.
flexor_sources(sources .)
add_library(flexor_runtime OBJECT ${sources})
set_target_properties(flexor_runtime PROPERTIES CXX_STANDARD 17)
if(NOT MSVC)
    # Without fused multiply-adds, every processor rounds alike and so decides alike.
    target_compile_options(flexor_runtime PRIVATE -nostdinc++ -fno-exceptions -fno-rtti -fno-math-errno -Wno-psabi
                           -ffp-contract=off -Wdouble-promotion $<$<CONFIG:Release>:-O3> $<$<CONFIG:Sanitize>:-O1>)
    target_compile_definitions(flexor_runtime PRIVATE FLEXOR_VECTORS)
endif()
