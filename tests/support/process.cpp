#include "tests/support/process.h"

#include "core/base/files.h"
#include "tests/support/folders.h"

#include <QProcess>

namespace flexor::test {

ProcessResult runProgram(const std::filesystem::path& program, const std::vector<std::string>& arguments,
                         const std::string& input) {
    QStringList words;
    for (const auto& argument : arguments) {
        words << QString::fromStdString(argument);
    }
    QProcess process;
    process.start(QString::fromStdString(toUtf8(program)), words);
    if (!process.waitForStarted(-1)) {
        return {-1, {}, process.errorString().toStdString()};
    }
    process.write(QByteArray::fromStdString(input));
    process.closeWriteChannel();
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput().toStdString(), process.readAllStandardError().toStdString()};
}

ProcessResult runCli(const std::vector<std::string>& arguments) {
    return runProgram(programFolder() / "flexor-cli", arguments);
}

} // namespace flexor::test
