# Included in Qt's own build: leaves out what Flexor does not use, and optimises lightly. Both shorten the build.
set(unused_features
    # Modules and plugins
    dbus printsupport sql xml direct2d direct2d1_1 directwrite3 freetype gif ico networklistmanager style_windowsvista
    tuiotouch
    # Core and Gui
    concatenatetablesproxymodel hijricalendar islamiccivilcalendar jalalicalendar mimetype_database movie
    systemtrayicon textmarkdownwriter textodfwriter transposeproxymodel undocommand vulkan
    # Widgets
    colordialog columnview commandlinkbutton datawidgetmapper dial errormessage fontcombobox fontdialog graphicsview
    keysequenceedit lcdnumber mdiarea splashscreen toolbox wizard
    # Network and Test
    dnslookup itemmodeltester networkdiskcache schannel socks5 ssl topleveldomain
    # pkg-config would find Linux's libraries. Tablets need a header that Debian removes from the sources.
    pkg_config tabletevent)
foreach(feature ${unused_features})
    set(FEATURE_${feature} OFF CACHE BOOL "")
endforeach()
set(INPUT_opengl no CACHE STRING "")
set(INPUT_openssl no CACHE STRING "")
set(QT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS ON CACHE BOOL "")

function(flexor_set_optimisation)
    foreach(target Core Gui)
        target_compile_options(${target} PRIVATE -O1)
    endforeach()
    # Pixels and text are drawn in Gui. These only pass events and lay out, and compile in half the time unoptimised.
    foreach(target Widgets QWindowsIntegrationPlugin Network Test FbSupportPrivate QTlsBackendCertOnlyPlugin
            QMinimalIntegrationPlugin)
        if(TARGET ${target})
            target_compile_options(${target} PRIVATE -O0)
        endif()
    endforeach()
endfunction()
cmake_language(DEFER CALL flexor_set_optimisation)
