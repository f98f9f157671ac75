// The Train page. UI thread.
#pragma once

#include "ui/shell/page.h"

namespace flexor {

class TrainPage : public Page {
    Q_OBJECT
public:
    explicit TrainPage(Sitting& sitting);
};

} // namespace flexor
