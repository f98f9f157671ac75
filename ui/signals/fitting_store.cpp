#include "ui/signals/fitting_store.h"

#include "core/subjects/subject_library.h"
#include "ui/common/strings.h"
#include "ui/shell/sitting.h"

#include <QSettings>
#include <QUrl>
#include <nlohmann/json.hpp>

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

} // namespace

FittingStore::FittingStore(Sitting& sitting) : sitting_(sitting) {
    thread_.setMaxThreadCount(1);
    connect(&sitting, &Sitting::subjectChanged, this, &FittingStore::load);
    load();
}

DeviceFitting FittingStore::of(const std::string& device) const {
    const auto found = fitting_.devices.find(device);
    return found == fitting_.devices.end() ? DeviceFitting() : found->second;
}

void FittingStore::remember(const std::string& device, const DeviceFitting& fitting) {
    fitting_.device = device == replayDeviceId ? fitting_.device : device;
    fitting_.devices[device] = fitting;
    ++changes_;
    save();
}

void FittingStore::inBackground(std::function<void()> work) {
    thread_.start([this, work = std::move(work)] {
        try {
            work();
        } catch (const std::exception& error) {
            QMetaObject::invokeMethod(this,
                                      [this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
    });
}

void FittingStore::load() {
    // Muscles that were named before anyone was chosen are those of the person who is chosen next.
    const bool unclaimed = code_.empty() && withoutThePerson(fitting_) != fitting_;
    code_ = sitting_.subject() ? sitting_.subject()->code : std::string();
    if (!unclaimed) {
        fitting_ = withoutThePerson(fitting_);
    }
    emit loaded();
    inBackground([this, library = sitting_.library(), code = code_, unclaimed, change = ++changes_] {
        const Json own = code.empty() ? Json() : library.remembered(code, rememberedKey);
        const auto usual = preferences().value(usualKey(library)).toString().toStdString();
        const Fitting stored = fittingFromJson(own.is_null() ? Json::parse(usual, nullptr, false) : own);
        QMetaObject::invokeMethod(this, [this, stored, change, claim = unclaimed && own.is_null()] {
            if (change == changes_) {
                fitting_ = claim ? fitting_ : stored;
                if (claim) {
                    save();
                }
                emit loaded();
            }
        });
    });
}

void FittingStore::save() {
    inBackground([library = sitting_.library(), code = code_, fitting = fitting_] {
        preferences().setValue(usualKey(library), toQt(jsonText(fittingToJson(withoutThePerson(fitting)))));
        if (!code.empty()) {
            library.remember(code, rememberedKey, fittingToJson(fitting));
        }
    });
}

} // namespace flexor
