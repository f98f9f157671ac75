#include "ui/report/report_action.h"

#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/page/sitting.h"
#include "ui/report/report_pdf.h"

#include <QDate>
#include <QDesktopServices>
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
    const auto file = chooseFileToSave(banner->window(), toQt(Message("Save the report")), name,
                                       toQt(Message("PDF document (*.pdf)")));
    if (!file) {
        return;
    }
    banner->clear();
    const auto announce = [banner, path = toQt(*file)] {
        banner->showMessage(Status::good, toQt(Message("The report is saved as %1.")).arg(path),
                            toQt(Message("Open it")), [banner, path] { openReport(banner, path); });
    };
    // Only the drawing is done here between the reading and the writing, because the plots are widgets.
    task->start([model, modelPath](const Progress& progress) { return gatherReport(model, modelPath, {}, progress); },
                [task, file, announce](const Report& report) {
                    task->start([pdf = reportPdf(report), file](const Progress&) { saveReport(pdf, *file); }, announce);
                });
}

} // namespace flexor
