add_executable(platform-check platform_check.cpp)
target_link_libraries(platform-check PRIVATE flexor_core)
flexor_add_windows_resources(platform-check)
add_test(NAME windows/platform_check.cpp COMMAND platform-check)

if(WIN32)
    flexor_add_tests(windows FOLDERS installed LIBRARIES flexor_devices flexor_doubles NEEDS flexor-cli)
    target_sources(windows-tests PRIVATE ../core/main.cpp)

    # What `prove` runs.
    add_custom_target(proof-programs VERBATIM
                      COMMAND ${CMAKE_COMMAND} -E copy_if_different $<TARGET_FILE:Qt6::Test> ${PROJECT_BINARY_DIR}/bin)
    add_dependencies(proof-programs core-tests platform-check ui-tests windows-tests)
endif()
