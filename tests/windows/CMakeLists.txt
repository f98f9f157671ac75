add_executable(platform-check platform_check.cpp)
target_link_libraries(platform-check PRIVATE flexor_core)
add_test(NAME windows/platform_check.cpp COMMAND platform-check)
