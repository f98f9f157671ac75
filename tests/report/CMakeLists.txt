flexor_add_tests(report FOLDERS . NEEDS flexor-cli flexor-report)
target_sources(report-tests PRIVATE ../app/main.cpp)
