// The subject's placement: to edit, and as a reminder beside the traces. UI thread.
#pragma once

#include "ui/common/widgets.h"

class QLineEdit;
class QTreeWidget;

namespace flexor {

class ForearmDiagram;
class PhotoView;
class PlacementStore;
class Sitting;
struct PlacedElectrode;

class PlacementEditor : public QWidget {
    Q_OBJECT
public:
    PlacementEditor(Sitting& sitting, PlacementStore& store);

private:
    Card* makeList();
    Card* makePhoto();
    void showPlacement();
    void showChosen();
    int chosen() const;
    void editChosen(const std::function<void(PlacedElectrode&)>& edit);
    void addElectrode();

    Sitting& sitting_;
    PlacementStore& store_;
    ForearmDiagram* diagram_;
    QLabel* instruction_;
    QTreeWidget* table_;
    QWidget* details_;
    QLineEdit* name_;
    QLineEdit* note_;
    QPushButton* ring_;
    PhotoView* photo_;
    QPushButton* addPhoto_;
    QPushButton* removePhoto_;
};

class PlacementReminder : public Card {
    Q_OBJECT
public:
    PlacementReminder(Sitting& sitting, PlacementStore& store, QWidget* parent);

    /// The subject has a placement, and the user has not asked to hide it.
    bool wanted() const { return wanted_; }

signals:
    void wantedChanged();
    void openRequested();

private:
    bool wanted_ = false;
};

} // namespace flexor
