flexor_sources(sources common)
add_library(flexor_output_common STATIC ${sources})
target_link_libraries(flexor_output_common PUBLIC flexor_core Qt6::Core)
flexor_optimise_lightly(flexor_output_common 1)

if(FLEXOR_HAS_SERIAL_PORT)
    flexor_add_plugin(outputs ability-hand FOLDERS ability_hand LIBRARIES flexor_output_common Qt6::SerialPort)
endif()
if(FLEXOR_HAS_SERIAL_BUS)
    flexor_add_plugin(outputs robo-limb FOLDERS robo_limb LIBRARIES flexor_output_common Qt6::SerialBus)
endif()
flexor_add_plugin(outputs udp FOLDERS udp LIBRARIES Qt6::Network)

install(FILES output_plugin.h DESTINATION include/flexor/outputs)
