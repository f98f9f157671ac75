// The review of one session: its traces, its labels and the edits to them. UI thread.
#pragma once

#include "ui/review/recording_view.h"

#include <QDialog>

#include <filesystem>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QTreeView;

namespace flexor {

class Sitting;
class Banner;
class LabelTable;

/// Accepted once changed labels are saved.
class ReviewDialog : public QDialog {
    Q_OBJECT
public:
    ReviewDialog(std::filesystem::path session, SampleRange focus, QWidget* parent);

    /// Asks before it drops changes.
    void reject() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Labels {
        std::vector<Span> spans{};
        std::optional<std::size_t> selected{};
    };

    QWidget* makeTraces();
    QWidget* makeList();
    QWidget* makeEditor();
    QLayout* makeFooter();

    void opened(Recording recording, SampleRange focus);
    void select(std::optional<std::size_t> index);
    void zoomTo(SampleRange range);
    /// Makes one step that can be undone, if `change` changes anything.
    void edit(const std::function<void(Labels&)>& change);
    void editSelected(const std::function<void(std::vector<Span>&, std::size_t)>& change);
    void step(std::vector<Labels>& from, std::vector<Labels>& to);
    void addLabel(SampleRange range);
    SampleRange placeForNewLabel() const;
    void propose();
    void save();
    void showLabels();
    std::map<std::string, QString> gestureNames() const;
    bool changed() const { return labels_.spans != recording_.info.spans; }

    std::filesystem::path session_;
    Recording recording_;
    Labels labels_;
    std::vector<Labels> undo_;
    std::vector<Labels> redo_;
    std::map<std::string, RecordingView::Look> looks_; ///< only grows, so that no gesture changes colour
    bool showing_ = false;                             ///< the controls are being set, not used
    Task task_;
    Task saving_;

    Banner* banner_;
    QLabel* summary_;
    QWidget* content_;
    RecordingView* view_;
    LabelTable* table_;
    QTreeView* list_ = nullptr;
    QWidget* editor_ = nullptr;
    QComboBox* gesture_ = nullptr;
    QDoubleSpinBox* start_ = nullptr;
    QDoubleSpinBox* end_ = nullptr;
    QCheckBox* excluded_ = nullptr;
    QPushButton* undoButton_ = nullptr;
    QPushButton* redoButton_ = nullptr;
    QPushButton* saveButton_ = nullptr;
};

/// A modal dialog named "review", which shows and selects samples `start` to `end`, or else the whole recording.
/// Returns whether changed labels were saved; Sitting::subjectFilesChanged() was then emitted.
bool reviewSession(Sitting& sitting, QWidget* parent, const std::filesystem::path& session, SampleIndex start = 0,
                   SampleIndex end = 0);

} // namespace flexor
