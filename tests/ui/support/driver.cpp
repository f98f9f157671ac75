#include "tests/ui/support/driver.h"

#include "core/base/files.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QElapsedTimer>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QRadioButton>
#include <QTabBar>
#include <QTimer>

#include <qtestkeyboard.h>
#include <qtestmouse.h>
#include <qtestsupport_core.h>

namespace flexor::test {
namespace {

QWidget* bestNamed(const QWidget* root, const QString& name) {
    const auto widgets = root->findChildren<QWidget*>(name);
    const auto shown = std::ranges::find_if(widgets, [root](QWidget* widget) { return widget->isVisibleTo(root); });
    return shown != widgets.end() ? *shown : widgets.value(0);
}

QWidget* usable(const QWidget* root, const QString& name) {
    QCoreApplication::processEvents();
    findWidget(root, name);
    if (!waitUntil([&] { return isShown(root, name) && findWidget(root, name)->isEnabled(); }, 60)) {
        throw std::runtime_error(toStd(name) + " stayed hidden or disabled. Shown:\n" + shownText(root));
    }
    return findWidget(root, name);
}

bool isChooser(const QWidget* dialog) {
    return dialog->inherits("QFileDialog");
}

void withDialogOf(const std::function<bool(const QWidget*)>& wanted, const std::function<void()>& open,
                  const std::function<void(QWidget*)>& answer) {
    const QPointer<QWidget> outer = QApplication::activeModalWidget();
    bool answered = false;
    std::exception_ptr failure;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        const QPointer<QWidget> dialog = QApplication::activeModalWidget();
        if (dialog == nullptr || dialog == outer || !wanted(dialog)) {
            return;
        }
        watch.stop();
        // An exception must not pass through Qt's event loop.
        try {
            answer(dialog);
            if (!waitUntil([&] { return dialog == nullptr || !dialog->isVisible(); }, 60)) {
                throw std::runtime_error("The dialog stayed open. Shown:\n" + shownText(dialog));
            }
        } catch (...) {
            failure = std::current_exception();
            if (dialog != nullptr) {
                dialog->hide();
            }
        }
        answered = true;
    });
    watch.start(5);
    open();
    if (!waitUntil([&] { return answered; }, 60)) {
        throw std::runtime_error("No dialog appeared");
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace

QWidget* findWidget(const QWidget* root, const QString& name) {
    QWidget* widget = bestNamed(root, name);
    if (widget == nullptr) {
        throw std::runtime_error("No widget is named " + toStd(name) + ". Shown:\n" + shownText(root));
    }
    return widget;
}

bool isShown(const QWidget* root, const QString& name) {
    const QWidget* widget = bestNamed(root, name);
    return widget != nullptr && widget->isVisibleTo(root);
}

std::string shownText(const QWidget* root) {
    QStringList lines;
    for (const QWidget* widget : root->findChildren<QWidget*>()) {
        if (!widget->isVisibleTo(root)) {
            continue;
        }
        if (const auto* label = qobject_cast<const QLabel*>(widget)) {
            lines << label->text();
        } else if (const auto* button = qobject_cast<const QAbstractButton*>(widget)) {
            lines << button->text();
        } else if (const auto* box = qobject_cast<const QComboBox*>(widget)) {
            lines << box->currentText();
        } else if (const auto* view = qobject_cast<const QAbstractItemView*>(widget);
                   view != nullptr && view->model() != nullptr && !view->inherits("QHeaderView")) {
            for (int row = 0; row < view->model()->rowCount(); ++row) {
                for (int column = 0; column < view->model()->columnCount(); ++column) {
                    lines << view->model()->index(row, column).data().toString();
                }
            }
        }
    }
    lines.removeAll(QString());
    return toStd(lines.join('\n'));
}

bool waitUntil(const std::function<bool()>& condition, double limitS) {
    QElapsedTimer clock;
    clock.start();
    while (!condition()) {
        if (static_cast<double>(clock.elapsed()) > 1000 * limitS) {
            return false;
        }
        QTest::qWait(10);
    }
    return true;
}

void waitForText(const QWidget* root, const std::string& text) {
    if (!waitUntil([&] { return shownText(root).find(text) != std::string::npos; })) {
        throw std::runtime_error("\"" + text + "\" never appeared. Shown:\n" + shownText(root));
    }
}

void click(const QWidget* root, const QString& name) {
    QWidget* widget = usable(root, name);
    // Only the box and its words take a click, however wide the layout has made the widget.
    const bool box = qobject_cast<QCheckBox*>(widget) != nullptr || qobject_cast<QRadioButton*>(widget) != nullptr;
    QTest::mouseClick(widget, Qt::LeftButton, {}, box ? QPoint(8, widget->height() / 2) : widget->rect().center());
}

void type(const QWidget* root, const QString& name, const QString& text) {
    QWidget* widget = usable(root, name);
    widget->setFocus();
    press(widget, Qt::Key_A, Qt::ControlModifier);
    press(widget, Qt::Key_Delete);
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, widget, Qt::Key_unknown, QString(letter), {});
    }
}

void choose(const QWidget* root, const QString& name, const QString& text) {
    QWidget* widget = usable(root, name);
    if (auto* box = qobject_cast<QComboBox*>(widget)) {
        if (const int index = box->findText(text, Qt::MatchContains | Qt::MatchCaseSensitive); index >= 0) {
            box->setCurrentIndex(index);
            emit box->activated(index);
            return;
        }
    } else if (auto* view = qobject_cast<QAbstractItemView*>(widget)) {
        for (int column = 0; column < view->model()->columnCount(); ++column) {
            const auto matches = view->model()->match(view->model()->index(0, column), Qt::DisplayRole, text, 1,
                                                      Qt::MatchContains | Qt::MatchCaseSensitive | Qt::MatchRecursive);
            if (!matches.isEmpty()) {
                view->scrollTo(matches.front());
                return QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                                         view->visualRect(matches.front()).center());
            }
        }
    } else if (auto* tabs =
                   widget->inherits("QTabBar") ? static_cast<QTabBar*>(widget) : widget->findChild<QTabBar*>()) {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->tabText(tab).contains(text)) {
                return QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
            }
        }
    }
    throw std::runtime_error(toStd(name) + " offers no \"" + toStd(text) + "\"");
}

void press(QWidget* widget, Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(widget, key, modifiers);
}

void withDialog(const std::function<void()>& open, const std::function<void(QWidget*)>& answer) {
    withDialogOf([](const QWidget*) { return true; }, open, answer);
}

std::string withAnswer(const std::function<void()>& open, const QString& button) {
    std::string said;
    withDialogOf(std::not_fn(isChooser), open, [&](QWidget* dialog) {
        said = shownText(dialog);
        click(dialog, button);
    });
    return said;
}

void withFile(const std::function<void()>& open, const std::filesystem::path& path) {
    withDialogOf(isChooser, open, [&](QWidget* dialog) {
        auto* name = find<QLineEdit>(dialog, "fileNameEdit");
        name->setText(toQt(path));
        static_cast<QDialog*>(dialog)->accept();
    });
}

std::string savedBy(const std::function<void()>& open, const std::filesystem::path& path) {
    withFile(open, path);
    if (!waitUntil([&] { return std::filesystem::exists(path); })) {
        throw std::runtime_error(toUtf8(path) + " was never written");
    }
    return readFile(path);
}

void waitUntilIdle() {
    const auto busy = [](const QObject* root) {
        return std::ranges::any_of(root->findChildren<Task*>(), &Task::running);
    };
    if (!waitUntil([&] { return !busy(qApp) && std::ranges::none_of(QApplication::topLevelWidgets(), busy); })) {
        throw std::runtime_error("A task never ended");
    }
}

void screenshot(QWidget* widget, const QString& name) {
    if (const QString folder = qEnvironmentVariable("FLEXOR_SCREENSHOTS"); !folder.isEmpty()) {
        QTest::qWait(150);
        QDir().mkpath(folder);
        widget->grab().save(QDir(folder).filePath(name + ".png"));
    }
}

} // namespace flexor::test
