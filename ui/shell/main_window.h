// The window: the rail of pages in the order of the work, the bar of what is always in sight, and the pages. UI thread.
#pragma once

#include "ui/page/page.h"
#include "ui/page/sitting.h"

class QStackedWidget;

namespace flexor {

class MainWindow : public QWidget {
    Q_OBJECT
public:
    explicit MainWindow(const std::filesystem::path& libraryFolder);
    ~MainWindow() override;

    Sitting& sitting() { return sitting_; }
    Page* page(PageId id) const;
    PageId currentPage() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Rail;
    void showPage(PageId id);
    bool mayLeave(Page::Leaving leaving);

    Sitting sitting_;
    Rail* rail_;
    QStackedWidget* pages_;
};

} // namespace flexor
