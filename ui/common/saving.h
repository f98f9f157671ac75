// Saves any plot as PNG or SVG and any table as CSV. UI thread.
#pragma once

#include <QStringList>

#include <string>
#include <vector>

class QAbstractItemView;
class QPushButton;
class QWidget;

namespace flexor {

/// A header row, then the data. Numbers are written as they are, so make them with QString::number().
using TableRows = std::vector<QStringList>;

TableRows toTableRows(const std::vector<std::vector<std::string>>& rows);

/// The headers and visible columns of a table, tree or list, as shown.
TableRows rowsOf(const QAbstractItemView* view);

// These ask where to save, write in the background and say how it went. A widget's accessible name is the suggested
// file name.
void savePictureAs(QWidget* widget);
void saveTableAs(QWidget* parent, const QString& name, const TableRows& rows);
void saveTextAs(QWidget* parent, const QString& name, const QString& text);

/// Adds the command to the widget's context menu. Every Plot has it already.
void offerSavingPicture(QWidget* widget);
void offerSavingTable(QAbstractItemView* view);

/// Quiet buttons for a card's header, named "savePicture" and "saveTable".
QPushButton* makeSavePictureButton(QWidget* widget);
QPushButton* makeSaveTableButton(QAbstractItemView* view);

} // namespace flexor
