#include "ui/subjects/subjects_page.h"

namespace flexor {

SubjectsPage::SubjectsPage(Sitting& sitting) : Page(sitting, tr("Subjects")) {}

} // namespace flexor
