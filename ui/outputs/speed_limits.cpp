#include "ui/outputs/speed_limits.h"

#include "core/protocol/gesture.h"
#include "core/recording/recording.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace flexor {
namespace {

constexpr int limitNotches = 10;

} // namespace

SpeedLimits::SpeedLimits(QWidget* parent) : Expander(tr("A speed limit for each gesture"), parent) {
    setObjectName("speedLimits");
}

void SpeedLimits::makeRows() {
    delete content_;
    rows_.clear();
    content_ = new QWidget;
    auto* grid = flush(new QGridLayout(content_));
    for (const std::string& movement : movements_) {
        if (movement == restGesture) {
            continue;
        }
        const QString name = toQt(gestureName(movement));
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setObjectName("speedLimit_" + toQt(movement));
        slider->setAccessibleName(tr("Speed limit of %1").arg(name));
        slider->setRange(1, limitNotches);
        slider->setPageStep(1);
        QLabel* value = makeLabel({}, TextRole::caption);
        value->setMinimumWidth(fontMetrics().horizontalAdvance(tr("No limit")) + 8);
        const auto row = static_cast<int>(rows_.size());
        grid->addWidget(makeLabel(name, TextRole::caption), row, 0);
        grid->addWidget(slider, row, 1);
        grid->addWidget(value, row, 2);
        rows_[movement] = {slider, value};
        connect(slider, &QSlider::valueChanged, this,
                [this, movement](int notch) { emit limitMoved(movement, static_cast<float>(notch) / limitNotches); });
    }
    body()->addWidget(content_);
}

void SpeedLimits::showLimits(const std::vector<std::string>& movements, const std::map<std::string, float>& limits) {
    if (std::exchange(movements_, movements) != movements) {
        makeRows();
    }
    for (const auto& [movement, row] : rows_) {
        const float limit = limits.contains(movement) ? limits.at(movement) : 1;
        const QSignalBlocker quiet(row.first);
        row.first->setValue(qRound(limitNotches * limit));
        row.second->setText(limit < 1 ? toQt(percent(limit)) : tr("No limit"));
    }
}

} // namespace flexor
