#include "ui/review/review.h"

#include "ui/review/review_dialog.h"
#include "ui/shell/sitting.h"

namespace flexor {

bool reviewSession(Sitting& sitting, QWidget* parent, const std::filesystem::path& session, SampleIndex start,
                   SampleIndex end) {
    const bool saved = ReviewDialog(session, {start, end}, parent).exec() == QDialog::Accepted;
    if (saved) {
        emit sitting.subjectFilesChanged();
    }
    return saved;
}

} // namespace flexor
