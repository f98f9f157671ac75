#include "ui/train/train_page.h"

namespace flexor {

TrainPage::TrainPage(Sitting& sitting) : Page(sitting, tr("Train")) {}

} // namespace flexor
