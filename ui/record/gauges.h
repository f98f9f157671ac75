// The countdown and the effort bar of the subject's view. Both scale with their size. UI thread.
#pragma once

#include "core/protocol/muscle_monitor.h"

#include <QWidget>

namespace flexor {

class CountdownRing : public QWidget {
    Q_OBJECT
public:
    explicit CountdownRing(QWidget* parent);
    void setTime(double leftS, double wholeS, const QColor& colour);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int degrees_ = 0;
    QString text_;
    QColor colour_;
};

class EffortBar : public QWidget {
    Q_OBJECT
public:
    explicit EffortBar(QWidget* parent);
    void setReading(const EffortReading& reading);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    EffortReading reading_;
};

} // namespace flexor
