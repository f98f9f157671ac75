#include "ui/plots/saving.h"

#include "core/base/csv.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QAction>
#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPushButton>
#include <QSvgGenerator>
#include <QTableView>
#include <QTreeView>
#include <qwt_plot.h>
#include <qwt_plot_renderer.h>

namespace flexor {
namespace {

struct Saving {
    Q_DECLARE_TR_FUNCTIONS(flexor::Saving)
};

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

void saveAs(QWidget* parent, const QString& title, const QString& name, const QString& filter,
            const std::function<void(const std::filesystem::path&)>& write) {
    try {
        if (const auto file = chooseFileToSave(parent, title, name, filter)) {
            write(*file);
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

} // namespace

void writePicture(QWidget* widget, const std::filesystem::path& file) {
    const std::string suffix = lowerAscii(toUtf8(file.extension()));
    QBuffer bytes;
    if (suffix == ".svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(widget->logicalDpiX());
        svg.setSize(widget->size());
        svg.setViewBox(widget->rect());
        paintInto(&svg, widget);
    } else if (suffix == ".png") {
        constexpr int sharpness = 2;
        QImage image(widget->size() * sharpness, QImage::Format_RGB32);
        image.setDevicePixelRatio(sharpness);
        paintInto(&image, widget);
        image.save(&bytes, "PNG");
    } else {
        throw Error(Text::tr("%1 was not saved. Give the picture a name that ends in .png or .svg.").with(file));
    }
    writeFile(file, bytes.data().toStdString(), IfExists::replace);
}

void writeCsv(const TableRows& rows, const std::filesystem::path& file) {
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
    writeFile(file, text, IfExists::replace);
}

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
    saveAs(widget, Saving::tr("Save picture"), widget->accessibleName(),
           Saving::tr("PNG picture (*.png);;SVG drawing (*.svg)"),
           [widget](const auto& file) { writePicture(widget, file); });
}

void saveTableAs(QWidget* parent, const QString& name, const TableRows& rows) {
    saveAs(parent, Saving::tr("Save table"), name, Saving::tr("CSV table (*.csv)"),
           [&rows](const auto& file) { writeCsv(rows, file); });
}

void offerSavingPicture(QWidget* widget) {
    addCommand(widget, Saving::tr("Save as PNG or SVG…"), [widget] { savePictureAs(widget); });
}

void offerSavingTable(QAbstractItemView* view) {
    addCommand(view, Saving::tr("Save as CSV…"), [view] { saveTableAs(view, view->accessibleName(), rowsOf(view)); });
}

QPushButton* makeSavePictureButton(QWidget* widget) {
    return makeSaveButton(Saving::tr("Picture…"), "savePicture", widget, [widget] { savePictureAs(widget); });
}

QPushButton* makeSaveTableButton(QAbstractItemView* view) {
    return makeSaveButton(Saving::tr("Table…"), "saveTable", view,
                          [view] { saveTableAs(view, view->accessibleName(), rowsOf(view)); });
}

} // namespace flexor
