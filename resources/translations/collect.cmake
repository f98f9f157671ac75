# Collects every string that a user sees into Qt Linguist files, and keeps the translations that they already hold.
#   cmake -DLUPDATE=<program> -DWORK=<folder> "-DFILES=<a.ts;b.ts>" -P collect.cmake
cmake_minimum_required(VERSION 3.22)
get_filename_component(root ${CMAKE_CURRENT_LIST_DIR}/../.. ABSOLUTE)
set(copy ${WORK}/translatable)
set(mark "QT_TRANSLATE_NOOP(\"flexor::Text\", ")
set(call "([^A-Za-z])Message\\([ \n]*")
file(REMOVE_RECURSE ${copy})

# lupdate does not know Message, so it reads a copy in which each is spelled as one of Qt's own macros.
foreach(layer app core devices ui)
    file(GLOB_RECURSE sources RELATIVE ${root} ${root}/${layer}/*.cpp ${root}/${layer}/*.h)
    foreach(source ${sources})
        file(READ ${root}/${source} code)
        string(REGEX REPLACE "${call}(\"([^\"\\]|\\\\.)*\"[ \n]*)+,[ \n]*\"" "\\1QT_TRANSLATE_N_NOOP(\"flexor::Text\", \"" code "${code}")
        string(REGEX REPLACE "${call}\"" "\\1${mark}\"" code "${code}")
        string(REPLACE "std::" "" code "${code}") # which it takes for the class of a tr() that follows
        file(WRITE ${copy}/${source} "${code}")
    endforeach()
endforeach()

# The words of gestures, protocols and pipelines become Messages at run time. JSON's strings are C++'s too.
file(GLOB resources ${root}/resources/*/*.json)
foreach(resource ${resources})
    file(READ ${resource} json)
    while(json MATCHES "\"(name|instruction|description)\": *(\"([^\"\\]|\\\\.)*\")(.*)$")
        file(APPEND ${copy}/resources.cpp "${mark}${CMAKE_MATCH_2});\n")
        set(json "${CMAKE_MATCH_4}")
    endwhile()
endforeach()

execute_process(COMMAND ${LUPDATE} -silent -locations none -no-obsolete -source-language en_GB -I ${copy} ${copy}
                        -ts ${FILES}
                COMMAND_ERROR_IS_FATAL ANY)
