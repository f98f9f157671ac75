flexor_add_tests(ui FOLDERS . LIBRARIES flexor_ui NEEDS plugins flexor-cli)
if(LUPDATE AND LRELEASE AND NOT CMAKE_CROSSCOMPILING)
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/unity/tests_ui_support.cpp PROPERTIES COMPILE_DEFINITIONS
                                "FLEXOR_CMAKE=\"${CMAKE_COMMAND}\";FLEXOR_LUPDATE=\"${LUPDATE}\";FLEXOR_LRELEASE=\"${LRELEASE}\"")
endif()

# The double of the serial board needs POSIX.
if(UNIX)
    target_link_libraries(ui-tests PRIVATE flexor_doubles)
    target_compile_definitions(ui-tests PRIVATE FLEXOR_HAS_DOUBLES)
endif()
