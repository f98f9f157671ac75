// The plane of the Fitts test: the cursor, the way that it took, and the target. UI thread.
#pragma once

#include "core/outcome/run.h"

#include <QPolygonF>
#include <QWidget>

namespace flexor {

class FittsField : public QWidget {
    Q_OBJECT
public:
    explicit FittsField(QWidget* parent = nullptr);

    /// The first joint moves the cursor across, and a second one upwards.
    void setUp(std::span<const Joint> joints, std::span<const Gesture> gestures);
    void showView(const OutcomeView& view);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QStringList names_; ///< of the gestures that lead left, right, down and up
    double rangeDeg_ = 1;
    OutcomeView view_;
    QPolygonF pathDeg_;
};

} // namespace flexor
