#include "ui/export/export_page.h"

namespace flexor {

ExportPage::ExportPage(Sitting& sitting) : Page(sitting, tr("Export")) {}

} // namespace flexor
