# Puts the libraries beside the programs, in the build and when installed, and defines the installer's target `setup`.

# Copies files into this folder of bin.
function(flexor_ship folder)
    add_custom_command(TARGET libraries POST_BUILD VERBATIM
                       COMMAND ${CMAKE_COMMAND} -E make_directory ${PROJECT_BINARY_DIR}/bin/${folder}
                       COMMAND ${CMAKE_COMMAND} -E copy_if_different ${ARGN} ${PROJECT_BINARY_DIR}/bin/${folder})
    install(FILES ${ARGN} DESTINATION bin/${folder})
endfunction()

function(flexor_ship_from_qt folder)
    foreach(name ${ARGN})
        if(TARGET Qt6::${name})
            flexor_ship(${folder} $<TARGET_FILE:Qt6::${name}>)
        endif()
    endforeach()
endfunction()

add_custom_target(libraries)
add_dependencies(flexor_core libraries)
flexor_ship_from_qt(. Core Gui Widgets Network Svg SerialPort SerialBus Multimedia)
flexor_ship_from_qt(platforms QWindowsIntegrationPlugin)
flexor_ship_from_qt(imageformats QJpegPlugin)
flexor_ship_from_qt(canbus PeakCanBusPlugin SystecCanBusPlugin TinyCanBusPlugin VectorCanBusPlugin VirtualCanBusPlugin)

if(FLEXOR_WINDOWS_PREFIX)
    file(GLOB files ${FLEXOR_WINDOWS_PREFIX}/bin/lib*.dll ${FLEXOR_WINDOWS_PREFIX}/bin/zlib1.dll)
    flexor_ship(. ${files})
    install(DIRECTORY ${FLEXOR_WINDOWS_PREFIX}/licences/ DESTINATION share/doc/flexor/third-party)
else() # vcpkg copies the other libraries itself
    set(triplet ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET})
    install(DIRECTORY ${triplet}/share/ DESTINATION share/doc/flexor/third-party FILES_MATCHING PATTERN copyright)
    include(InstallRequiredSystemLibraries)
endif()

find_program(MAKENSIS makensis PATH_SUFFIXES NSIS)
if(MAKENSIS)
    add_custom_target(setup VERBATIM COMMAND ${CMAKE_COMMAND} -DMAKENSIS=${MAKENSIS} -DBUILD=${PROJECT_BINARY_DIR}
                      -DVERSION=${PROJECT_VERSION} -P ${PROJECT_SOURCE_DIR}/installer/windows/setup.cmake)
    add_dependencies(setup ${programs})
endif()
