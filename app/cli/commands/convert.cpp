// flexor-cli convert: writes a session as CSV, EDF+ or BDF+.
#include "core/recording/convert.h"

#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/message.h"
#include "core/recording/session_file.h"

namespace flexor::cli {

void convertCommand(Program program) {
    const auto command = program.add("convert", Message("Write a session as CSV, EDF+ or BDF+"));
    const auto& session = command.required<Path>("SESSION", Message("The session to read"));
    const auto& output = command.required<Path>("-o,--output", Message("A new file ending in .csv, .edf or .bdf"));
    command.run([&session, &output] {
        for (const auto& line : convertRecording(openSession(session), output, IfExists::refuse, terminalProgress())) {
            note(line);
        }
    });
}

} // namespace flexor::cli
