// The channels with their verdicts, the remedy for a fault, and the chosen channel's muscle and kind. UI thread.
#pragma once

#include "core/quality/quality.h"
#include "ui/common/widgets.h"

class QComboBox;
class QTreeWidget;

namespace flexor {

class ChannelPanel : public Card {
    Q_OBJECT
public:
    ChannelPanel();

    void setChannels(const std::vector<Channel>& channels);
    /// Empty while there is nothing to judge.
    void setVerdicts(const std::vector<ChannelQuality>& verdicts);
    void setEditable(bool editable);
    std::size_t chosenChannel() const;

signals:
    void channelsEdited(const std::vector<flexor::Channel>& channels);
    void chosenChannelChanged();

private:
    enum class Kinds { ofChosen, ofAll };

    QWidget* makeEditor();
    bool allGood() const;
    void showChosen();
    void showVerdicts();
    void showAdvice();
    void applyEdits(Kinds kinds);

    std::vector<Channel> channels_;
    std::vector<ChannelQuality> verdicts_;
    QTreeWidget* table_;
    StatusLabel* summary_;
    QLabel* remedy_;
    QLabel* muscleLabel_;
    QComboBox* muscle_;
    QComboBox* kind_;
    QComboBox* electrode_;
    QWidget* editor_;
};

} // namespace flexor
