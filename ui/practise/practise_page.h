// The Practise page. UI thread.
#pragma once

#include "ui/shell/page.h"

namespace flexor {

class PractisePage : public Page {
    Q_OBJECT
public:
    explicit PractisePage(Sitting& sitting);
};

} // namespace flexor
