#include "ui/signals/signals_page.h"

namespace flexor {

SignalsPage::SignalsPage(Sitting& sitting) : Page(sitting, tr("Signals")) {}

} // namespace flexor
