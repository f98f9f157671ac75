#include "core/base/resources.h"
#include "tests/support/catch.h"
#include "ui/common/icon_drawing.h"

#include <QDir>
#include <QImage>
#include <QPainter>

#ifndef FLEXOR_WITHOUT_SVG
#include <QSvgRenderer>

TEST_CASE("Every icon is drawn as Qt Svg draws it") {
    const QStringList names = QDir(":/resources/icons").entryList();
    REQUIRE(names.contains("flexor.svg"));
    for (const QString& name : names) {
        CAPTURE(name.toStdString());
        QByteArray svg = QByteArray::fromStdString(flexor::readResource("resources/icons/" + name.toStdString()));
        QImage ours(96, 96, QImage::Format_RGB32);
        ours.fill(Qt::gray);
        QImage theirs = ours.copy();
        QPainter painter(&ours);
        flexor::IconDrawing(svg, Qt::black).paint(painter, ours.rect());
        QPainter reference(&theirs);
        QSvgRenderer(svg.replace("currentColor", "#000")).render(&reference, theirs.rect());

        int largest = 0;
        for (int y = 0; y < ours.height(); ++y) {
            for (int x = 0; x < ours.width(); ++x) {
                largest = std::max(largest, std::abs(qGray(ours.pixel(x, y)) - qGray(theirs.pixel(x, y))));
            }
        }
        CHECK(largest < 64); // a shape out of place differs from the grey by 95 or more
    }
}
#endif

TEST_CASE("An icon that cannot be drawn is refused by name") {
    const auto draw = [](const QByteArray& shape) {
        return flexor::IconDrawing(R"(<svg viewBox="0 0 24 24">)" + shape + "</svg>", Qt::black);
    };
    CHECK_THROWS_WITH(draw("<ellipse/>"), flexor::test::containsText("ellipse"));
    for (const QByteArray path : {"M1 1q2 2 3 3", "M1", "1 2", "M1 1z 3", "M1 1a2 3 0 0 0 4 4"}) {
        CHECK_THROWS_WITH(draw(R"(<path d=")" + path + R"("/>)"), flexor::test::containsText(path.toStdString()));
    }
}

TEST_CASE("The style sheet names no picture that needs Qt Svg") {
    CHECK_THAT(flexor::readResource("resources/style/flexor.qss"), !flexor::test::containsText(".svg"));
}
