#include "tests/support/catch.h"
#include "tests/ui/support/driver.h"
#include "ui/hand/figure.h"
#include "ui/hand/hand_view.h"

#include <QPainter>

using namespace flexor;
using namespace flexor::test;

namespace {

constexpr std::array allSkins{Skin::veryLight, Skin::light, Skin::medium, Skin::tan, Skin::brown, Skin::dark};

/// Of the opaque pixels.
QColor meanColourOf(const QImage& image) {
    std::array<int, 3> sums{};
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (const QRgb pixel = image.pixel(x, y); qAlpha(pixel) == 255) {
                sums = {sums[0] + qRed(pixel), sums[1] + qGreen(pixel), sums[2] + qBlue(pixel)};
                ++count;
            }
        }
    }
    REQUIRE(count > 0);
    return {sums[0] / count, sums[1] / count, sums[2] / count};
}

QColor colourOfOpenHand(const HandStyle& style, float aroundDeg) {
    return meanColourOf(
        gestureImage({.posed = true, .pose = gestureFor("HO").pose, .view = {aroundDeg}}, {96, 96}, style));
}

QImage pictureOf(HandView& view) {
    QImage image(view.size(), QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    view.render(&image, {}, {}, QWidget::DrawChildren);
    return image;
}

/// The picture in docs/protocols.md.
void saveStyles(const QString& folder) {
    std::vector<HandStyle> styles;
    styles.reserve(allSkins.size() + 2);
    for (const Skin skin : allSkins) {
        styles.push_back({.skin = skin});
    }
    styles.push_back({.skin = Skin::tan, .child = true});
    styles.push_back({.prosthesis = true});
    constexpr int sidePx = 150;
    const std::array ids{"HO", "FP", "index"};
    QImage sheet(sidePx * static_cast<int>(styles.size()), sidePx * static_cast<int>(ids.size()), QImage::Format_RGB32);
    sheet.fill(Qt::white);
    QPainter painter(&sheet);
    for (std::size_t column = 0; column < styles.size(); ++column) {
        for (std::size_t row = 0; row < ids.size(); ++row) {
            painter.drawImage(sidePx * static_cast<int>(column), sidePx * static_cast<int>(row),
                              gestureImage(gestureFor(ids[row]), {sidePx, sidePx}, styles[column]));
        }
    }
    CHECK(sheet.save(folder + "/hands.png"));
}

} // namespace

TEST_CASE("Each skin tone is clearly darker than the one before, and lighter on the palm") {
    int before = 255;
    for (const Skin skin : allSkins) {
        CAPTURE(skin);
        const int back = qGray(colourOfOpenHand({.skin = skin}, 180).rgb());
        CHECK(back < before - 15);
        CHECK(qGray(colourOfOpenHand({.skin = skin}, 0).rgb()) > back);
        before = back;
    }
    if (const auto folder = qEnvironmentVariable("FLEXOR_SCREENSHOTS"); !folder.isEmpty()) {
        saveStyles(folder);
    }
}

TEST_CASE("A prosthesis is grey whatever the skin") {
    const QColor colour = colourOfOpenHand({.skin = Skin::dark, .prosthesis = true}, 180);
    CHECK(colour.hsvSaturationF() < 0.12F);
    CHECK(colour == colourOfOpenHand({.prosthesis = true}, 180));
}

TEST_CASE("A child's fingers are thicker for their length than an adult's") {
    const auto plumpness = [](bool child) {
        const auto bone = hand::figureOf({}, {}, {.child = child}).digits[2][0];
        return bone.flesh.radius / bone.lengthMm;
    };
    CHECK(plumpness(true) > 1.2F * plumpness(false));
}

TEST_CASE("The finger to be moved stands out in blue in every style") {
    const HandStyle style = GENERATE(HandStyle{.skin = Skin::veryLight}, HandStyle{.skin = Skin::dark},
                                     HandStyle{.child = true}, HandStyle{.prosthesis = true});
    const auto bluePixelsOf = [&](const Gesture& gesture) {
        const QImage image = gestureImage(gesture, {96, 96}, style);
        const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()), std::size_t{96} * 96);
        return std::ranges::count_if(pixels, [](QRgb pixel) { return qBlue(pixel) > qRed(pixel) + 60; });
    };
    Gesture gesture = gestureFor("index+middle");
    CHECK(bluePixelsOf(gesture) > 100);
    gesture.arrows.clear();
    CHECK(bluePixelsOf(gesture) == 0);
}

TEST_CASE("Both hands mirror each other, and only an affected one is a prosthesis") {
    HandView view;
    view.resize(300, 150);
    view.showGesture(gestureFor("HO"));
    view.setHand({}, true);
    CHECK(pictureOf(view) == pictureOf(view).mirrored(true, false));

    const auto isGrey = [&](int left) {
        return meanColourOf(pictureOf(view).copy(left, 0, 150, 150)).hsvSaturationF() < 0.15F;
    };
    view.setHand({.side = HandSide::left, .prosthesis = true}, true);
    CHECK(std::pair(isGrey(0), isGrey(150)) == std::pair(true, false));
    view.setHand({.side = HandSide::right, .prosthesis = true}, true);
    CHECK(std::pair(isGrey(0), isGrey(150)) == std::pair(false, true));
    view.setHand({.prosthesis = true, .bothAffected = true}, true);
    CHECK(std::pair(isGrey(0), isGrey(150)) == std::pair(true, true));
}
