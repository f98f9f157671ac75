# The Ability Hand's double sits on a pseudo-terminal, which needs POSIX.
if(UNIX AND FLEXOR_HAS_SERIAL_PORT AND FLEXOR_HAS_SERIAL_BUS)
    flexor_add_tests(outputs FOLDERS . LIBRARIES flexor_devices flexor_double_parts Qt6::Network
                     NEEDS ability-hand-plugin robo-limb-plugin udp-plugin pcanbasic-double)
endif()

# The window's test of the output panel listens on a socket. Its program is defined after this folder.
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR}/tests CALL target_link_libraries ui-tests PRIVATE $<LINK_ONLY:Qt6::Network>)
