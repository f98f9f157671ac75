// The current subject's sessions, models, tests and progress, and what can be done with each. UI thread.
#pragma once

#include "core/subjects/history.h"
#include "ui/common/task.h"

#include <QTabWidget>

class QStackedWidget;

namespace flexor {

class Banner;
class ProgressChart;
class Sitting;

class HistoryTabs : public QTabWidget {
    Q_OBJECT
public:
    /// `work` runs what takes long, and the page shows its progress and failure.
    HistoryTabs(Sitting& sitting, Task& work, Banner& banner);

    void importFiles(const std::vector<std::filesystem::path>& paths);
    void reload();

protected:
    void showEvent(QShowEvent*) override;

private:
    class FileList;

    void addSessionButtons();
    void showHistory();
    void showModels();
    void exportSession(const std::filesystem::path& session);
    QString consequenceOfDeleting(const std::vector<std::filesystem::path>& files) const;
    void remove(SubjectFiles kind, const std::vector<std::filesystem::path>& files);
    void loadCurrentModel();
    void rememberModel();

    Sitting& sitting_;
    Task& work_;
    Banner& banner_;
    SubjectHistory history_;
    FileList* sessions_;
    FileList* models_;
    FileList* tests_;
    QStackedWidget* progress_;
    ProgressChart* chart_;
    Task reading_;
    Task loadingModel_;
    Task remembering_;
    bool restoringModel_ = false;
};

} // namespace flexor
