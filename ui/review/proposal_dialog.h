// Asks which gestures the contractions that were found are. UI thread.
#pragma once

#include "core/recording/span_edits.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;

namespace flexor {

/// A box that offers gestures by name and takes any other name too.
void offerGestures(QComboBox* box, const std::map<std::string, QString>& used);
/// The id for the box's text, or that text itself.
std::string gestureIn(const QComboBox* box);

class ProposalDialog : public QDialog {
    Q_OBJECT
public:
    ProposalDialog(std::size_t contractions, const std::map<std::string, QString>& used, QWidget* parent);
    LabelOrder order() const;

private:
    void showOrder();

    std::size_t contractions_;
    std::vector<std::string> gestures_;
    QListWidget* list_;
    QComboBox* order_;
    QCheckBox* rest_;
    QLabel* fit_;
    QPushButton* accept_;
};

} // namespace flexor
