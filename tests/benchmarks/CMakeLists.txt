# `cmake --build build --target benchmarks` builds them all; none runs as a test.
add_custom_target(benchmarks)

# Builds <name>_benchmark.cpp as `<name>-benchmark`, linked with the further libraries given.
function(flexor_add_benchmark name)
    add_executable(${name}-benchmark EXCLUDE_FROM_ALL ${name}_benchmark.cpp)
    target_link_libraries(${name}-benchmark PRIVATE flexor_test_support benchmark::benchmark ${ARGN})
    add_dependencies(benchmarks ${name}-benchmark)
endfunction()
