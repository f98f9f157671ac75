# Run with -P by the target `setup`: installs the build BUILD into a scratch folder, and packs that with MAKENSIS.
set(files ${BUILD}/setup/files)
file(REMOVE_RECURSE ${files})
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${files} --strip
                OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)

# In falling order, a folder comes after what it holds.
file(GLOB_RECURSE paths LIST_DIRECTORIES true RELATIVE ${files} ${files}/*)
list(SORT paths ORDER DESCENDING)
set(removals "")
foreach(path ${paths})
    string(REPLACE "/" "\\" native ${path})
    if(IS_DIRECTORY ${files}/${path})
        string(APPEND removals "RMDir \"$INSTDIR\\${native}\"\n")
    else()
        string(APPEND removals "Delete \"$INSTDIR\\${native}\"\n")
    endif()
endforeach()
file(WRITE ${BUILD}/setup/removals.nsh "${removals}")

cmake_path(NATIVE_PATH files native_files)
execute_process(COMMAND ${MAKENSIS} -V2 -WX -DVERSION=${VERSION} -DFILES=${native_files}
                        -DREMOVALS=${BUILD}/setup/removals.nsh -DOUTPUT=${BUILD}/setup/unfinished.exe
                        ${CMAKE_CURRENT_LIST_DIR}/setup.nsi COMMAND_ERROR_IS_FATAL ANY)
file(RENAME ${BUILD}/setup/unfinished.exe ${BUILD}/flexor-${VERSION}-setup.exe)
