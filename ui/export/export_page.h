// The Export page. UI thread.
#pragma once

#include "ui/shell/page.h"

namespace flexor {

class ExportPage : public Page {
    Q_OBJECT
public:
    explicit ExportPage(Sitting& sitting);
};

} // namespace flexor
