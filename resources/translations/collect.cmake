# Collects the strings that a user sees into Qt Linguist files, and keeps the translations that those already hold.
# FILES get all that the window and the report show, and SUBJECT_FILES only what the subject reads.
#   cmake -DLUPDATE=<program> -DWORK=<folder> "-DFILES=<a.ts;b.ts>" "-DSUBJECT_FILES=<c.ts>" -P collect.cmake
cmake_minimum_required(VERSION 3.22)
get_filename_component(root ${CMAKE_CURRENT_LIST_DIR}/../.. ABSOLUTE)
set(copy ${WORK}/translatable)
set(mark "QT_TRANSLATE_NOOP(\"flexor::Text\", ")
set(literals "(\"([^\"\\]|\\\\.)*\"[ \n]*)+")
file(REMOVE_RECURSE ${copy})

# lupdate does not know Message or SubjectText, so it reads a copy in which each is spelled as one of Qt's own macros.
# The macro ends after the text, because lupdate passes over one that has a count. Of a singular and a plural, the plural
# is the id.
function(write_marked file class code)
    set(call "([^A-Za-z])${class}( [A-Za-z]+)?([({])[ \n]*")
    string(REGEX REPLACE "${call}${literals},[ \n]*(${literals})"
           "\\1QT_TRANSLATE_N_NOOP(\"flexor::Text\", \\6), rest\\3" code "${code}")
    string(REGEX REPLACE "${call}(${literals})" "\\1${mark}\\4), rest\\3" code "${code}")
    file(WRITE ${file} "${code}")
endfunction()

foreach(layer app/window core devices ui)
    file(GLOB_RECURSE sources RELATIVE ${root} ${root}/${layer}/*.cpp ${root}/${layer}/*.h)
    foreach(source ${sources})
        file(READ ${root}/${source} code)
        string(REPLACE "std::" "" code "${code}") # which lupdate takes for the class of a tr() that follows
        string(REGEX MATCHALL "SubjectText( [A-Za-z]+)?[({][ \n]*${literals}(,[ \n]*${literals})?" calls "${code}")
        if(NOT calls STREQUAL "")
            string(REGEX REPLACE ";?SubjectText( [A-Za-z]+)?[({]" ");\nSubjectText(" calls "${calls}")
            write_marked(${copy}/subject/${source} SubjectText "(${calls});\n")
            string(REPLACE "SubjectText" "Message" code "${code}")
        endif()
        write_marked(${copy}/window/${source} Message "${code}")
    endforeach()
endforeach()

# The words of gestures, protocols and pipelines become Messages at run time. JSON's strings are C++'s too.
file(GLOB resources ${root}/resources/*/*.json)
foreach(resource ${resources})
    file(READ ${resource} json)
    while(json MATCHES "\"(name|instruction|description)\": *(\"([^\"\\]|\\\\.)*\")(.*)$")
        set(key ${CMAKE_MATCH_1})
        set(line "${mark}${CMAKE_MATCH_2});\n")
        set(json "${CMAKE_MATCH_4}")
        file(APPEND ${copy}/window/resources.cpp "${line}")
        if(key STREQUAL instruction OR resource MATCHES "/gestures/[^/]*$")
            file(APPEND ${copy}/subject/resources.cpp "${line}")
        endif()
    endwhile()
endforeach()

file(STRINGS ${CMAKE_CURRENT_LIST_DIR}/qt_texts.txt lines REGEX "^Q")
foreach(line ${lines})
    string(REGEX MATCH "^([A-Za-z]+): (.*)$" line "${line}")
    set(qt_mark "QT_TRANSLATE_NOOP(\"${CMAKE_MATCH_1}\", \"")
    string(REPLACE "|" "\");\n${qt_mark}" texts "${CMAKE_MATCH_2}")
    file(APPEND ${copy}/window/qt.cpp "${qt_mark}${texts}\");\n")
endforeach()

function(collect part)
    if(ARGN)
        execute_process(COMMAND ${LUPDATE} -silent -locations none -no-obsolete -source-language en_GB
                                -I ${copy}/${part} ${copy}/${part} -ts ${ARGN}
                        COMMAND_ERROR_IS_FATAL ANY)
    endif()
endfunction()
collect(window ${FILES})
collect(subject ${SUBJECT_FILES})
