// Saves any plot as PNG or SVG and any table as CSV. UI thread.
#pragma once

#include <QStringList>

#include <filesystem>
#include <vector>

class QAbstractItemView;
class QPushButton;
class QWidget;

namespace flexor {

/// A header row, then the data. Numbers are written as they are, so make them with QString::number().
using TableRows = std::vector<QStringList>;

/// SVG or PNG by the suffix, of a Qwt plot or any other widget. Replaces the file; throws an Error.
void writePicture(QWidget* widget, const std::filesystem::path& file);
void writeCsv(const TableRows& rows, const std::filesystem::path& file);

/// The headers and visible columns of a table, tree or list, as shown.
TableRows rowsOf(const QAbstractItemView* view);

// These ask where to save and report failure themselves. A widget's accessible name is the suggested file name.
void savePictureAs(QWidget* widget);
void saveTableAs(QWidget* parent, const QString& name, const TableRows& rows);

/// Adds the command to the widget's context menu. Every Plot has it already.
void offerSavingPicture(QWidget* widget);
void offerSavingTable(QAbstractItemView* view);

/// Quiet buttons for a card's header, named "savePicture" and "saveTable".
QPushButton* makeSavePictureButton(QWidget* widget);
QPushButton* makeSaveTableButton(QAbstractItemView* view);

} // namespace flexor
