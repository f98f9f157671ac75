#include "ui/record/record_page.h"

namespace flexor {

RecordPage::RecordPage(Sitting& sitting) : Page(sitting, tr("Record")) {}

} // namespace flexor
