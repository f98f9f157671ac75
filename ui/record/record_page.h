// The Record page. UI thread.
#pragma once

#include "ui/shell/page.h"

namespace flexor {

class RecordPage : public Page {
    Q_OBJECT
public:
    explicit RecordPage(Sitting& sitting);
};

} // namespace flexor
