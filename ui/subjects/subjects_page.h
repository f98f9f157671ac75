// The Subjects page: finds or adds a person and shows their history. UI thread.
#pragma once

#include "core/subjects/subject_library.h"
#include "ui/common/task.h"
#include "ui/page/page.h"

class QLineEdit;
class QListWidget;
class QStackedWidget;

namespace flexor {

class Card;
class EmptyState;
class HistoryTabs;
struct RestoredBackup;

class SubjectsPage : public Page {
    Q_OBJECT
public:
    explicit SubjectsPage(Sitting& sitting);

    bool mayLeave(Leaving leaving) override;

protected:
    void showEvent(QShowEvent*) override;
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeLibraryCard();
    QWidget* makeSubjectCard();

    void reload();
    void recover();
    void showList();
    void showSubject();
    void choose(const Subject& subject);
    void editSubject(Subject subject);
    void openDropped(const std::vector<std::filesystem::path>& paths);

    // In subjects_page_keeping.cpp.
    void archive();
    void backUp();
    void restore(const std::filesystem::path& file, const std::string& newCode = {});
    void showRestored(const RestoredBackup& restored);
    void takeRestoredFiles();
    void remove();
    void undoRemoving(const Subject& subject);

    std::vector<Subject> subjects_;
    std::string nextCode_;
    std::vector<std::string> problems_; ///< those already shown
    Task listing_;
    Task recovering_;
    Task work_; ///< one at a time: the page is disabled meanwhile

    QLineEdit* search_ = nullptr;
    QListWidget* list_ = nullptr;
    QLabel* noMatch_ = nullptr;
    QStackedWidget* right_;
    EmptyState* empty_;
    Card* card_ = nullptr;
    QLabel* details_ = nullptr;
    HistoryTabs* history_ = nullptr;
};

} // namespace flexor
