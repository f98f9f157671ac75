// The Subjects page. UI thread.
#pragma once

#include "ui/shell/page.h"

namespace flexor {

class SubjectsPage : public Page {
    Q_OBJECT
public:
    explicit SubjectsPage(Sitting& sitting);
};

} // namespace flexor
