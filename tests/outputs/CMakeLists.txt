# The Ability Hand's double sits on a pseudo-terminal, which needs POSIX.
if(UNIX)
    flexor_add_tests(outputs FOLDERS . LIBRARIES flexor_devices Qt6::Network
                     NEEDS ability-hand-plugin robo-limb-plugin udp-plugin)
endif()
