#include "ui/report/report_action.h"

#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/page/sitting.h"
#include "ui/report/report_pdf.h"

#include <QDate>
#include <QDesktopServices>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QUrl>

namespace flexor {
namespace {

void openReport(Banner* banner, const QString& path) {
    if (!QDesktopServices::openUrl(QUrl::fromLocalFile(path))) {
        banner->showMessage(
            Status::warning,
            toQt(Message("No program on this computer opens PDF files. The report is saved as %1.")).arg(path));
    }
}

struct ReportRequest {
    std::filesystem::path file{};
    QString clinician{};
    QString comments{};
};

/// The name is remembered for the next report. The dialog stays if no file is chosen, so that no comments are lost.
std::optional<ReportRequest> askAboutReport(QWidget* parent, const QString& fileName, const QString& draft) {
    QSettings settings(QSettings::IniFormat, QSettings::UserScope, "Flexor", "window");
    QDialog dialog(parent);
    dialog.setWindowTitle(toQt(Message("Save the report")));
    dialog.setMinimumWidth(560);
    auto* clinician = new QLineEdit(settings.value("clinician").toString());
    clinician->setObjectName("clinician");
    clinician->setAccessibleName(toQt(Message("Your name")));
    clinician->setMaxLength(100);
    auto* comments = new QPlainTextEdit(draft);
    comments->setObjectName("reportComments");
    comments->setAccessibleName(toQt(Message("Comments")));
    comments->setTabChangesFocus(true);
    auto* form = new QFormLayout;
    form->addRow(clinician->accessibleName(), clinician);
    form->addRow(comments->accessibleName(), comments);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(makeLabel(
        toQt(
            Message("Both are optional. The report also holds the notes of the visits, and ends with a line to sign.")),
        TextRole::muted));
    layout->addLayout(form);
    std::optional<ReportRequest> request;
    QObject::connect(addDialogButtons(&dialog, toQt(Message("Save as PDF…"))), &QPushButton::clicked, &dialog, [&] {
        if (const auto file =
                chooseFileToSave(&dialog, dialog.windowTitle(), fileName, toQt(Message("PDF document (*.pdf)")))) {
            request = ReportRequest{*file, clinician->text().simplified(), comments->toPlainText().trimmed()};
            settings.setValue("clinician", request->clinician);
            dialog.accept();
        }
    });
    dialog.exec();
    return request;
}

} // namespace

void saveReportAs(Sitting& sitting, Task* task, Banner* banner) {
    const auto model = sitting.model();
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the model may change while the dialog is open
    const auto modelPath = sitting.modelPath();
    if (!model) {
        return banner->showError(toQt(Message("There is no model to report on. Train one first.")));
    }
    const QString name = toQt(Message("Report %1 %2"))
                             .arg(toQt(model->classifier->subjectCode), QDate::currentDate().toString(Qt::ISODate)) +
                         ".pdf"; // a dot in the code would otherwise pass for the suffix
    // Comments wait here until they are in a file, in case that fails.
    const QByteArray draft = "comments on " + QByteArray::fromStdString(model->classifier->subjectCode).toHex();
    const auto request = askAboutReport(banner->window(), name, task->property(draft).toString());
    if (!request) {
        return;
    }
    task->setProperty(draft, request->comments);
    banner->clear();
    const auto announce = [banner, task, draft, path = toQt(request->file)] {
        task->setProperty(draft, {});
        banner->showMessage(Status::good, toQt(Message("The report is saved as %1.")).arg(path),
                            toQt(Message("Open it")), [banner, path] { openReport(banner, path); });
    };
    // Only the drawing is done here between the reading and the writing, because the plots are widgets.
    task->start([model, modelPath](const Progress& progress) { return gatherReport(model, modelPath, {}, progress); },
                [task, request, announce](Report report) {
                    report.clinician = toStd(request->clinician);
                    report.comments = toStd(request->comments);
                    task->start(
                        [pdf = reportPdf(report), file = request->file](const Progress&) { saveReport(pdf, file); },
                        announce);
                });
}

} // namespace flexor
