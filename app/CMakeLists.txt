# A command is one file, cli/commands/<name>.cpp, that defines `void <name>Command(Program)`. This lists them.
file(GLOB commands CONFIGURE_DEPENDS cli/commands/*.cpp)
list(TRANSFORM commands REPLACE "^.*/([a-z]+)\\.cpp$" "    void \\1Command(Program)$<SEMICOLON> \\1Command(program)$<SEMICOLON>\n")
list(JOIN commands "" calls)
file(GENERATE OUTPUT command_table.cpp CONTENT "#include \"app/cli/command.h\"
namespace flexor::cli {
void addCommands([[maybe_unused]] Program program) {
${calls}}
}
")

flexor_sources(sources cli)
flexor_unite(sources)
add_executable(flexor-cli ${sources} ${CMAKE_CURRENT_BINARY_DIR}/command_table.cpp)
target_link_libraries(flexor-cli PRIVATE flexor_core flexor_devices CLI11::CLI11 Qt6::Core)
flexor_optimise_lightly(flexor-cli 0)
add_dependencies(flexor-cli plugins)

flexor_sources(sources window)
flexor_unite(sources)
add_executable(flexor WIN32 ${sources})
target_link_libraries(flexor PRIVATE flexor_ui)
add_dependencies(flexor plugins)

flexor_add_windows_resources(flexor)
flexor_add_windows_resources(flexor-cli)
