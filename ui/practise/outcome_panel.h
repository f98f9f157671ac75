// Choosing an outcome test, and the result of the latest. UI thread.
#pragma once

#include "core/outcome/result.h"
#include "core/protocol/gesture.h"

#include <QWidget>

#include <array>
#include <functional>

class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QTreeWidget;

namespace flexor {

class Card;

class OutcomePanel : public QWidget {
    Q_OBJECT
public:
    explicit OutcomePanel(QWidget* parent = nullptr);

    /// `obstacle` says why no test can be run now, if so.
    void setUp(std::vector<Gesture> gestures, double stepMs, const QString& obstacle);
    void showResult(const std::optional<OutcomeResult>& result);

signals:
    void startRequested(const flexor::OutcomeParameters& parameters);

private:
    template <typename Value>
    void addField(QFormLayout* form, const QString& name, const QString& label, Value OutcomeParameters::*field);
    OutcomeParameters& chosen();
    void showParameters();

    std::vector<Gesture> gestures_;
    double stepMs_ = 0;
    QString obstacle_;
    std::array<OutcomeParameters, 2> parameters_; ///< by OutcomeKind
    std::vector<std::function<void(const OutcomeParameters&)>> fields_;
    QComboBox* kind_;
    QLabel* about_;
    QPushButton* start_;
    Card* result_;
    QLabel* summary_;
    std::vector<std::pair<QLabel*, QLabel*>> figures_;
    QTreeWidget* trials_;
    QPushButton* save_;
};

} // namespace flexor
