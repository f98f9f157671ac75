#include "core/base/files.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/ui/support/driver.h"
#include "ui/common/settings_form.h"

#include <QMenu>

#include <future>

using namespace flexor;
using namespace flexor::test;
using plugin::SettingType;

TEST_CASE("A form has an editor for every kind of setting, and gives back what was entered") {
    const ScratchFolder folder;
    const auto file = folder.write("a.csv", "1");
    SettingsForm form(
        {{"count", SettingType::integer, "2", "Count", "", 1, 8},
         {"gain", SettingType::number, "1", "Gain"},
         {.key = "mode", .type = SettingType::choice, .defaultValue = "a", .choices = {{"a", "One"}, {"b", "Two"}}},
         {"file", SettingType::file},
         {.key = "inputs", .type = SettingType::list, .defaultValue = "ai0", .discovered = true},
         {.key = "loop", .type = SettingType::flag, .defaultValue = "false", .advanced = true}},
        {{"count", "99"}, {"gain", "2.5"}},
        [](const auto&, const auto& values) { return std::vector<plugin::Choice>{{"ai" + values.at("count")}}; });
    form.show();
    choose(&form, "setting_mode", "Two");
    withFile([&] { click(&form, "browse_file"); }, file);
    click(&form, "find_inputs");
    REQUIRE(waitUntil([&] { return form.findChild<QMenu*>() != nullptr; }));
    press(form.findChild<QMenu*>(), Qt::Key_Down);
    press(form.findChild<QMenu*>(), Qt::Key_Return);
    CHECK_FALSE(isShown(&form, "setting_loop"));
    click(&form, "advanced");
    click(&form, "setting_loop");
    CHECK(form.values() == SettingValues{{"count", "2"},
                                         {"gain", "2.5"},
                                         {"mode", "b"},
                                         {"file", toUtf8(file)},
                                         {"inputs", "ai0,ai2"},
                                         {"loop", "true"}});

    type(&form, "setting_gain", "much");
    CHECK_THROWS_WITH(form.values(), containsText("much"));
}

TEST_CASE("A form closes at once while a device leaves its question unanswered", "[threads]") {
    std::promise<void> answer;
    const auto gaveUp = std::make_shared<std::atomic<bool>>(false);
    {
        SettingsForm form({{.key = "port", .discovered = true}}, {},
                          [answered = answer.get_future().share(), gaveUp](const auto&, const auto&) {
                              *gaveUp = answered.wait_for(std::chrono::seconds(30)) == std::future_status::timeout;
                              return std::vector<plugin::Choice>{{"COM1"}};
                          });
        form.show();
        click(&form, "find_port");
    }
    CHECK_FALSE(*gaveUp);
    answer.set_value();
    CHECK(waitUntil([&] { return gaveUp.use_count() == 1; }));
}
