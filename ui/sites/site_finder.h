// Finding the sites: the places tried, the best so far for each muscle, and keeping those as the placement. UI thread.
#pragma once

#include "core/sites/site_meter.h"

#include <QWidget>

#include <map>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace flexor {

class Banner;
class ForearmDiagram;
class PlacementStore;
class SiteProbe;
class Sitting;
class StatusLabel;

class SiteFinder : public QWidget {
    Q_OBJECT
public:
    SiteFinder(Sitting& sitting, PlacementStore& store);

signals:
    void kept();

private:
    std::vector<TriedPlace>& places();
    void add(const std::vector<TriedPlace>& more);
    void showPlaces(int chosen);
    void showChosen();
    void keepBest();

    Sitting& sitting_;
    PlacementStore& store_;
    SiteProbe* probe_;
    std::array<StatusLabel*, 2> best_;
    Banner* banner_;
    QTreeWidget* table_;
    QPushButton* remove_;
    QPushButton* keep_;
    ForearmDiagram* diagram_;
    QLabel* instruction_;
    std::map<GesturePair, std::vector<TriedPlace>> places_;
    bool simulated_ = false; ///< the places were measured on simulated signals
};

} // namespace flexor
