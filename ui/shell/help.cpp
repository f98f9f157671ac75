#include "ui/shell/help.h"

#include "ui/common/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

namespace flexor {
namespace {

constexpr int pictureWidthPx = 760;

class Manual : public QTextBrowser {
    Q_DECLARE_TR_FUNCTIONS(flexor::Manual)
public:
    Manual() {
        setObjectName("manual");
        setAccessibleName(tr("Manual"));
        setOpenExternalLinks(true);
        setTabChangesFocus(true);
        document()->setDocumentMargin(14);
    }

    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) {
            return resource;
        }
        const int widthPx = qRound(pictureWidthPx * devicePixelRatioF());
        QImage picture = QImage::fromData(resource.toByteArray()).scaledToWidth(widthPx, Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        return picture;
    }

protected:
    // Qt gives Markdown's headings no anchors, so a link to a section would stay at the top of its page.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        const QRegularExpression punctuation(R"([^\w\- ])");
        for (QTextBlock block = document()->begin(); name.hasFragment() && block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 &&
                block.text().toLower().remove(punctuation).replace(' ', '-') == name.fragment()) {
                verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()));
                return;
            }
        }
    }
};

QDialog* makeHelp(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("help");
    dialog->setWindowTitle(Manual::tr("Flexor's manual"));
    auto* manual = new Manual;
    auto* back = makeButton(Manual::tr("Back"), "helpBack");
    auto* close = makeButton(Manual::tr("Close"), "reject", ButtonRole::primary);
    back->setEnabled(false);
    QObject::connect(manual, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(back, &QPushButton::clicked, manual, &QTextBrowser::backward);
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::reject);
    manual->setSource(QUrl("qrc:/docs/guide.md"));

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(back);
    buttons->addStretch();
    buttons->addWidget(close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(manual, 1);
    layout->addLayout(buttons);
    dialog->resize(pictureWidthPx + 90, parent->height() * 9 / 10);
    return dialog;
}

} // namespace

void showHelp(QWidget* parent) {
    auto* dialog = parent->findChild<QDialog*>("help", Qt::FindDirectChildrenOnly);
    if (dialog == nullptr) {
        dialog = makeHelp(parent);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace flexor
