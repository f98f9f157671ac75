// The Signals page. UI thread.
#pragma once

#include "ui/shell/page.h"

namespace flexor {

class SignalsPage : public Page {
    Q_OBJECT
public:
    explicit SignalsPage(Sitting& sitting);
};

} // namespace flexor
