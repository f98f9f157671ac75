#include "ui/shell/about.h"

#include "core/base/resources.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace flexor {
namespace {

QString licences() {
    const QStringList libraries{"Qt: LGPL 3",          "Qwt (qwt.sf.net): Qwt License 1.0",
                                "Eigen: MPL 2.0",      "HDF5, LIBSVM, libzip, EDFlib, CLI11: BSD 3-Clause",
                                "matio: BSD 2-Clause", "zlib: zlib License",
                                "uchardet: MPL 1.1",   "JSON for Modern C++, fast_float: MIT"};
    return toQt(Message("Flexor is based in part on the work of these projects:")) + "\n\n" + libraries.join('\n') +
           "\n\n" + toQt(Message("Flexor's own licence:")) + "\n\n" + toQt(readResource("LICENSE"));
}

} // namespace

void showAbout(QWidget* parent, const std::filesystem::path& libraryFolder) {
    QDialog dialog(parent);
    dialog.setWindowTitle(toQt(Message("About Flexor")));
    auto* notice = new StatusLabel;
    notice->setWordWrap(true);
    notice->setStatus(Status::warning,
                      toQt(Message("Flexor is not a certified medical device. Whoever fits a prosthesis "
                                   "is responsible for checking that it is safe to use.")));
    auto* text = new QPlainTextEdit(licences());
    text->setReadOnly(true);
    text->setTabChangesFocus(true);
    text->setAccessibleName(toQt(Message("Licences")));
    auto* close = makeButton(toQt(Message("Close")), "accept", ButtonRole::primary);
    close->setDefault(true);
    QObject::connect(close, &QPushButton::clicked, &dialog, &QDialog::accept);

    auto* layout = new QVBoxLayout(&dialog);
    layout->setContentsMargins(22, 18, 22, 18);
    layout->setSpacing(12);
    layout->addWidget(makeLabel("Flexor " + toQt(programVersion()), TextRole::title));
    layout->addWidget(
        makeLabel(toQt(Message("Records muscle signals, learns a person's gestures from them, and exports "
                               "the model for a prosthetic hand."))));
    layout->addWidget(notice);
    auto* folder =
        makeLabel(toQt(Message("The subjects and all their files are kept in %1. Include it in your backups."))
                      .arg(toQt(libraryFolder)));
    folder->setTextInteractionFlags(Qt::TextSelectableByMouse);
    layout->addWidget(folder);
    layout->addWidget(text, 1);
    layout->addWidget(close, 0, Qt::AlignRight);
    close->setFocus();
    dialog.resize(680, 480);
    dialog.exec();
}

} // namespace flexor
