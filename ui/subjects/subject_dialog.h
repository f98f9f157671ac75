// Adds a subject to the library, or changes their details. UI thread.
#pragma once

#include "core/subjects/subject_library.h"
#include "ui/common/task.h"

#include <QDialog>

namespace flexor {

QString sideName(AffectedSide side);

/// Accepted once the subject is stored; until then it stays open and shows why not.
class SubjectDialog : public QDialog {
    Q_OBJECT
public:
    /// A subject that was never stored is added.
    SubjectDialog(const SubjectLibrary& library, Subject subject, QWidget* parent);

    /// As stored.
    const Subject& subject() const { return subject_; }
    void reject() override;

private:
    Subject subject_;
    Task saving_;
};

} // namespace flexor
