# The distribution's Python comes first, because h5py is installed for that one.
find_program(SOAK_PYTHON NAMES python3 python HINTS /usr/bin)
if(SOAK_PYTHON)
    add_test(NAME soak/kill_recording.py
             COMMAND ${SOAK_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/kill_recording.py $<TARGET_FILE:flexor-cli>
                     --kills 6 --jobs 3 --untimed)
    set_tests_properties(soak/kill_recording.py PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77)
endif()
