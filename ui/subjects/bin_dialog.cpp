#include "ui/subjects/bin_dialog.h"

#include "core/subjects/bin.h"
#include "core/subjects/codes.h"
#include "core/subjects/recoding.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace flexor {
namespace {

class BinDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(flexor::BinDialog)
public:
    BinDialog(SubjectLibrary library, QWidget* parent) : QDialog(parent), library_(std::move(library)) {
        setObjectName("bin");
        setWindowTitle(tr("Bin"));
        table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
        auto* close = makeButton(tr("Close"), "reject");
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(putBack_);
        buttons->addWidget(erase_);
        buttons->addWidget(empty_);
        buttons->addStretch();
        buttons->addWidget(close);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(about_);
        layout->addWidget(banner_);
        layout->addWidget(table_, 1);
        layout->addLayout(buttons);
        close->setDefault(true);
        resize(QSize(860, 460).boundedTo(parent->window()->size() * 0.95));

        connect(close, &QPushButton::clicked, this, &QDialog::reject);
        connect(putBack_, &QPushButton::clicked, this, [this] { restore(selected(), {}); });
        connect(erase_, &QPushButton::clicked, this, [this] { erase(selected()); });
        connect(empty_, &QPushButton::clicked, this, [this] { erase(items_); });
        connect(table_, &QTreeWidget::itemSelectionChanged, this, &BinDialog::enableButtons);
        for (Task* task : {listing_, work_}) {
            connect(task, &Task::failed, banner_, &Banner::showError);
            connect(task, &Task::runningChanged, this, &BinDialog::enableButtons);
        }
        connect(work_, &Task::failed, this, &BinDialog::reload);
        reload();
    }

    void reject() override {
        if (!work_->running()) {
            QDialog::reject();
        }
    }

private:
    std::vector<BinItem> selected() const {
        std::vector<BinItem> items;
        for (QTreeWidgetItem* row : table_->selectedItems()) {
            items.push_back(items_.at(static_cast<std::size_t>(table_->indexOfTopLevelItem(row))));
        }
        return items;
    }

    void enableButtons() {
        const bool idle = !listing_->running() && !work_->running();
        putBack_->setEnabled(idle && !table_->selectedItems().isEmpty());
        erase_->setEnabled(putBack_->isEnabled());
        empty_->setEnabled(idle && !items_.empty());
    }

    void reload() {
        listing_->start([library = library_](const Progress&) { return listBin(library); },
                        [this](std::vector<BinItem> items) {
                            items_ = std::move(items);
                            TableRows rows{{tr("Deleted"), tr("Size"), tr("Subject"), tr("What")}};
                            for (const BinItem& item : items_) {
                                rows.push_back({localTimeText(item.deleted),
                                                QLocale().formattedDataSize(static_cast<qint64>(item.bytes), 0,
                                                                            QLocale::DataSizeSIFormat),
                                                toQt(item.subject), toQt(item.title)});
                            }
                            fillTable(table_, rows);
                            table_->setCurrentItem(table_->topLevelItem(0));
                            about_->setText(items_.empty() ? tr("The bin is empty.")
                                                           : tr("What you delete stays here, and on the disk, until "
                                                                "you delete it for good. Backups leave it out."));
                            enableButtons();
                        });
    }

    /// `newCode` is for the last of them, with which the work goes on.
    void restore(const std::vector<BinItem>& items, const std::string& newCode) {
        struct Clash {
            std::vector<BinItem> waiting;
            std::string taken{};
            std::string free{};
        };
        banner_->clear();
        work_->start(
            [library = library_, items, newCode](const Progress&) {
                Clash clash{items};
                try {
                    for (; !clash.waiting.empty(); clash.waiting.pop_back()) {
                        putBack(library, clash.waiting.back(), clash.waiting.size() == items.size() ? newCode : "");
                    }
                } catch (const CodeTaken& error) {
                    clash.taken = error.code();
                    clash.free = freeCodeLike(library, error.code());
                }
                return clash;
            },
            [this](const Clash& clash) {
                reload();
                if (clash.waiting.empty()) {
                    banner_->showMessage(Status::good, tr("It is back where it was."));
                } else if (const std::string code = askForAnotherCode(this, clash.taken, clash.free); !code.empty()) {
                    restore(clash.waiting, code);
                }
            });
    }

    void erase(const std::vector<BinItem>& items) {
        constexpr qsizetype mostListed = 10;
        QStringList lines;
        for (const BinItem& item : items) {
            lines << (item.subject.empty() ? toQt(item.title) : tr("%1: %2").arg(toQt(item.subject), toQt(item.title)));
        }
        if (const qsizetype more = lines.size() - mostListed; more > 0) {
            lines = lines.mid(0, mostListed) << tr("And %1 more.").arg(more);
        }
        if (confirm(this, tr("Delete for good?"), (lines << tr("This cannot be undone.")).join('\n'),
                    tr("Delete for good"))) {
            banner_->clear();
            work_->start(
                [library = library_, items](const Progress&) {
                    for (const BinItem& item : items) {
                        deleteForGood(library, item);
                    }
                },
                [this] { reload(); });
        }
    }

    SubjectLibrary library_;
    std::vector<BinItem> items_;
    QLabel* about_ = makeLabel({}, TextRole::muted);
    Banner* banner_ = new Banner;
    QTreeWidget* table_ = makeTable("binItems", tr("What is in the bin"));
    QPushButton* putBack_ = makeButton(tr("Put back"), "putBack", ButtonRole::primary);
    QPushButton* erase_ = makeButton(tr("Delete for good…"), "deleteForGood", ButtonRole::danger);
    QPushButton* empty_ = makeButton(tr("Empty the bin…"), "emptyBin", ButtonRole::danger);
    Task* listing_ = new Task(this);
    Task* work_ = new Task(this);
};

} // namespace

void showBin(QWidget* parent, const SubjectLibrary& library) {
    BinDialog(library, parent).exec();
}

std::string askForAnotherCode(QWidget* parent, const std::string& taken, const std::string& free) {
    QDialog dialog(parent);
    dialog.setWindowTitle(BinDialog::tr("Restore under another code"));
    dialog.setMinimumWidth(460);
    auto* code = new QLineEdit(toQt(free));
    code->setObjectName("newCode");
    code->setAccessibleName(BinDialog::tr("New code"));
    code->selectAll();
    auto* form = new QFormLayout;
    form->addRow(code->accessibleName(), code);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(
        makeLabel(BinDialog::tr("There is already a subject with the code %1, who stays as they are. The restored "
                                "subject, with all their recordings, models and tests, can have another code.")
                      .arg(toQt(taken))));
    layout->addLayout(form);
    QPushButton* accept = addDialogButtons(&dialog, BinDialog::tr("Restore"));
    QObject::connect(accept, &QPushButton::clicked, &dialog, &QDialog::accept);
    QObject::connect(code, &QLineEdit::textChanged, accept,
                     [accept](const QString& text) { accept->setDisabled(text.trimmed().isEmpty()); });
    return dialog.exec() == QDialog::Accepted ? toStd(code->text().trimmed()) : std::string();
}

} // namespace flexor
