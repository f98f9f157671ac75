# Compiles the files that match the globs (relative to the project's root) into a target, under ":/<relative path>".
function(flexor_embed target name)
    list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE globs)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${globs})
    if(files)
        qt_add_resources(${target} ${name} PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${files})
    endif()
endfunction()
