// The parts of the Signals page: the page's own traces, finding the sites, and the placement. UI thread.
#pragma once

#include <QTabWidget>

namespace flexor {

class Banner;
class PlacementReminder;
class SiteFinder;
class Sitting;

class SiteTabs : public QTabWidget {
    Q_OBJECT
public:
    /// The subject's placement is shown beside `traces`. What cannot be read or saved goes to `banner`.
    SiteTabs(Sitting& sitting, QWidget* traces, Banner* banner);

    /// Whether the site finder is in view, which has a primary button of its own.
    bool findingSites() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showReminder();

    QWidget* traces_;
    PlacementReminder* reminder_;
    SiteFinder* finder_;
};

} // namespace flexor
