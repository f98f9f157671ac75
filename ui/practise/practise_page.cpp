#include "ui/practise/practise_page.h"

namespace flexor {

PractisePage::PractisePage(Sitting& sitting) : Page(sitting, tr("Practise")) {}

} // namespace flexor
