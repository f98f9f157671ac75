#include "ui/common/dialogs.h"

#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace flexor {
namespace {

/// A dialog on the stack must not be the child of a widget that may be deleted while it is open.
QWidget* windowOf(const QWidget* widget) {
    return widget != nullptr ? widget->window() : nullptr;
}

/// The last button is the one that Enter presses.
bool ask(QWidget* parent, const QString& heading, const QString& text, QPushButton* accept, QPushButton* reject) {
    QDialog dialog(windowOf(parent));
    dialog.setObjectName("question");
    dialog.setMinimumWidth(440);
    auto* layout = new QVBoxLayout(&dialog);
    layout->setContentsMargins(22, 20, 22, 18);
    layout->setSpacing(12);
    auto* title = makeLabel(heading, TextRole::heading);
    title->setWordWrap(true);
    layout->addWidget(title);
    layout->addWidget(makeLabel(text));
    auto* buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    buttons->addStretch();
    buttons->addWidget(accept);
    QObject::connect(accept, &QPushButton::clicked, &dialog, &QDialog::accept);
    if (reject != nullptr) {
        buttons->addWidget(reject);
        QObject::connect(reject, &QPushButton::clicked, &dialog, &QDialog::reject);
    }
    auto* safe = reject != nullptr ? reject : accept;
    safe->setDefault(true);
    safe->setFocus();
    return dialog.exec() == QDialog::Accepted;
}

std::vector<std::filesystem::path> choose(QWidget* parent, const QString& title, const QString& filter,
                                          QFileDialog::FileMode mode, const QString& suggestedName = {}) {
    QSettings settings(QSettings::IniFormat, QSettings::UserScope, "Flexor", "window");
    QStringList starts{settings.value("last_folder").toString(),
                       QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)};
    starts.removeIf([](const QString& folder) { return !QFileInfo(folder).isDir(); });
    QFileDialog dialog(windowOf(parent), title, starts.value(0, QDir::homePath()), filter);
    dialog.setFileMode(mode);
    dialog.setOption(QFileDialog::ShowDirsOnly, mode == QFileDialog::Directory);
    if (mode == QFileDialog::AnyFile) {
        const auto useSuffixOf = [&dialog](const QString& chosen) {
            dialog.setDefaultSuffix(QRegularExpression(R"(\*\.([\w.]+))").match(chosen).captured(1));
        };
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.selectFile(QString(suggestedName).replace(QRegularExpression(R"([/\\:*?"<>|])"), "-"));
        useSuffixOf(filter);
        QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    }
    std::vector<std::filesystem::path> paths;
    if (dialog.exec() == QDialog::Accepted) {
        settings.setValue("last_folder", dialog.directory().absolutePath());
        for (const QString& file : dialog.selectedFiles()) {
            paths.push_back(toPath(file));
        }
    }
    return paths;
}

std::optional<std::filesystem::path> first(const std::vector<std::filesystem::path>& paths) {
    return paths.empty() ? std::nullopt : std::optional(paths.front());
}

} // namespace

bool confirm(QWidget* parent, const QString& question, const QString& consequence, const QString& acceptText,
             const QString& rejectText) {
    return ask(parent, question, consequence, makeButton(acceptText, "accept", ButtonRole::danger),
               makeButton(rejectText.isEmpty() ? toQt(Message("Cancel")) : rejectText, "reject"));
}

QPushButton* addDialogButtons(QDialog* dialog, const QString& acceptText) {
    auto* accept = makeButton(acceptText, "accept", ButtonRole::primary);
    auto* reject = makeButton(toQt(Message("Cancel")), "reject");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(accept);
    buttons->addWidget(reject);
    static_cast<QBoxLayout*>(dialog->layout())->addLayout(buttons);
    accept->setDefault(true);
    QObject::connect(reject, &QPushButton::clicked, dialog, &QDialog::reject);
    return accept;
}

void showErrorDialog(QWidget* parent, const QString& message) {
    ask(parent, toQt(Message("That did not work")), message,
        makeButton(toQt(Message("Close")), "accept", ButtonRole::primary), nullptr);
}

std::optional<std::filesystem::path> chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    return first(choose(parent, title, filter, QFileDialog::ExistingFile));
}

std::vector<std::filesystem::path> chooseFilesToOpen(QWidget* parent, const QString& title, const QString& filter) {
    return choose(parent, title, filter, QFileDialog::ExistingFiles);
}

std::optional<std::filesystem::path> chooseFileToSave(QWidget* parent, const QString& title,
                                                      const QString& suggestedName, const QString& filter) {
    return first(choose(parent, title, filter, QFileDialog::AnyFile, suggestedName));
}

std::optional<std::filesystem::path> chooseFolder(QWidget* parent, const QString& title) {
    return first(choose(parent, title, {}, QFileDialog::Directory));
}

} // namespace flexor
