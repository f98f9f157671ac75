// The controls that answer an import's questions. UI thread.
#pragma once

#include "core/import/importer.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QListWidget;
class QTableWidget;

namespace flexor {

class ImportForm : public QWidget {
    Q_OBJECT
public:
    explicit ImportForm(QWidget* parent = nullptr);

    /// Only what the user has set; the rest is left to the file.
    const ImportOptions& options() const { return options_; }

    /// Shows what the files gave with options(), and the controls that their questions need.
    void showPreview(const ImportResult& preview);

signals:
    void changed();

private:
    QComboBox* addChoice(const QString& caption, const QString& name, bool editable);
    void connectAnswers();
    void showColumns(const ImportResult& preview);
    void showGestures(const ImportResult& preview);
    void takeChannels();

    ImportOptions options_;
    bool filling_ = false;
    QFormLayout* form_;
    QComboBox* variable_;
    QComboBox* rate_;
    QComboBox* labels_;
    QComboBox* names_;
    QComboBox* unit_;
    QComboBox* kind_;
    QComboBox* encoding_;
    QComboBox* decimal_;
    QCheckBox* skip_;
    QListWidget* channels_;
    QTableWidget* gestures_;
};

} // namespace flexor
