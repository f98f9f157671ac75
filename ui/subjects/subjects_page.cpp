#include "ui/subjects/subjects_page.h"

#include "core/protocol/cues.h"
#include "core/subjects/codes.h"
#include "core/subjects/levels.h"
#include "core/subjects/recovery.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/page/sitting.h"
#include "ui/review/review_dialog.h"
#include "ui/subjects/bin_dialog.h"
#include "ui/subjects/history_tabs.h"
#include "ui/subjects/subject_dialog.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QStackedWidget>
#include <QUrl>

namespace flexor {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> localFilesOf(const QMimeData& data) {
    std::vector<fs::path> paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths.push_back(toPath(url.toLocalFile()));
        }
    }
    return paths;
}

} // namespace

SubjectsPage::SubjectsPage(Sitting& sitting)
    : Page(sitting, tr("Subjects")), right_(new QStackedWidget), empty_(new EmptyState("subjects")) {
    setAcceptDrops(true);
    right_->addWidget(empty_);
    right_->addWidget(makeSubjectCard());
    auto* content = new QWidget;
    auto* columns = new QHBoxLayout(content);
    columns->setContentsMargins({});
    columns->setSpacing(12);
    columns->addWidget(makeLibraryCard());
    columns->addWidget(right_, 1);
    body()->addWidget(new TaskBar(&work_));
    body()->addWidget(content, 1);

    for (Task* task : {&listing_, &recovering_, &work_}) {
        connect(task, &Task::failed, banner(), &Banner::showError);
    }
    connect(&work_, &Task::runningChanged, this, [this, content](bool running) {
        content->setDisabled(running);
        running ? banner()->clear() : reload();
    });
    for (const auto signal : {&Sitting::subjectChanged, &Sitting::subjectDetailsChanged}) {
        connect(&sitting, signal, this, &SubjectsPage::showSubject);
        connect(&sitting, signal, this, &SubjectsPage::reload);
    }
    showSubject();
    QMetaObject::invokeMethod(this, &SubjectsPage::recover, Qt::QueuedConnection);
}

QWidget* SubjectsPage::makeLibraryCard() {
    search_ = new QLineEdit;
    search_->setObjectName("search");
    search_->setAccessibleName(tr("Search the subjects"));
    search_->setPlaceholderText(tr("Search by code, name or notes"));
    search_->setClearButtonEnabled(true);
    list_ = new QListWidget;
    list_->setObjectName("subjects");
    list_->setAccessibleName(tr("Subjects"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    noMatch_ = makeLabel(tr("No subject matches."), TextRole::muted);
    noMatch_->hide();
    auto* add = makeButton(tr("New subject…"), "newSubject");
    auto* backing = makeButton(tr("Back up all subjects…"), "backUp", ButtonRole::quiet);
    auto* restoring = makeButton(tr("Restore…"), "restoreSubject", ButtonRole::quiet);
    restoring->setToolTip(tr("From a backup, or from the copy of one subject. Nothing that is here is replaced."));
    auto* bin = makeButton(tr("Bin…"), "openBin", ButtonRole::quiet);

    connect(search_, &QLineEdit::textChanged, this, &SubjectsPage::showList);
    // Queued, because a page may ask a question first, and the list is still in the middle of a click.
    const auto chooseSelected = [this] {
        for (const QListWidgetItem* item : list_->selectedItems()) {
            return choose(Subject(subjects_.at(static_cast<std::size_t>(list_->row(item)))));
        }
    };
    connect(list_, &QListWidget::itemSelectionChanged, this, chooseSelected, Qt::QueuedConnection);
    connect(add, &QPushButton::clicked, this, [this] { editSubject({nextCode_}); });
    connect(restoring, &QPushButton::clicked, this, [this] {
        if (const auto file =
                chooseFileToOpen(this, tr("Restore a backup or a subject"), tr("Backups and copies (*.zip)"))) {
            restore(*file);
        }
    });

    connect(backing, &QPushButton::clicked, this, &SubjectsPage::backUp);
    connect(bin, &QPushButton::clicked, this, [this] {
        banner()->clear();
        showBin(this, sitting().library());
        reload();
        takeRestoredFiles();
    });

    auto* card = new Card;
    card->setFixedWidth(fontMetrics().averageCharWidth() * 38);
    card->body()->addWidget(add);
    card->body()->addWidget(search_);
    card->body()->addWidget(noMatch_);
    card->body()->addWidget(list_, 1);
    card->body()->addWidget(backing);
    card->body()->addWidget(restoring);
    card->body()->addWidget(bin);
    return card;
}

QWidget* SubjectsPage::makeSubjectCard() {
    card_ = new Card(tr("Subject"));
    details_ = makeLabel({}, TextRole::muted, "subjectDetails");
    history_ = new HistoryTabs(sitting(), work_, *banner());
    auto* edit = makeButton(tr("Edit details…"), "editSubject", ButtonRole::quiet);
    auto* archiving = makeButton(tr("Save a copy…"), "archiveSubject", ButtonRole::quiet);
    archiving->setToolTip(tr("Copy this subject and all their files to one file, to keep or to restore elsewhere"));
    auto* removing = makeButton(tr("Delete subject…"), "deleteSubject", ButtonRole::quiet);
    for (QPushButton* button : {edit, archiving, removing}) {
        card_->addHeaderWidget(button);
    }
    card_->body()->addWidget(details_);
    card_->body()->addWidget(history_, 1);
    connect(edit, &QPushButton::clicked, this, [this] { editSubject(*sitting().subject()); });
    connect(archiving, &QPushButton::clicked, this, &SubjectsPage::archive);
    connect(removing, &QPushButton::clicked, this, &SubjectsPage::remove);
    return card_;
}

bool SubjectsPage::mayLeave(Leaving leaving) {
    return leaving != Leaving::closingWindow || !work_.running() ||
           confirm(this, tr("Close while files are being copied?"), tr("The unfinished copy will be dropped."),
                   tr("Close Flexor"));
}

void SubjectsPage::showEvent(QShowEvent*) {
    reload();
}

/// Another running copy may have changed the library.
void SubjectsPage::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ActivationChange && isActiveWindow() && isVisible()) {
        reload();
        history_->reload();
    }
    Page::changeEvent(event);
}

void SubjectsPage::reload() {
    struct Listing {
        std::vector<Subject> subjects;
        std::vector<std::string> problems;
        std::string nextCode;
    };
    listing_.start(
        [library = sitting().library()](const Progress&) {
            Listing listing;
            listing.subjects = library.subjects(&listing.problems);
            listing.nextCode = nextCode(library);
            return listing;
        },
        [this](const Listing& listing) {
            if (listing.problems != problems_ && !listing.problems.empty()) {
                banner()->showError(toQt(join(listing.problems, "\n")));
            }
            problems_ = listing.problems;
            nextCode_ = listing.nextCode;
            if (listing.subjects == subjects_) {
                return;
            }
            subjects_ = listing.subjects;
            {
                const QSignalBlocker quiet(list_);
                list_->clear();
                for (const Subject& subject : subjects_) {
                    list_->addItem(toQt(subject.title()));
                }
            }
            showSubject();
            const auto current = sitting().subject();
            for (const Subject& subject : listing.subjects) {
                if (current && subject.code == current->code && subject.revision > current->revision) {
                    choose(subject);
                }
            }
        });
}

void SubjectsPage::recover() {
    const auto report = [this](const LibraryRecovery& result) {
        QStringList lines;
        bool whole = true;
        for (const auto& [code, recovery] : result.recovered) {
            lines << tr("A recording of subject %1 was cut off and has been recovered: %2. Review its last repetition "
                        "before you train on it.")
                         .arg(toQt(code), toQt(durationText(recovery.durationS)));
            if (!recovery.damagedJournal.empty()) {
                lines << tr("Part of it was damaged, so check all its labels.");
                whole = false;
            }
        }
        for (const std::string& problem : result.problems) {
            lines << toQt(problem);
        }
        if (lines.isEmpty()) {
            return;
        }
        const fs::path only = result.recovered.size() == 1 ? result.recovered[0].second.session : fs::path();
        banner()->showMessage(whole && result.problems.empty() ? Status::good : Status::warning, lines.join('\n'),
                              only.empty() ? QString() : tr("Review…"),
                              [this, only] { reviewSession(sitting(), this, only); });
        emit sitting().subjectFilesChanged();
    };
    recovering_.start(
        [library = sitting().library()](const Progress& progress) { return recoverLibrary(library, progress); },
        report);
}

void SubjectsPage::showList() {
    const QSignalBlocker quiet(list_);
    const auto current = sitting().subject();
    const std::string query = toStd(search_->text());
    list_->clearSelection();
    bool anyMatch = false;
    for (int row = 0; row < list_->count(); ++row) {
        const Subject& subject = subjects_.at(static_cast<std::size_t>(row));
        const bool match = matches(subject, query);
        anyMatch = anyMatch || match;
        list_->setRowHidden(row, !match);
        if (current && current->code == subject.code) {
            list_->setCurrentRow(row, QItemSelectionModel::ClearAndSelect);
        }
    }
    noMatch_->setVisible(!anyMatch && !query.empty());
}

void SubjectsPage::showSubject() {
    showList();
    const auto subject = sitting().subject();
    right_->setCurrentIndex(subject ? 1 : 0);
    if (!subject) {
        setHint(tr("Choose the person you are working with, or add them."));
        setNextStep({});
        empty_->setMessage(subjects_.empty() ? tr("No subjects yet") : tr("Who are you working with today?"),
                           subjects_.empty() ? tr("Add the person you are working with. A code is all that is needed.")
                                             : tr("Choose them from the list, or add someone new."),
                           tr("New subject…"), [this] { editSubject({nextCode_}); });
        return;
    }
    setHint(tr("Everything that you record, train and test from here on is kept with this subject."));
    setNextStep(tr("Next: check the signals"), [this] { sitting().goTo(PageId::signalCheck); });
    const auto brief = [this](const std::string& text) {
        return fontMetrics().elidedText(toQt(text).simplified(), Qt::ElideRight, 600);
    };
    QStringList facts{subject->side == AffectedSide::unknown ? QString() : tr("Side: %1").arg(sideName(subject->side)),
                      brief(levelName(subject->level))};
    facts.removeAll(QString());
    QStringList lines{facts.join(" · "),
                      subject->electrodes.empty() ? QString() : tr("Electrodes: %1").arg(brief(subject->electrodes)),
                      subject->notes.empty() ? QString() : tr("Notes: %1").arg(brief(subject->notes))};
    lines.removeAll(QString());
    card_->setTitle(fontMetrics().elidedText(toQt(subject->title()), Qt::ElideRight, 300));
    details_->setText(lines.join('\n'));
    details_->setVisible(!lines.isEmpty());
}

void SubjectsPage::choose(const Subject& subject) {
    if (!sitting().setSubject(std::make_shared<const Subject>(subject))) {
        showList();
    }
}

void SubjectsPage::editSubject(Subject subject) {
    SubjectDialog dialog(sitting().library(), std::move(subject), this);
    if (dialog.exec() == QDialog::Accepted) {
        search_->clear();
        choose(dialog.subject());
    }
    reload();
}

void SubjectsPage::dragEnterEvent(QDragEnterEvent* event) {
    if (!work_.running() && !localFilesOf(*event->mimeData()).empty()) {
        event->setDropAction(Qt::CopyAction); // after a move, the file manager would delete the original
        event->accept();
    }
}

void SubjectsPage::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, because the program that the files came from waits until this returns.
    QMetaObject::invokeMethod(
        this, [this, paths = localFilesOf(*event->mimeData())] { openDropped(paths); }, Qt::QueuedConnection);
}

void SubjectsPage::openDropped(const std::vector<fs::path>& paths) {
    if (paths.size() == 1 && toQt(paths[0].extension()).toLower() == ".zip") {
        restore(paths[0]);
    } else if (sitting().subject()) {
        history_->importFiles(paths);
    } else {
        banner()->showMessage(Status::warning, tr("Choose or add the subject first, then drop their recordings here."));
    }
}

} // namespace flexor
