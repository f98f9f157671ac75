add_executable(hung-driver-check hung_driver_check.cpp)
target_link_libraries(hung-driver-check PRIVATE flexor_devices)
add_test(NAME exit/hung_driver_check.cpp COMMAND hung-driver-check)
set_tests_properties(exit/hung_driver_check.cpp PROPERTIES TIMEOUT 120)
