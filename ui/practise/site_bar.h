// One site's live signal as an upright bar, with a threshold to drag. UI thread.
#pragma once

#include <QAbstractSlider>

namespace flexor {

/// Its value is the threshold in percent of a usual contraction. The arrow keys move it too.
class SiteBar : public QAbstractSlider {
    Q_OBJECT
public:
    explicit SiteBar(const QColor& colour, QWidget* parent = nullptr);

    /// Signals are about 1 in a usual contraction. `top` is the one that fills the bar.
    void setScale(float fullSpeed, float top);
    void showSignal(float signal, bool moving);
    float signal() const { return signal_; }

    /// The height in this widget at which a signal is drawn.
    double heightOf(double signal) const;

    QSize minimumSizeHint() const override { return {150, 130}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF track() const;

    QColor colour_;
    float fullSpeed_ = 1;
    float top_ = 1.5F;
    float signal_ = 0;
    bool moving_ = false;
};

} // namespace flexor
