// A subject's files of one kind, newest first, above the buttons that act on the selected ones. UI thread.
#pragma once

#include "core/recording/session_summary.h"

#include <QWidget>

#include <functional>

class QHBoxLayout;
class QPushButton;
class QStackedWidget;
class QTreeWidget;

namespace flexor {

class EmptyState;

class FileList : public QWidget {
    Q_OBJECT
public:
    using Paths = std::vector<std::filesystem::path>;
    enum class Needs { nothing, one, some, anyFile };

    FileList(const QString& name, const QString& title, const QStringList& columns, const QString& icon);

    /// `anyFile` also takes damaged files, and goes to the right.
    QPushButton* addButton(const QString& text, const QString& name, Needs needs, std::function<void(Paths)> action);
    /// Between the list and the buttons.
    void addWidget(QWidget* widget);

    /// `cellsOf` gives the columns of a file that can be read. Keeps the selection, unless a file has come: that is
    /// then selected.
    template <typename Summary, typename Cells>
    void setRows(const std::vector<Summary>& summaries, Cells cellsOf) {
        std::vector<Row> rows;
        for (auto summary = summaries.rbegin(); summary != summaries.rend(); ++summary) {
            const FileSummary& common = *summary;
            rows.push_back({common, common.problem.empty() ? cellsOf(*summary) : QStringList()});
        }
        showRows(std::move(rows));
    }

    /// Oldest first.
    Paths selected(bool readableOnly = false) const;

    QTreeWidget* tree() const { return tree_; }
    EmptyState* empty() const { return empty_; }

signals:
    void selectionChanged();

private:
    struct Row {
        FileSummary summary;
        QStringList cells;
    };

    void showRows(std::vector<Row> rows);
    void enableButtons();

    QTreeWidget* tree_;
    EmptyState* empty_;
    QStackedWidget* stack_;
    QHBoxLayout* buttons_;
    std::vector<Row> rows_;
    std::vector<std::pair<QPushButton*, Needs>> needs_;
};

} // namespace flexor
