#include "tests/support/catch.h"
#include "tests/ui/support/driver.h"
#include "ui/hand/figure.h"
#include "ui/hand/hand_view.h"

#include <QBuffer>
#include <QPainter>

using namespace flexor;
using namespace flexor::test;

namespace {

template <typename Predicate>
int countPixels(const QImage& image, Predicate counts) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            count += counts(image.pixel(x, y), x, y) ? 1 : 0;
        }
    }
    return count;
}

int differingPixels(const QImage& first, const QImage& second) {
    return countPixels(first, [&](QRgb pixel, int x, int y) {
        const QRgb other = second.pixel(x, y);
        return std::abs(qAlpha(pixel) - qAlpha(other)) > 128 || std::abs(qRed(pixel) - qRed(other)) > 90;
    });
}

float gapBetweenTips(const std::string& id, std::size_t finger, const HandStyle& style) {
    const auto figure = hand::figureOf(gestureFor(id).pose, {}, style);
    const auto& thumb = figure.digits[0][2].flesh;
    return figure.digits[finger][2].flesh.distance(thumb.at(1)) - thumb.radiusAt(1);
}

/// The picture in docs/protocols.md.
void saveSheet(const std::vector<Gesture>& gestures, const QString& folder) {
    constexpr int columns = 8;
    constexpr QSize picture(150, 150);
    constexpr int rowHeight = 186;
    QImage sheet(columns * picture.width(), static_cast<int>(gestures.size() + columns - 1) / columns * rowHeight,
                 QImage::Format_RGB32);
    sheet.fill(Qt::white);
    QPainter painter(&sheet);
    int at = 0;
    for (const auto& gesture : gestures) {
        const QPoint corner(at % columns * picture.width(), at / columns * rowHeight + 6);
        painter.drawImage(corner, gestureImage(gesture, picture));
        painter.drawText(QRect(corner + QPoint(0, picture.height()), QSize(picture.width(), 20)), Qt::AlignCenter,
                         QString::fromStdString(gesture.id));
        ++at;
    }
    CHECK(sheet.save(folder + "/gestures.png"));
}

} // namespace

TEST_CASE("Every gesture fills its picture without being cut off, and no two look alike when small") {
    constexpr int side = 64;
    const auto gestures = builtInGestures();
    std::vector<QImage> images;
    for (const auto& gesture : gestures) {
        INFO(gesture.id);
        const auto image = gestureImage(gesture, {side, side});
        CHECK(countPixels(image, [](QRgb pixel, int, int) { return qAlpha(pixel) > 200; }) > side * side / 10);
        CHECK(countPixels(image, [](QRgb pixel, int x, int y) {
                  return (x % (side - 1) == 0 || y % (side - 1) == 0) && qAlpha(pixel) > 128;
              }) == 0);
        for (std::size_t other = 0; other < images.size(); ++other) {
            INFO(gestures[other].id);
            CHECK(differingPixels(image, images[other]) > 60);
        }
        images.push_back(image);
    }
    if (const auto folder = qEnvironmentVariable("FLEXOR_SCREENSHOTS"); !folder.isEmpty()) {
        saveSheet(gestures, folder);
    }
}

TEST_CASE("In a pinch the fingertip touches the thumb without passing through it") {
    for (const auto& [id, finger] : {std::pair{"pinch", 1U},
                                     {"fine", 1U},
                                     {"chuck", 1U},
                                     {"chuck", 2U},
                                     {"thumb+index", 1U},
                                     {"thumb+middle", 2U},
                                     {"thumb+ring", 3U},
                                     {"thumb+little", 4U}}) {
        INFO(id);
        CHECK(std::abs(gapBetweenTips(id, finger, {})) < 3);
        CHECK(std::abs(gapBetweenTips(id, finger, {.child = true})) < 3);
    }
}

TEST_CASE("A left hand has the mirrored outline of a right hand, and edges are smooth") {
    const auto open = gestureFor("HO");
    const auto right = gestureImage(open, {600, 600});
    const auto left = gestureImage(open, {600, 600}, {HandSide::left});
    const auto outlineChange = [&](const QImage& image) {
        return countPixels(
            right, [&](QRgb pixel, int x, int y) { return std::abs(qAlpha(pixel) - qAlpha(image.pixel(x, y))) > 128; });
    };
    CHECK(outlineChange(left.mirrored(true, false)) < 100);
    CHECK(outlineChange(left) > 20'000);
    const auto jumps = countPixels(right, [&](QRgb pixel, int x, int y) {
        return x > 0 && std::abs(qAlpha(pixel) - qAlpha(right.pixel(x - 1, y))) == 255;
    });
    const auto steps = countPixels(right, [&](QRgb pixel, int x, int y) {
        return x > 0 && (qAlpha(pixel) == 0) != (qAlpha(right.pixel(x - 1, y)) == 0);
    });
    CHECK(jumps < steps / 10);
}

TEST_CASE("The hand moves from rest into the gesture") {
    HandView view;
    view.show();
    const auto fist = gestureFor("HC");
    view.prepareFor(fist, 0);
    CHECK(view.pose() == HandPose());
    view.animateTo(fist, 100);
    CHECK(view.pose() == HandPose());
    CHECK(waitUntil([&] { return view.pose() == fist.pose; }));
}

TEST_CASE("A ghost shows the target beside the hand") {
    HandView view;
    view.fixCamera(HandAngle{100, 0, 90});
    const auto alone = view.grab().toImage();
    view.setGhost(gestureFor("WE").pose);
    CHECK(differingPixels(view.grab().toImage(), alone) > 200);
    screenshot(&view, "hand-ghost");
    view.setGhost(std::nullopt);
    CHECK(view.grab().toImage() == alone);
}

TEST_CASE("A gesture's own picture replaces the hand, and a broken one gives way to the name") {
    QImage red(4, 4, QImage::Format_RGB32);
    red.fill(Qt::red);
    QBuffer file;
    red.save(&file, "PNG");
    Gesture gesture{.name = "Cup", .picture = file.data().toStdString()};
    CHECK(gestureImage(gesture, {80, 80}).pixelColor(40, 40) == QColor(Qt::red));
    gesture.picture.resize(20);
    CHECK(gestureImage(gesture, {80, 80}) == gestureImage(gestureFor("Cup"), {80, 80}));
    CHECK(gestureImage(gestureFor("HO"), {0, 0}).isNull());
}
