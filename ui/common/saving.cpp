#include "ui/common/saving.h"

#include "core/base/csv.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/left_out.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"

#include <QAction>
#include <QBuffer>
#include <QPainter>
#include <QPushButton>
#include <QTableView>
#include <QTreeView>
#include <qwt_plot.h>
#include <qwt_plot_renderer.h>

#ifndef FLEXOR_WITHOUT_SVG
#include <QSvgGenerator>
#endif

namespace flexor {
namespace {

void paintInto(QPaintDevice* device, QWidget* widget) {
    QPainter painter(device);
    painter.fillRect(widget->rect(), theme::surface);
    if (auto* plot = qobject_cast<QwtPlot*>(widget)) {
        QwtPlotRenderer renderer;
        renderer.setDiscardFlag(QwtPlotRenderer::DiscardBackground);
        renderer.render(plot, &painter, widget->rect());
    } else {
        widget->render(&painter, {}, {}, QWidget::DrawChildren);
    }
}

/// In the banner of the view, page or dialog that the widget is part of.
void announce(const QWidget* widget, const QString& text) {
    for (; widget != nullptr; widget = widget->parentWidget()) {
        if (auto* banner = widget->findChild<Banner*>(QString(), Qt::FindDirectChildrenOnly)) {
            return banner->showMessage(Status::good, text);
        }
    }
}

using FileBytes = std::function<std::string()>;

/// `prepare` gets the chosen file on this thread. What it returns is called on another.
void saveAs(QWidget* parent, const QString& title, const QString& name, const QString& filter,
            const std::function<FileBytes(const std::filesystem::path&)>& prepare) {
    try {
        if (const auto file = chooseFileToSave(parent, title, name, filter)) {
            auto write = [file, bytes = prepare(*file)](const Progress&) {
                writeFile(*file, bytes(), IfExists::replace);
            };
            Task* task = Task::outliving(parent);
            QObject::connect(task, &Task::failed, parent,
                             [parent](const QString& message) { showErrorDialog(parent, message); });
            task->start(std::move(write), [task, parent, file] {
                announce(parent, toQt(Message("Saved as %1.")).arg(toQt(*file)));
                task->deleteLater();
            });
        }
    } catch (const std::exception& error) {
        showErrorDialog(parent, QString::fromUtf8(error.what()));
    }
}

void addCommand(QWidget* widget, const QString& text, const std::function<void()>& command) {
    auto* action = new QAction(text, widget);
    QObject::connect(action, &QAction::triggered, widget, command);
    widget->addAction(action);
    if (widget->contextMenuPolicy() == Qt::DefaultContextMenu) {
        widget->setContextMenuPolicy(Qt::ActionsContextMenu);
    }
}

QPushButton* makeSaveButton(const QString& text, const QString& name, QWidget* widget,
                            const std::function<void()>& command) {
    auto* button = makeButton(text, name, ButtonRole::quiet);
    button->setIcon(themeIcon("save", theme::accent));
    button->setAccessibleDescription(widget->accessibleName());
    QObject::connect(button, &QPushButton::clicked, widget, command);
    return button;
}

/// SVG or PNG by the suffix, of a Qwt plot or any other widget.
FileBytes pictureOf(QWidget* widget, const std::filesystem::path& file) {
    const std::string suffix = lowerAscii(toUtf8(file.extension()));
    if (suffix == ".svg") {
#ifdef FLEXOR_WITHOUT_SVG
        throw Error(Message("%1 was not saved, because SVG is unavailable here: save it as PNG instead. %2")
                        .with(file, builtWithout("Qt Svg")));
#else
        QBuffer bytes;
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(widget->logicalDpiX());
        svg.setSize(widget->size());
        svg.setViewBox(widget->rect());
        paintInto(&svg, widget);
        return [text = bytes.data()] { return text.toStdString(); };
#endif
    }
    if (suffix == ".png") {
        constexpr int sharpness = 2;
        QImage image(widget->size() * sharpness, QImage::Format_RGB32);
        image.setDevicePixelRatio(sharpness);
        paintInto(&image, widget);
        return [image] {
            QBuffer bytes;
            image.save(&bytes, "PNG");
            return bytes.data().toStdString();
        };
    }
    throw Error(Message("%1 was not saved. Give the picture a name that ends in .png or .svg.").with(file));
}

std::string csvOf(const TableRows& rows) {
    std::string text;
    for (const QStringList& row : rows) {
        std::vector<std::string> cells;
        for (const QString& cell : row) {
            bool number = false;
            cell.toDouble(&number);
            cells.push_back(number ? toStd(cell.trimmed()) : csvText(toStd(cell)));
        }
        text += join(cells, ",") + '\n';
    }
    // Without a byte-order mark Excel takes UTF-8 for the system's code page, and garbles names and units.
    const bool ascii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
    return ascii ? text : "\xEF\xBB\xBF" + text;
}

} // namespace

TableRows rowsOf(const QAbstractItemView* view) {
    const QAbstractItemModel* model = view->model();
    const auto* table = qobject_cast<const QTableView*>(view);
    const auto* tree = qobject_cast<const QTreeView*>(view);
    TableRows rows(static_cast<std::size_t>(model->rowCount()) + 1);
    const auto addColumn = [&rows](const QString& header, const std::function<QVariant(int)>& cell) {
        rows.front() << header;
        for (std::size_t row = 1; row < rows.size(); ++row) {
            rows[row] << cell(static_cast<int>(row) - 1).toString();
        }
    };
    // Without names of their own, the rows' headers are numbers.
    if (model->headerData(0, Qt::Vertical).typeId() == QMetaType::QString) {
        addColumn({}, [model](int row) { return model->headerData(row, Qt::Vertical); });
    }
    for (int column = 0; column < model->columnCount(); ++column) {
        if (!(table != nullptr && table->isColumnHidden(column)) &&
            !(tree != nullptr && tree->isColumnHidden(column))) {
            addColumn(model->headerData(column, Qt::Horizontal).toString(),
                      [model, column](int row) { return model->index(row, column).data(); });
        }
    }
    return rows;
}

void savePictureAs(QWidget* widget) {
#ifdef FLEXOR_WITHOUT_SVG
    const Message filter("PNG picture (*.png);;SVG drawing, unavailable without Qt Svg (*.svg)");
#else
    const Message filter("PNG picture (*.png);;SVG drawing (*.svg)");
#endif
    saveAs(widget, toQt(Message("Save picture")), widget->accessibleName(), toQt(filter),
           [widget](const auto& file) { return pictureOf(widget, file); });
}

TableRows toTableRows(const std::vector<std::vector<std::string>>& rows) {
    TableRows converted;
    for (const auto& row : rows) {
        std::ranges::transform(row, std::back_inserter(converted.emplace_back()), QString::fromStdString);
    }
    return converted;
}

void saveTableAs(QWidget* parent, const QString& name, const TableRows& rows) {
    saveAs(parent, toQt(Message("Save table")), name, toQt(Message("CSV table (*.csv)")),
           [&rows](const auto&) { return [rows] { return csvOf(rows); }; });
}

void saveTextAs(QWidget* parent, const QString& name, const QString& text) {
    saveAs(parent, toQt(Message("Save text")), name, toQt(Message("Text (*.txt)")),
           [&text](const auto&) { return [text] { return toStd(text); }; });
}

void offerSavingPicture(QWidget* widget) {
    addCommand(widget, toQt(Message("Save as PNG or SVG…")), [widget] { savePictureAs(widget); });
}

void offerSavingTable(QAbstractItemView* view) {
    addCommand(view, toQt(Message("Save as CSV…")),
               [view] { saveTableAs(view, view->accessibleName(), rowsOf(view)); });
}

QPushButton* makeSavePictureButton(QWidget* widget) {
    return makeSaveButton(toQt(Message("Picture…")), "savePicture", widget, [widget] { savePictureAs(widget); });
}

QPushButton* makeSaveTableButton(QAbstractItemView* view) {
    return makeSaveButton(toQt(Message("Table…")), "saveTable", view,
                          [view] { saveTableAs(view, view->accessibleName(), rowsOf(view)); });
}

} // namespace flexor
