# Language level, warnings, output folders, and what keeps a build quick on two cores.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_WINDOWS_EXPORT_ALL_SYMBOLS ON)
set(CMAKE_LINK_DEPENDS_NO_SHARED ON)
# As generator expressions, these get no folder added for each configuration, which would hide the plugins.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/bin>)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/lib/flexor>)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
endif()
if(MINGW)
    add_compile_options(-Wa,-mbig-obj)
    # GCC 12.2's own semaphore can miss its wake-up on Windows, and then a thread that was asked to stop never ends.
    add_compile_definitions(_GLIBCXX_USE_POSIX_SEMAPHORE=1)
    add_link_options(LINKER:--stack,8388608) # as on Linux
endif()
if(MSVC)
    add_link_options(/STACK:8388608)
    add_compile_options(/W4 /utf-8 /bigobj $<$<BOOL:${FLEXOR_STRICT}>:/WX>)
else()
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${FLEXOR_STRICT}>:-Werror>)
    # GCC 12 reports these inside the standard library and Eigen for correct code (GCC bugs 105329 and 105593),
    # and takes the .cpp files that flexor_unite() includes for headers.
    add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-subobject-linkage;-Wno-maybe-uninitialized>")
endif()

set(FLEXOR_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")
if(FLEXOR_SANITIZE)
    add_compile_options(-fsanitize=${FLEXOR_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_link_options(-fsanitize=${FLEXOR_SANITIZE})
endif()
if(FLEXOR_STRICT OR FLEXOR_SANITIZE MATCHES address)
    # The standard library's index checks. A wrong index often stays inside memory that a sanitizer takes to be valid.
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND CMAKE_HOST_UNIX)
    # Relative paths let two checkouts share results.
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1 CCACHE_INODECACHE=1 ${CCACHE})
endif()

find_program(MOLD mold)
if(MOLD AND UNIX AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12.1)
    add_link_options(-fuse-ld=mold LINKER:--as-needed)
endif()

# Lists the C++ files under the given folders, so that a new file needs no line in a CMakeLists.txt.
function(flexor_sources variable)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND "/*.h" OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Replaces the .cpp files in a list by one generated file for each folder, which includes them: most of a compiler's time
# goes into headers, and they are then read once a folder. Private names must therefore differ within a folder.
# CMake's own UNITY_BUILD writes absolute paths, which would keep ccache from sharing results between checkouts.
function(flexor_unite variable)
    set(result ${${variable}})
    set(sources ${result})
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    list(FILTER result EXCLUDE REGEX "\\.cpp$")
    set(units)
    foreach(source ${sources})
        file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
        get_filename_component(folder ${path} DIRECTORY)
        string(MAKE_C_IDENTIFIER ${folder} unit)
        string(APPEND includes_${unit} "#include \"${path}\"\n")
        list(APPEND units ${unit})
    endforeach()
    list(REMOVE_DUPLICATES units)
    foreach(unit ${units})
        file(CONFIGURE OUTPUT unity/${unit}.cpp CONTENT "${includes_${unit}}")
        set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/unity/${unit}.cpp PROPERTIES SKIP_AUTOMOC ON)
        list(APPEND result ${CMAKE_CURRENT_BINARY_DIR}/unity/${unit}.cpp)
    endforeach()
    set(${variable} ${result} PARENT_SCOPE)
endfunction()

# For code off the signal path, where the optimiser costs build time and gains nothing.
function(flexor_optimise_lightly target level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
    endif()
endfunction()

# Gives a program for Windows its icon, and the manifest without which it cannot open every path.
function(flexor_add_windows_resources program)
    if(WIN32)
        target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/installer/windows/flexor.rc)
        target_link_options(${program} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
    endif()
endfunction()
