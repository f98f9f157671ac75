#include "ui/signals/fitting_store.h"

#include "core/subjects/subject_library.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/page/sitting.h"

#include <QSettings>
#include <QUrl>
#include <nlohmann/json.hpp>

#include <utility>

namespace flexor {
namespace {

constexpr auto rememberedKey = "fitting";

QSettings preferences() {
    return {QSettings::IniFormat, QSettings::UserScope, "Flexor", "window"};
}

QString usualKey(const SubjectLibrary& library) {
    return "last_device/" + QUrl::toPercentEncoding(toQt(library.folder()));
}

Fitting withoutThePerson(Fitting fitting) {
    fitting.devices.erase(replayDeviceId);
    for (auto& [id, device] : fitting.devices) {
        device.channels.clear();
    }
    return fitting;
}

void waitFor(const std::shared_future<void>& save) {
    if (save.valid()) {
        save.wait();
    }
}

} // namespace

FittingStore::FittingStore(Sitting& sitting) : sitting_(sitting), loading_(new Task(this)) {
    connect(loading_, &Task::failed, this, &FittingStore::failed);
    connect(&sitting, &Sitting::subjectChanged, this, &FittingStore::load);
    load();
}

FittingStore::~FittingStore() {
    waitFor(saved_);
}

DeviceFitting FittingStore::of(const std::string& device) const {
    const auto found = fitting_.devices.find(device);
    return found == fitting_.devices.end() ? DeviceFitting() : found->second;
}

void FittingStore::remember(const std::string& device, const DeviceFitting& fitting) {
    fitting_.device = device == replayDeviceId ? fitting_.device : device;
    fitting_.devices[device] = fitting;
    loading_->abandon();
    save();
}

void FittingStore::load() {
    // Muscles that were named before anyone was chosen are those of the person who is chosen next.
    const bool unclaimed = code_.empty() && withoutThePerson(fitting_) != fitting_;
    code_ = sitting_.subject() ? sitting_.subject()->code : std::string();
    if (!unclaimed) {
        fitting_ = withoutThePerson(fitting_);
    }
    emit loaded();
    loading_->start(
        [library = sitting_.library(), code = code_, unclaimed, saved = saved_](const Progress&) {
            waitFor(saved);
            const Json own = code.empty() ? Json() : library.remembered(code, rememberedKey);
            const auto usual = preferences().value(usualKey(library)).toString().toStdString();
            const bool claim = unclaimed && own.is_null();
            return claim ? std::nullopt
                         : std::optional(fittingFromJson(own.is_null() ? Json::parse(usual, nullptr, false) : own));
        },
        [this](const std::optional<Fitting>& stored) {
            if (stored) {
                fitting_ = *stored;
            } else {
                save();
            }
            emit loaded();
        });
}

void FittingStore::save() {
    auto work = [this, library = sitting_.library(), code = code_, fitting = fitting_, before = saved_]() mutable {
        waitFor(std::exchange(before, {}));
        try {
            preferences().setValue(usualKey(library), toQt(jsonText(fittingToJson(withoutThePerson(fitting)))));
            if (!code.empty()) {
                library.remember(code, rememberedKey, fittingToJson(fitting));
            }
        } catch (const std::exception& error) {
            emit failed(QString::fromUtf8(error.what()));
        }
    };
    saved_ = std::async(std::launch::async, std::move(work));
}

} // namespace flexor
