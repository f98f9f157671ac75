// Chooses a hand, maps gestures to its actions, and arms and stops it. UI thread, but for feed().
#pragma once

#include "core/protocol/gesture.h"
#include "devices/live/live_classifier.h"
#include "devices/outputs/host/output_catalogue.h"

#include <QWidget>

#include <functional>

class QComboBox;
class QPushButton;
class QScrollArea;
class QTimer;

namespace flexor {

class ArmedOutput;
class SettingsForm;
class Sitting;
class StatusLabel;
class Task;
struct Model;

/// While it is armed, Escape stops it from anywhere in the program. So do another subject, device or model, and
/// closing. A hand also stops when Escape or the stop button would be out of reach.
class OutputPanel : public QWidget {
    Q_OBJECT
public:
    explicit OutputPanel(Sitting& sitting, QWidget* parent = nullptr);
    ~OutputPanel() override;

    /// Takes the live classifier's steps, on any thread. It stays safe to call after the panel has gone.
    CommandWatcher feed() const;

    /// For the names of the model's custom gestures.
    void setGestures(const std::vector<Gesture>& gestures);

    /// Does not wait for the hand.
    void stop();
    bool armed() const { return armed_ != nullptr; }

    /// A second stop button, shown while armed, for a place that stays in sight when the panel does not.
    QPushButton* makeStopButton();

signals:
    void armedChanged(bool armed);

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Mailbox;

    const Output* chosenOutput() const;
    void load();
    void showSetup();
    void adoptModel();
    void arm();
    void stopIfHand(const QString& reason);
    void poll();
    void showReadiness();

    Sitting& sitting_;
    std::shared_ptr<const Model> model_;
    std::vector<Gesture> gestures_;
    std::shared_ptr<Mailbox> mailbox_;
    std::unique_ptr<ArmedOutput> armed_;
    OutputCatalogue catalogue_;
    OutputSetup setup_;
    bool loaded_ = false;
    QString problem_;

    QComboBox* outputs_;
    QScrollArea* scroll_;
    SettingsForm* form_ = nullptr;
    StatusLabel* status_;
    QPushButton* arm_;
    QPushButton* stop_;
    QTimer* timer_;
    Task* loading_;
    Task* remembering_;
};

} // namespace flexor
