// A slider for the speed limit of each movement. UI thread.
#pragma once

#include "ui/common/widgets.h"

#include <map>
#include <string>

class QSlider;

namespace flexor {

class SpeedLimits : public Expander {
    Q_OBJECT
public:
    explicit SpeedLimits(QWidget* parent = nullptr);

    /// By the id of a movement. One that `limits` does not name has none.
    void showLimits(const std::vector<std::string>& movements, const std::map<std::string, float>& limits);

signals:
    /// 1 is no limit.
    void limitMoved(const std::string& movement, float limit);

private:
    void makeRows();

    std::vector<std::string> movements_;
    QWidget* content_ = nullptr;
    std::map<std::string, std::pair<QSlider*, QLabel*>> rows_;
};

} // namespace flexor
