// The sliders that shape the hand's commands. They belong to the sitting's model, and are saved in it. UI thread.
#pragma once

#include "core/model/model.h"

#include <QWidget>

#include <functional>
#include <memory>

class QCheckBox;
class QGridLayout;
class QLabel;
class QPushButton;
class QSlider;
class QTimer;

namespace flexor {

class Banner;
class Sitting;
class SpeedLimits;
class StatusLabel;
class Task;

class ControlPanel : public QWidget {
    Q_OBJECT
public:
    explicit ControlPanel(Sitting& sitting, QWidget* parent = nullptr);

    const ControlSettings& settings() const { return settings_; }

    /// Of a two-site model, as if it were one of the sliders.
    void setThreshold(std::size_t site, float threshold);

signals:
    /// While the user slides. Soon after, the sitting gets a model with these settings.
    void settingsChanged(const flexor::ControlSettings& settings);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    enum class ShownFor { all, patterns, twoSites };

    struct Dial {
        QString name;
        QString title;
        QString help;
        int lowest;
        int highest;
        std::function<int()> position;
        std::function<void(int)> move;
        std::function<QString()> text;
        ShownFor shownFor = ShownFor::all;
        QSlider* slider = nullptr;
        QLabel* value = nullptr;
        std::vector<QWidget*> widgets{};
    };

    void addDials(QGridLayout* grid);
    void adoptModel();
    void showSettings();
    void changed();
    void commit();
    void saveNext();

    Sitting& sitting_;
    std::shared_ptr<const Model> model_;
    ControlSettings settings_;
    std::vector<Dial> dials_;
    QLabel* advice_;
    SpeedLimits* speedLimits_;
    QCheckBox* proportional_;
    StatusLabel* delay_;
    QPushButton* reset_;
    Banner* banner_;
    QTimer* pause_;
    Task* saving_;
    std::function<void()> nextSave_;
};

} // namespace flexor
