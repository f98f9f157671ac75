// The device plugin interface, version 1. It needs Qt Core and the standard library, and nothing else of Flexor.
// All text is UTF-8. Report a failure by throwing a std::exception whose message says what happened and what to do.
#pragma once

#include <QtCore/qplugin.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace flexor::plugin {

enum class SettingType {
    text,
    integer,
    number,
    flag,    ///< "true" or "false"
    choice,  ///< one of the declared choices
    file,    ///< the path of a file to read
    list,    ///< any number of texts, with commas between them
    numbers, ///< any number of numbers, with commas between them
};

struct Choice {
    std::string value{};
    std::string label{};
};

/// One setting, declared as data. The settings dialog and `--set KEY=VALUE` are both built from this.
struct Setting {
    std::string key{};
    SettingType type = SettingType::text;
    std::string defaultValue{};
    std::string label{}; ///< with the unit, if there is one
    std::string help{};
    double minimum = std::numeric_limits<double>::lowest();
    double maximum = std::numeric_limits<double>::max();
    std::vector<Choice> choices{};
    bool discovered = false; ///< the plugin's choices() can suggest values for this text or list
    bool advanced = false;
};

/// A value for every declared setting, already checked against its type and range.
struct Settings {
    std::map<std::string, std::string> values{};

    const std::string& text(const std::string& key) const { return values.at(key); }
    bool flag(const std::string& key) const { return text(key) == "true"; }
    double number(const std::string& key) const { return toNumber(text(key)); }
    int integer(const std::string& key) const { return static_cast<int>(number(key)); }

    std::vector<std::string> list(const std::string& key) const {
        std::vector<std::string> items;
        const std::string& all = text(key);
        for (std::size_t start = 0; start < all.size(); start += items.back().size() + 1) {
            items.push_back(all.substr(start, all.find(',', start) - start));
        }
        return items;
    }

    std::vector<double> numbers(const std::string& key) const {
        const auto items = list(key);
        std::vector<double> result(items.size());
        std::transform(items.begin(), items.end(), result.begin(), toNumber);
        return result;
    }

private:
    static double toNumber(const std::string& word) {
        double value = 0;
        std::from_chars(word.data(), word.data() + word.size(), value);
        return value;
    }
};

struct Description {
    std::string id{}; ///< for `--device` and the session file; never changes
    std::string name{};
    std::string summary{};
    std::vector<Setting> settings{};
};

struct Availability {
    bool available = true;
    std::string remedy{}; ///< what to install, if it is not
};

struct Channel {
    std::string name{};
    std::string unit{};    ///< "V" for any voltage, to which the plugin converts; empty if unknown
    bool envelope = false; ///< rectified and smoothed by the electrode
    bool intramuscular = false;
    float low = 0; ///< where the converter clips; both 0 if that is unknown
    float high = 0;
    bool operator==(const Channel&) const = default;
};

struct Format {
    double rateHz = 0; ///< as granted by the device
    std::vector<Channel> channels{};
    double delayMs = 0; ///< from the muscle to the sample; Flexor moves the labels by it
    bool simulated = false;
    bool canWait = false;           ///< not bound to the clock: Flexor reads it no faster than it can store it
    std::int64_t replaySamples = 0; ///< above 0 for a replay of that length, which brings its own labels
};

// A sample is one instant, with a value for every channel. A stream numbers those that it delivers from 0.

struct Loss {
    std::optional<std::int64_t> samples{}; ///< empty if the device cannot tell
    std::string reason{};
};

/// A replay's own label for the samples `start` up to, but not including, `end`.
struct Label {
    std::int64_t start = 0;
    std::int64_t end = 0;
    std::string gesture{};
    int repetition = 1;
    bool excluded = false;
    std::string condition{};
};

struct Chunk {
    std::vector<float> values{}; ///< whole samples, channels interleaved; may be empty
    std::optional<Loss> loss{};  ///< samples are missing just before these
    std::vector<Label> labels{}; ///< those that start in this chunk
    bool ended = false;          ///< nothing will follow these values
};

/// What the subject is asked to do, from one sample until the next cue.
struct Cue {
    std::int64_t fromSample = 0;
    std::string gesture = "rest";
    double effort = 0.5;                  ///< as a share of the strongest contraction
    std::map<std::string, double> pose{}; ///< each joint's angle away from rest, in degrees
    std::string condition{};              ///< what the protocol varies, such as the arm's position
};

/// A running device. It is made, called and destroyed on one thread, which runs no event loop.
class Stream {
public:
    virtual ~Stream() = default;

    virtual Format format() const = 0;

    /// Returns what has arrived, waiting for it about 100 ms at most. If this throws, Flexor notes a gap, destroys the
    /// stream and opens another until that works.
    virtual Chunk read() = 0;

    /// For a virtual subject. Replaces any cue that was given for the same sample or a later one.
    virtual void cue(const Cue& /*cue*/) {}
};

/// Any thread may call these, several at once.
class DevicePlugin {
public:
    virtual ~DevicePlugin() = default;

    virtual Description describe() const = 0;

    /// Whether the vendor's software is there. Must not wait on a device.
    virtual Availability availability() const { return {}; }

    /// Asks the device for the values that a `discovered` setting can take, given the other settings. May wait.
    virtual std::vector<Choice> choices(const std::string& /*key*/, const Settings& /*settings*/) const { return {}; }

    /// Connects and starts the device. May wait, but should give up soon after a stop is requested.
    virtual std::unique_ptr<Stream> open(const Settings& settings, std::stop_token stop) const = 0;
};

} // namespace flexor::plugin

/// The number is the interface's version. Flexor names and skips a plugin that was built for another.
#define FLEXOR_DEVICE_IID "org.flexor.Device/1"
Q_DECLARE_INTERFACE(flexor::plugin::DevicePlugin, FLEXOR_DEVICE_IID)
