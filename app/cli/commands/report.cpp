#include "app/window/report.h"

#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/error.h"

#include <QCoreApplication>
#include <QProcess>

namespace flexor::cli {

void reportCommand(Program program) {
    const Command command = program.add("report", "Write a PDF report on a model");
    const auto& model = command.required<Path>("MODEL", "The model");
    const auto& sessions = command.many<Path>("SESSION", "Sessions to report on (default: those the model came from)");
    const auto& output = command.required<Path>("-o,--output", "The PDF to write");
    const auto& language =
        command.optional<std::string>("--language", "The report's language, such as de (default: en)");
    const auto& clinician = command.optional<std::string>("--clinician", "The name under the line to sign");
    const auto& comments = command.optional<std::string>("--comments", "The clinician's comments");
    command.run([&] {
        // A name that starts with a dash would be taken for one of Qt's options.
        const auto word = [](const Path& path) {
            const QString text = QString::fromStdU16String(path.u16string());
            return text.startsWith('-') ? "./" + text : text;
        };
        const auto marked = [](const std::optional<std::string>& text) {
            return ':' + QString::fromStdString(text.value_or(""));
        };
        QStringList words{drawReportOption, marked(clinician), marked(comments), word(output), word(model)};
        std::ranges::transform(sessions, std::back_inserter(words), word);
        QProcess painter;
        auto environment = QProcessEnvironment::systemEnvironment();
        environment.insert(reportLanguageVariable, QString::fromStdString(language.value_or("")));
        painter.setProcessEnvironment(environment);
        painter.start(QCoreApplication::applicationDirPath() + "/flexor", words);
        if (!painter.waitForFinished(-1) || painter.exitStatus() != QProcess::NormalExit) {
            throw Error(Message("%1, which draws the report, did not run: %2. Install or build Flexor again. %3")
                            .with(painter.program().toStdString(), painter.errorString().toStdString(),
                                  painter.readAllStandardError().toStdString()));
        }
        const std::string said = painter.readAllStandardError().trimmed().toStdString();
        if (painter.exitCode() != 0) {
            throw Error(said);
        }
        if (!said.empty()) {
            note(said);
        }
    });
}

} // namespace flexor::cli
