// A bar for each gesture's probability, with the threshold that it must pass to move the hand. UI thread.
#pragma once

#include <QWidget>

#include <span>
#include <string>
#include <vector>

namespace flexor {

class ConfidenceBars : public QWidget {
    Q_OBJECT
public:
    explicit ConfidenceBars(QWidget* parent = nullptr);
    void setGestures(std::span<const std::string> names);

    /// No scores empty the bars. `chosen` may be -1.
    void showScores(std::span<const float> scores, int chosen, float threshold);

    QSize minimumSizeHint() const override { return {180, 120}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QStringList names_;
    std::vector<float> scores_;
    int chosen_ = -1;
    float threshold_ = 0;
};

} // namespace flexor
