// The host's side: settings, the loader, queues, and the acquisition thread with a plugin that misbehaves.
#include "core/base/error.h"
#include "tests/devices/connection.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <QThreadPool>

#include <cmath>

using namespace flexor;
using namespace flexor::test;
using namespace std::chrono_literals;

namespace {

using plugin::SettingType;

class ScriptedPlugin : public plugin::DevicePlugin {
public:
    std::function<plugin::Chunk()> read;
    std::atomic<double> rateHz = 1000;

    Device device() const { return {describe(), this}; }
    plugin::Description describe() const override { return {"scripted", "Scripted"}; }

    std::unique_ptr<plugin::Stream> open(const plugin::Settings&, std::stop_token) const override {
        struct Stream : plugin::Stream {
            explicit Stream(const ScriptedPlugin& owner) : script(owner) {}
            plugin::Format format() const override { return {script.rateHz, {{"a"}, {"b"}}}; }
            plugin::Chunk read() override { return script.read(); }
            const ScriptedPlugin& script;
        };
        return std::make_unique<Stream>(*this);
    }
};

Block blockOf(SampleIndex first, std::size_t count) {
    return {first, 1, std::vector<float>(count, 1)};
}

} // namespace

TEST_CASE("Settings are checked against their declaration and spelled one way") {
    const std::vector<plugin::Setting> declared{
        {"count", SettingType::integer, "4", "Count", "", 1, 8},
        {"gains", SettingType::numbers, "1", "Gains", "", 0, 10},
        {"loop", SettingType::flag, "false"},
        {.key = "unit", .type = SettingType::choice, .defaultValue = "V", .choices = {{"V"}, {"mV"}}}};
    const auto resolve = [&](const std::vector<std::string>& words) {
        return resolveSettings(declared, parseAssignments(words), "It");
    };
    const auto settings = resolve({"gains= 1.5, +2,", "loop=Yes", "unit=MV"});
    CHECK(settings.values == SettingValues{{"count", "4"}, {"gains", "1.5,2"}, {"loop", "true"}, {"unit", "mV"}});
    CHECK(settings.numbers("gains") == std::vector{1.5, 2.0});
    for (const char* word : {"count=0", "count=2.5", "count=", "count=nan", "count=3x", "gains=1,11", "loop=perhaps",
                             "unit=kV", "colour=red", "count", "=4"}) {
        CAPTURE(word);
        CHECK_THROWS_AS(resolve({word}), UsageError);
    }
    CHECK_THROWS_WITH(resolve({"count=9"}), containsText("\"count\" (Count) must be a whole number from 1 to 8"));
    CHECK_THROWS_WITH(checkedValue(declared[0], "9"), "Count must be a whole number from 1 to 8, not \"9\".");
}

TEST_CASE("The manual's example plugin works, and broken, newer or repeated ones are named and skipped", "[threads]") {
    const ScratchFolder folder;
    const auto built = programFolder().parent_path() / "lib" / "doubles" / "plugins";
    folder.write("broken.so", "not a library");
    folder.write("notes.txt", "not meant to be one");
    std::filesystem::copy_file(built / "example.so", folder / "again.so");
    const auto catalogue = loadDevices(std::vector{built, folder.path(), folder / "missing"});

    REQUIRE(catalogue.problems.size() == 3);
    CHECK_THAT(catalogue.problems[0], containsText("future.so") && containsText("version 99"));
    CHECK_THAT(catalogue.problems[1], containsText("broken.so") && containsText("damaged"));
    CHECK_THAT(catalogue.problems[2], containsText("again.so") && containsText("already"));
    REQUIRE(catalogue.devices.size() == 1);
    const auto values = Connection(catalogue.find("sine"), {{"frequency", "250"}}).collect(40).recording().read(20, 24);
    CHECK(values[1] == Approx(0.001));
    CHECK(values[3] == Approx(-0.001));
}

TEST_CASE("A full queue drops its oldest blocks and says how much is missing") {
    BlockQueue queue(Delivery::complete, 2);
    for (SampleIndex first = 0; first < 50; first += 10) {
        Block block = blockOf(first, 10);
        if (first == 10) {
            block.gap = Gap{10, 5, "cable"};
        }
        queue.push(block, 10, false, {});
    }
    queue.close();
    CHECK_FALSE(queue.finished());
    const auto blocks = queue.take();
    REQUIRE(blocks.size() == 2);
    CHECK((blocks[0].first == 30 && blocks[0].gap->sample == 30 && blocks[0].gap->lostSamples == 35));
    CHECK((!blocks[1].gap && queue.finished()));
}

TEST_CASE("A display that never reads costs another subscriber nothing", "[threads]") {
    Connection connection("simulator", {{"fast", "true"}});
    const auto display = connection.acquisition->subscribe(Delivery::latest, 1);
    auto leaver = connection.acquisition->subscribe(Delivery::complete, 1);
    connection.await([](const DeviceStatus& status) { return status.sampleCount > 1000; });
    leaver.reset();
    CHECK(connection.collect(10'000).recording().info.gaps.empty());
    const auto shown = display->take();
    CHECK(shown.back().end() - shown.front().first <= 1000);
    CHECK(shown.front().gap->lostSamples == shown.front().first);
}

TEST_CASE("A driver that hangs holds up neither the status, nor the owner, nor Qt's pool of threads", "[threads]") {
    static ScriptedPlugin plugin; // the thread outlives the acquisition
    static std::atomic<bool> released;
    plugin.read = [] {
        released.wait(false);
        return plugin::Chunk{};
    };
    const Device device = plugin.device();
    QThreadPool::globalInstance()->setMaxThreadCount(1);
    {
        Acquisition acquisition(device, {});
        acquisition.start();
        waitUntil("the silence", [&] { return acquisition.status().state == DeviceState::nothingArriving; });
    }
    CHECK(*device.closing == 1);
    // Qt scales images on this pool, so the window must find a thread there.
    waitUntil("a free thread", [] { return QThreadPool::globalInstance()->tryStart([] {}); });
    released = true;
    released.notify_all();
    waitUntil("the thread's end", [&] { return *device.closing == 0; });
}

TEST_CASE("A value that is not a number counts as a gap and spoils its repetition", "[threads]") {
    const ScratchFolder folder;
    ScriptedPlugin plugin;
    plugin.read = [reads = 0]() mutable {
        plugin::Chunk chunk{std::vector<float>(200, 1)};
        chunk.values[51] = ++reads == 11 ? std::nanf("") : 1;
        std::this_thread::sleep_for(1ms);
        return chunk;
    };
    const auto acquisition = std::make_shared<Acquisition>(plugin.device(), SettingValues{});
    const auto snapshot =
        finish(*acquisition, GuidedRecording(acquisition, {.file = folder / "a.h5", .protocol = shortProtocol()}));
    CHECK(snapshot.gapCount == 1);
    CHECK(snapshot.spans->at(0).span == Span{1500, 2500, "HO", 1});
}

TEST_CASE("A plugin that breaks the rules fails with a message", "[threads]") {
    ScriptedPlugin plugin;
    plugin.read = [] { return plugin::Chunk{{1, 2, 3}}; };
    CHECK_THAT(Connection(plugin.device(), {}).failure(), containsText("part of a sample"));
    plugin.read = [&]() -> plugin::Chunk {
        plugin.rateHz = 500;
        throw std::runtime_error("unplugged");
    };
    CHECK_THAT(Connection(plugin.device(), {}).failure(), containsText("another rate"));
    plugin.rateHz = std::nan("");
    CHECK_THAT(Connection(plugin.device(), {}).failure(), containsText("Flexor takes"));
}
