// The built-in protocols and the library's, with what the chosen one asks for. UI thread.
#pragma once

#include "core/base/message.h"
#include "core/protocol/audience.h"
#include "core/protocol/own_protocols.h"

#include <QWidget>

#include <optional>

class QCheckBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace flexor {

class Card;
class GestureGallery;
class Task;

class ProtocolChooser : public QWidget {
    Q_OBJECT
public:
    /// Lists the built-in protocols; the folder's follow with reload().
    explicit ProtocolChooser(std::filesystem::path folder);

    /// Reads the folder in the background, and then chooses the protocol with this id if it is given and there.
    void reload(const std::string& chooseId = {});

    struct Proposal {
        Message name;
        Message reason;
        std::vector<std::string> gestures;
        int repetitions;
        bool inEachPosition = false;
    };

    /// Puts a protocol of these gestures first in the list and chooses it.
    void propose(Proposal proposal);
    void dropProposal();
    bool proposalChosen() const;

    const Protocol& chosen() const;
    void setAudience(const Audience& audience);

signals:
    void problem(const QString& message);

private:
    const StoredProtocol& chosenEntry() const;
    void fill(const std::string& chooseId);
    void showChosen();
    void edit(const StoredProtocol& start);
    void removeChosen();

    std::filesystem::path folder_;
    std::vector<StoredProtocol> own_;
    std::vector<StoredProtocol> listed_;
    std::optional<Proposal> proposal_;
    std::string wantedId_;
    Audience audience_;
    QListWidget* list_;
    Card* details_;
    QLabel* description_;
    QLabel* timing_;
    QLabel* conditions_;
    QCheckBox* research_;
    GestureGallery* gallery_;
    QPushButton* edit_;
    QPushButton* remove_;
    Task* reading_;
    Task* removing_;
};

} // namespace flexor
