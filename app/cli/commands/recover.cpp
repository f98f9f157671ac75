// flexor-cli recover: completes a recording that was cut off.
#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/files.h"
#include "core/recording/journal.h"

namespace flexor::cli {

void recoverCommand(Program program) {
    const auto command = program.add("recover", Text::tr("Complete a recording that was cut off"));
    const auto& given = command.required<Path>("SESSION", Text::tr("The name that the recording was to have"));
    command.run([&given] {
        const Path session = given.extension() == ".journal" ? Path(given).replace_extension() : given;
        const Recovery recovery = recoverSession(session, terminalProgress());
        note((recovery.wasComplete ? Text::tr("Already complete: %1 s, labelled repetitions: %2.")
                                   : Text::tr("Recovered %1 s, labelled repetitions: %2."))
                 .with(formatFixed(recovery.durationS, 2), recovery.spanCount));
        if (!recovery.damagedJournal.empty()) {
            note(Text::tr("Part of the journal was damaged, so check the labels. It is kept as %1.")
                     .with(recovery.damagedJournal));
        }
        print(toUtf8(recovery.session) + '\n');
    });
}

} // namespace flexor::cli
