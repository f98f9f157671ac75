#include "ui/shell/stop_question.h"

#include "ui/common/dialogs.h"

namespace flexor {

bool confirmStop(Page* page, std::optional<Page::Leaving> leaving, const QString& question, const QString& consequence,
                 const QString& stopText) {
    const bool closing = leaving == Page::Leaving::closingWindow;
    return confirm(page, question, closing ? Page::tr("%1 Flexor will then close.").arg(consequence) : consequence,
                   closing ? Page::tr("Stop and close") : stopText, Page::tr("Go on"));
}

} // namespace flexor
