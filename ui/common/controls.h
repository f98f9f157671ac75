// Small controls that several pages share. UI thread.
#pragma once

#include "ui/common/saving.h"

#include <functional>

class QComboBox;
class QScrollArea;
class QTreeWidget;

namespace flexor {

/// Takes a layout's margins away.
template <typename Layout>
Layout* flush(Layout* layout) {
    layout->setContentsMargins({});
    return layout;
}

/// A combo box that long items do not widen.
QComboBox* makeChoice(const QString& objectName, const QString& accessibleName);

/// A flat table that its context menu saves as CSV.
QTreeWidget* makeTable(const QString& objectName, const QString& accessibleName);

/// The first row is the header.
void fillTable(QTreeWidget* table, const TableRows& rows);

/// Scrolls up and down alone.
QScrollArea* makeScrolling(QWidget* content);

/// A button for a card's header, named after `picture` with "Save" added, that saves it or the numbers behind it.
QPushButton* makeSaveMenu(QWidget* picture, std::function<TableRows()> rows);

} // namespace flexor
