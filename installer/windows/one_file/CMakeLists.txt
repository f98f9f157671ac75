# Builds a library that is one source file and one header and has no CMake project, as the static library NAME.
cmake_minimum_required(VERSION 3.22)
project(${NAME} LANGUAGES C CXX)
add_library(${NAME} STATIC ${SOURCE})
target_compile_options(${NAME} PRIVATE -O2)
cmake_path(REPLACE_EXTENSION SOURCE .h OUTPUT_VARIABLE header)
install(TARGETS ${NAME} ARCHIVE DESTINATION lib)
install(FILES ${header} DESTINATION include)
