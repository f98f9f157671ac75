#include "ui/shell/main_window.h"

#include "core/subjects/subject_library.h"
#include "ui/common/widgets.h"
#include "ui/export/export_page.h"
#include "ui/practise/practise_page.h"
#include "ui/record/record_page.h"
#include "ui/shell/about.h"
#include "ui/shell/help.h"
#include "ui/shell/other_windows.h"
#include "ui/shell/sitting_bar.h"
#include "ui/shell/window_language.h"
#include "ui/signals/signals_page.h"
#include "ui/subjects/subjects_page.h"
#include "ui/subjects/visit_note_dialog.h"
#include "ui/train/train_page.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCloseEvent>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>
#include <QStackedWidget>

namespace flexor {

class MainWindow::Rail : public QFrame {
public:
    Rail() : rows_(new QVBoxLayout(this)), name_(makeLabel("Flexor", TextRole::title)) {
        setObjectName("rail");
        auto* logo = new QLabel;
        logo->setPixmap(themeIcon("flexor").pixmap(QSize(30, 30), devicePixelRatioF()));
        auto* brand = new QHBoxLayout;
        brand->setContentsMargins(7, 0, 0, 12);
        brand->setSpacing(8);
        brand->addWidget(logo);
        brand->addWidget(name_, 1);

        rows_->setSpacing(4);
        rows_->addLayout(brand);
    }

    QPushButton* addButton(const QString& title, const QString& icon) {
        auto* button = makeButton({}, "rail_" + icon);
        button->setIcon(themeIcon(icon, Qt::white));
        button->setIconSize({22, 22});
        button->setAccessibleName(title);
        button->setToolTip(title);
        rows_->addWidget(button);
        return button;
    }

    void addStretch() { rows_->addStretch(); }

    /// A narrow window, such as one at 200 % scale, needs the room more than the words.
    void setCompact(bool compact) {
        name_->setVisible(!compact);
        const int side = compact ? 2 : 8;
        rows_->setContentsMargins(side, 10, side, 10);
        for (auto* button : findChildren<QPushButton*>()) {
            button->setText(compact ? QString() : "  " + button->accessibleName());
        }
        // With room for the longest name to turn bold when its page is chosen.
        setMinimumWidth(compact ? 0 : std::max(160, rows_->sizeHint().width() + 14));
    }

    QButtonGroup pageButtons;

private:
    QVBoxLayout* rows_;
    QLabel* name_;
};

namespace {

/// Windows would keep the window as tall as any page would like to be once it holds wrapped text, though pages scroll.
class WindowLayout : public QHBoxLayout {
public:
    using QHBoxLayout::QHBoxLayout;
    bool hasHeightForWidth() const override { return false; }
};

} // namespace

MainWindow::MainWindow(const std::filesystem::path& libraryFolder)
    : sitting_(libraryFolder), rail_(new Rail), pages_(new QStackedWidget) {
    setWindowTitle("Flexor");
    auto* layout = new WindowLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(rail_);
    auto* right = new QVBoxLayout;
    layout->addLayout(right, 1);
    auto* bar = new SittingBar(sitting_);
    right->addWidget(bar);
    connect(bar, &SittingBar::noteRequested, this, [this] {
        if (page(currentPage())->mayHide()) { // a test cannot go on behind the dialog
            editVisitNote(sitting_, this);
        }
    });
    right->addWidget(pages_, 1);

    // Before the pages connect, so that a page is in view when it hears of a request.
    connect(&sitting_, &Sitting::pageRequested, this, &MainWindow::showPage);
    connect(&sitting_, &Sitting::recordingRequested, this, [this] { showPage(PageId::record); });
    connect(&sitting_, &Sitting::trainingRequested, this, [this] { showPage(PageId::train); });
    connect(&sitting_, &Sitting::replayRequested, this, [this] { showPage(PageId::signalCheck); });
    sitting_.setSubjectGuard([this] { return mayLeave(Page::Leaving::changingSubject); });

    const std::pair<Page*, QString> pages[] = {
        {new SubjectsPage(sitting_), "subjects"}, {new SignalsPage(sitting_), "signals"},
        {new RecordPage(sitting_), "record"},     {new TrainPage(sitting_), "train"},
        {new PractisePage(sitting_), "practise"}, {new ExportPage(sitting_), "export"}};
    for (const auto& [page, name] : pages) {
        page->setObjectName(name + "Page");
        const int index = pages_->addWidget(page);
        const QKeySequence keys(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index));
        auto* button = rail_->addButton(page->title(), name);
        button->setCheckable(true);
        button->setToolTip(tr("%1 (%2)").arg(page->title(), keys.toString(QKeySequence::NativeText)));
        rail_->pageButtons.addButton(button, index);
        connect(new QShortcut(keys, this), &QShortcut::activated, button, &QPushButton::click);
    }
    connect(&rail_->pageButtons, &QButtonGroup::idClicked, this, [this](int id) { showPage(static_cast<PageId>(id)); });
    rail_->addStretch();
    connect(rail_->addButton(tr("Language"), "language"), &QPushButton::clicked, this,
            [this] { chooseWindowLanguage(this); });
    auto* help = rail_->addButton(tr("Help"), "help");
    connect(help, &QPushButton::clicked, this, [this] { showHelp(this); });
    connect(new QShortcut(Qt::Key_F1, this), &QShortcut::activated, help, &QPushButton::click);
    connect(rail_->addButton(tr("About"), "about"), &QPushButton::clicked, this,
            [this] { showAbout(this, sitting_.library().folder()); });
    connect(new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_Q), this), &QShortcut::activated, this, &QWidget::close);

    noticeOtherWindows(libraryFolder, page(PageId::subjects)->banner());
    showPage(PageId::subjects);
    pages_->setFocus();
    resize(QSize(1366, 820).boundedTo(screen()->availableSize() - QSize(0, 40)));
}

MainWindow::~MainWindow() {
    // Widgets refer to the sitting, a member, and QWidget would delete them only after it.
    sitting_.blockSignals(true);
    delete pages_;
    qDeleteAll(findChildren<SittingBar*>());
}

Page* MainWindow::page(PageId id) const {
    return static_cast<Page*>(pages_->widget(static_cast<int>(id)));
}

PageId MainWindow::currentPage() const {
    return static_cast<PageId>(pages_->currentIndex());
}

void MainWindow::showPage(PageId id) {
    if (id != currentPage() && page(currentPage())->mayHide()) {
        // Left to itself, the stack would pass the focus on to the new page's first control, and the button of the
        // page before would keep its frame and look chosen.
        QWidget* focus = focusWidget();
        if (pages_->isAncestorOf(focus) || focus == rail_->pageButtons.button(pages_->currentIndex())) {
            pages_->setFocus();
        }
        pages_->setCurrentIndex(static_cast<int>(id));
    }
    rail_->pageButtons.button(pages_->currentIndex())->setChecked(true);
}

bool MainWindow::mayLeave(Page::Leaving leaving) {
    for (int index = 0; index < pages_->count(); ++index) {
        if (!page(static_cast<PageId>(index))->mayLeave(leaving)) {
            return false;
        }
    }
    return true;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(mayLeave(Page::Leaving::closingWindow));
}

void MainWindow::resizeEvent(QResizeEvent*) {
    constexpr int roomyWidth = 1200;
    const bool compact = width() < roomyWidth;
    rail_->setCompact(compact);
    for (int index = 0; index < pages_->count(); ++index) {
        pages_->widget(index)->layout()->setContentsMargins(compact ? QMargins(6, 4, 6, 6) : QMargins(20, 12, 20, 16));
    }
}

} // namespace flexor
