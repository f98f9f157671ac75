// What is always in sight: the subject, the device's state, and whether Flexor is recording. UI thread.
#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace flexor {

class Sitting;

class SittingBar : public QFrame {
    Q_OBJECT
public:
    explicit SittingBar(Sitting& sitting);

signals:
    void noteRequested();

private:
    void showSubject();
    void showDevice();

    Sitting& sitting_;
    QPushButton* subject_;
    QPushButton* note_;
    QPushButton* device_;
    QLabel* simulated_;
    QLabel* recording_;
};

} // namespace flexor
