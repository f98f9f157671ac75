#include "ui/subjects/file_list.h"

#include "core/base/ranges.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStackedWidget>
#include <QTreeWidget>

#include <utility>

namespace flexor {

FileList::FileList(const QString& name, const QString& title, const QStringList& columns, const QString& icon)
    : tree_(makeTable(name, title)), empty_(new EmptyState(icon)), stack_(new QStackedWidget),
      buttons_(new QHBoxLayout) {
    fillTable(tree_, {columns});
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    empty_->button()->setObjectName(name + "EmptyAction");
    stack_->addWidget(empty_);
    stack_->addWidget(tree_);
    buttons_->addStretch();
    auto* layout = flush(new QVBoxLayout(this));
    layout->addWidget(stack_, 1);
    layout->addLayout(buttons_);
    connect(tree_, &QTreeWidget::itemSelectionChanged, this, &FileList::enableButtons);
}

QPushButton* FileList::addButton(const QString& text, const QString& name, Needs needs,
                                 std::function<void(Paths)> action) {
    auto* button = makeButton(text, name, needs == Needs::anyFile ? ButtonRole::danger : ButtonRole::normal);
    buttons_->insertWidget(buttons_->count() - (needs == Needs::anyFile ? 0 : 1), button);
    connect(button, &QPushButton::clicked, this, [this, action = std::move(action)] { action(selected()); });
    needs_.emplace_back(button, needs);
    return button;
}

void FileList::addWidget(QWidget* widget) {
    static_cast<QVBoxLayout*>(layout())->insertWidget(1, widget);
}

void FileList::showRows(std::vector<Row> rows) {
    const Paths before = selected();
    const bool grown = rows.size() > rows_.size();
    const Paths known = mapped(std::exchange(rows_, std::move(rows)), [](const Row& row) { return row.summary.file; });
    const QSignalBlocker quiet(tree_);
    tree_->clear();
    for (const auto& [summary, cells] : rows_) {
        const bool readable = summary.problem.empty();
        auto* item = new QTreeWidgetItem(
            tree_, readable ? cells : QStringList{localTimeText(summary.time), tr("Cannot be read")});
        const int last = tree_->columnCount() - 1;
        if (!readable) {
            item->setIcon(1, statusIcon(Status::bad));
            item->setText(last, toQt(summary.problem));
        }
        for (int column = 0; column <= last; ++column) {
            item->setToolTip(
                column, plainToolTip(column == last || !readable ? item->text(last) : toQt(summary.file.filename())));
        }
        item->setSelected(grown ? !contains(known, summary.file) && tree_->selectedItems().isEmpty()
                                : contains(before, summary.file));
    }
    tree_->setCurrentItem(tree_->selectedItems().value(0), 0, QItemSelectionModel::NoUpdate);
    stack_->setCurrentIndex(rows_.empty() ? 0 : 1);
    enableButtons();
}

FileList::Paths FileList::selected(bool readableOnly) const {
    Paths paths;
    for (int row = static_cast<int>(rows_.size()) - 1; row >= 0; --row) {
        const FileSummary& summary = rows_[static_cast<std::size_t>(row)].summary;
        if (tree_->topLevelItem(row)->isSelected() && (!readableOnly || summary.problem.empty())) {
            paths.push_back(summary.file);
        }
    }
    return paths;
}

void FileList::enableButtons() {
    const std::size_t count = selected().size();
    const bool readable = count > 0 && selected(true).size() == count;
    for (const auto& [button, needs] : needs_) {
        button->setVisible(needs == Needs::nothing || !rows_.empty());
        button->setEnabled(needs == Needs::nothing || (needs == Needs::anyFile && count > 0) ||
                           (readable && (needs == Needs::some || count == 1)));
    }
    emit selectionChanged();
}

} // namespace flexor
