# What `cmake --install` and the Debian package hold. The plugins and their headers install themselves.
get_directory_property(programs DIRECTORY app BUILDSYSTEM_TARGETS)
set_target_properties(${programs} PROPERTIES INSTALL_RPATH "$ORIGIN/../lib/flexor")
install(TARGETS ${programs} flexor_core RUNTIME DESTINATION bin LIBRARY DESTINATION lib/flexor)
install(FILES README.md LICENSE installer/copyright DESTINATION share/doc/flexor)
install(DIRECTORY docs DESTINATION share/doc/flexor)

# These are compiled into Flexor, so their licences travel with it. The shared libraries bring their own packages.
foreach(library libeigen3-dev nlohmann-json3-dev libcli11-dev libfast-float-dev libboost1.74-dev)
    install(FILES /usr/share/doc/${library}/copyright DESTINATION share/doc/flexor/third-party RENAME ${library}.txt OPTIONAL)
endforeach()
if(WIN32)
    include(WindowsPackage)
    return()
endif()

install(FILES installer/flexor.desktop DESTINATION share/applications)
install(FILES resources/icons/flexor.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES ${QWT_ROOT}/COPYING DESTINATION share/doc/flexor/third-party RENAME qwt.txt OPTIONAL)

if(FLEXOR_LACKS_LIBRARIES)
    message(NOTICE "The Debian package has every part, so this build cannot make one.")
    file(REMOVE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
    return()
endif()
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME flexor)
set(CPACK_PACKAGE_CONTACT "The Flexor authors")
set(CPACK_PACKAGE_DESCRIPTION "Flexor records a person's EMG, trains a gesture classifier and exports it as source code
for a prosthesis. It is not a certified medical device.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, where dpkg-shlibdeps cannot see them: Qt's platform plugins, its own translations, and a font.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
# Names and notes may be in any script: Noto has Arabic, Hebrew, the Indic scripts and Thai, and Chinese, Japanese and
# Korean apart. Qt Multimedia plays through a PulseAudio server, which PipeWire provides too.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-core, fonts-noto-cjk, pipewire-pulse | pulseaudio")
include(CPack)
