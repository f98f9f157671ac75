flexor_add_tests(report FOLDERS . NEEDS flexor-cli flexor)
target_sources(report-tests PRIVATE ../app/main.cpp)
