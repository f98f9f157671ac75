// The part of a subject's details that decides what they see and read, with a preview. UI thread.
#pragma once

#include "core/subjects/subject_library.h"
#include "ui/common/widgets.h"

class QCheckBox;

namespace flexor {

class HandView;

class AudienceForm : public Card {
    Q_OBJECT
public:
    explicit AudienceForm(Subject subject);

    /// The subject that it was made with, and what has been chosen since.
    const Subject& subject() const { return subject_; }

    void setSide(AffectedSide side);

    /// A change to or from an amputation ticks or unticks the phantom hand.
    void setLevel(const std::string& level);

private:
    QWidget* makeLanguageChoice();
    QWidget* makeSkinChoice();
    QCheckBox* makeTick(const QString& text, const QString& objectName, bool Subject::*field);
    void showPreview();

    Subject subject_;
    HandView* hand_;
    QLabel* cue_;
    QCheckBox* phantom_;
};

} // namespace flexor
