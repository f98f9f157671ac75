// The current subject's sessions, models, tests, visits and progress, and what can be done with each. UI thread.
#pragma once

#include "core/subjects/history.h"
#include "ui/common/task.h"

#include <QTabWidget>

class QPlainTextEdit;

namespace flexor {

class Banner;
class FileList;
class ProgressView;
class Sitting;

class HistoryTabs : public QTabWidget {
    Q_OBJECT
public:
    /// `work` runs what takes long, and the page shows its progress and failure.
    HistoryTabs(Sitting& sitting, Task& work, Banner& banner);

    void importFiles(const std::vector<std::filesystem::path>& paths);
    void reload();
    /// Puts the subject's chosen model in use, unless one is.
    void loadCurrentModel();

protected:
    void showEvent(QShowEvent*) override;

private:
    void addSessionButtons();
    void addVisitButtons();
    void showHistory();
    void showModels();
    void exportSession(const std::filesystem::path& session);
    QString consequenceOfDeleting(const std::vector<std::filesystem::path>& files) const;
    void remove(SubjectFiles kind, const std::vector<std::filesystem::path>& files);
    void rememberModel();

    Sitting& sitting_;
    Task& work_;
    Banner& banner_;
    SubjectHistory history_;
    FileList* sessions_;
    FileList* models_;
    FileList* tests_;
    FileList* entries_;
    QPlainTextEdit* entryText_;
    ProgressView* progress_;
    Task reading_;
    Task loadingModel_;
    Task remembering_;
    bool restoringModel_ = false;
};

} // namespace flexor
