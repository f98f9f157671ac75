#include "core/import/columns.h"

#include "core/base/encoding.h"

#include <algorithm>
#include <array>

namespace flexor::importing {
namespace {

bool inList(std::string_view word, std::string_view list) {
    for (std::size_t at = list.find(word); !word.empty() && at != npos; at = list.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) {
            return true;
        }
    }
    return false;
}

std::string_view withoutBrackets(std::string_view text) {
    text = trimmed(text);
    const bool bracketed = text.size() >= 2 && (text.front() == '(' || text.front() == '[');
    return bracketed && (text.back() == ')' || text.back() == ']') ? trimmed(text.substr(1, text.size() - 2)) : text;
}

/// Lower case, with "u" for both characters that write micro, and for the Greek capital that upper-casing gives.
std::string plainUnit(std::string_view unit) {
    std::string text = lowerAscii(withoutBrackets(unit));
    for (const std::string_view micro : {"µ", "μ", "Μ"}) {
        if (text.starts_with(micro)) {
            text.replace(0, micro.size(), "u");
        }
    }
    return text;
}

bool isMotionUnit(std::string_view unit) {
    return inList(plainUnit(unit), "g mg m/s^2 m/s2 m/s² mm/s² mm/s^2 m/s mm/s deg degrees ° deg/s °/s dps rad rad/s n "
                                   "nm n.m n.mm nmm newtons kg lb lbs mm cm m ut mgauss gauss kpa bpm °c hz on");
}

bool isCountUnit(std::string_view unit) {
    return inList(plainUnit(unit), "counts count adc lsb bits a.u. au % %mvc");
}

/// Chinese and Japanese keyboards type full-width ones.
std::string withPlainBrackets(std::string name) {
    for (const auto& [wide, plain] : {std::pair<std::string_view, const char*>("（", "("), {"）", ")"}}) {
        if (const std::size_t at = name.rfind(wide); at != npos) {
            name.replace(at, wide.size(), plain);
        }
    }
    return name;
}

Role roleOf(std::string_view name, std::string_view unit) {
    std::vector<std::string> words = wordsOf(name);
    std::erase_if(words, [](const std::string& word) { return inList(word, "id no nr num number name index idx"); });
    const auto only = [&](std::string_view list) { return words.size() == 1 && inList(words[0], list); };
    const auto endsIn = [&](std::string_view list) { return !words.empty() && inList(words.back(), list); };
    const bool saysEmg = hasWord(name, "exg") || holdsText(name, "emg");

    if (hasWord(name, "time times timestamp timestamps zeit temps tiempo tempo tijd czas millis micros datetime "
                      "elapsed clock") ||
        secondsPerUnit(unit) || only("t ts sec secs seconds ms") || lowerAscii(name) == "x_value") {
        return Role::time;
    }
    if (endsIn("repetition repetitions rerepetition rep reps trial wiederholung")) {
        return Role::repetition;
    }
    if (endsIn("label labels class classes gesture gestures stimulus restimulus") ||
        only("movement motion target action pose posture grasp geste klasse gesto etiqueta classe clase")) {
        return Role::label;
    }
    // "Index" alone counts rows; "extensor index" is a muscle, and "Index" in volts a finger.
    if ((words.empty() && !voltsPerUnit(unit) && hasWord(name, "id no nr num number index idx")) || name == "#" ||
        only("sample samples frame row n seq sequence counter packet package") || startsWithText(name, "unnamed") ||
        hasWord(name, "nseq seq subframe counter") || (words.size() == 2 && words[1] == "frame")) {
        return Role::counter;
    }
    if (endsIn("marker markers event events annotation annotations")) {
        return Role::marker;
    }
    const std::string lower = lowerAscii(name);
    const bool motion = hasWord(name, "acc accel accelerometer acceleration accx accy accz gyr gyro gyroscope gyrox "
                                      "gyroy gyroz mag magx magy magz magnetometer quat quaternion orientation euler "
                                      "roll pitch yaw angle") ||
                        inList(lower, "ax ay az gx gy gz mx my mz qw qx qy qz fx fy fz");
    const bool housekeeping =
        hasWord(name, "sync synch trig trigger ttl battery rssi impedance") || namesRate(name) || isMotionUnit(unit);
    if (motion || housekeeping) {
        return Role::other;
    }
    if (!saysEmg && hasWord(name, "imu force torque moment gonio goniometer glove position velocity temp temperature "
                                  "pressure switch footswitch button status digital aux ecg ekg eog eeg eda resp "
                                  "subject participant patient session date file comment comments note notes")) {
        return Role::other;
    }
    const bool numbered = words.size() >= 2 && inList(words[0], "ch chan channel kanal canal electrode") &&
                          words[1].find_first_not_of("0123456789") == npos;
    return saysEmg || numbered ? Role::emg : Role::signal;
}

} // namespace

std::vector<std::string> wordsOf(std::string_view name) {
    enum class Kind { gap, lower, upper, digit };
    std::vector<std::string> words;
    Kind last = Kind::gap;
    for (const char c : name) {
        const Kind kind = c >= '0' && c <= '9'                                              ? Kind::digit
                          : c >= 'A' && c <= 'Z'                                            ? Kind::upper
                          : (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80 ? Kind::lower
                                                                                            : Kind::gap;
        if (kind != Kind::gap) {
            if (kind != last && !(kind == Kind::lower && last == Kind::upper)) {
                words.emplace_back();
            }
            words.back() += kind == Kind::upper ? static_cast<char>(c - 'A' + 'a') : c;
        }
        last = kind;
    }
    return words;
}

bool hasWord(std::string_view name, std::string_view list) {
    return std::ranges::any_of(wordsOf(name), [&](const std::string& word) { return inList(word, list); });
}

bool startsWithText(std::string_view text, std::string_view lowerPhrase) {
    return lowerAscii(text.substr(0, lowerPhrase.size())) == lowerPhrase;
}

bool holdsText(std::string_view text, std::string_view lowerPhrase) {
    return lowerAscii(text).find(lowerPhrase) != npos;
}

std::optional<double> voltsPerUnit(std::string_view unit) {
    constexpr std::array units{std::pair("v volt volts", 1.0), std::pair("mv millivolt millivolts", 1e-3),
                               std::pair("uv microv microvolt microvolts", 1e-6),
                               std::pair("nv nanovolt nanovolts", 1e-9)};
    const auto found = std::ranges::find_if(units, [&](auto entry) { return inList(plainUnit(unit), entry.first); });
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

std::optional<double> secondsPerUnit(std::string_view unit) {
    constexpr std::array units{std::pair("s sec secs second seconds", 1.0), std::pair("min minutes", 60.0),
                               std::pair("ms msec millis millisec milliseconds", 1e-3),
                               std::pair("us usec micros microseconds", 1e-6), std::pair("ns nanoseconds", 1e-9)};
    const auto found = std::ranges::find_if(units, [&](auto entry) { return inList(plainUnit(unit), entry.first); });
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

bool isUnit(std::string_view text) {
    return voltsPerUnit(text) || secondsPerUnit(text) || isMotionUnit(text) || isCountUnit(text);
}

std::string unitInName(std::string_view name) {
    name = trimmed(name);
    if (const std::size_t open = name.find_last_of("(["); open != npos && isUnit(name.substr(open))) {
        return std::string(withoutBrackets(name.substr(open)));
    }
    const std::size_t separator = name.find_last_of(", _/");
    const std::string_view last = separator == npos ? name : name.substr(separator + 1);
    const bool afterComma = separator != npos && trimmed(name.substr(0, separator + 1)).ends_with(',');
    // A lone letter, as in "biceps_s" or "digit V", is a unit only after a comma or a word for time or voltage.
    const bool clear = last.size() > 1 || hasWord(name, "time timestamp t zeit voltage emg");
    const bool time = secondsPerUnit(last) && (separator == npos || hasWord(name, "time timestamp t zeit elapsed"));
    return (afterComma && isUnit(last)) || (clear && (time || (separator != npos && voltsPerUnit(last))))
               ? std::string(last)
               : std::string();
}

bool namesRate(std::string_view name) {
    std::string letters;
    for (const std::string& word : wordsOf(name)) {
        letters += inList(word, "hz emg in") ? "" : word;
    }
    return inList(letters, "fs sf sr rate srate sfreq fsamp fsample freq frequency samplerate samplingrate samplefreq "
                           "samplingfreq sampfreq samprate samplefrequency samplingfrequency abtastrate");
}

Column describeColumn(std::string_view name, std::string_view unit) {
    Column column{.name = tidyName(name), .unit = tidyName(withoutBrackets(unit))};
    if (column.unit.empty()) {
        column.unit = unitInName(withPlainBrackets(column.name));
    }
    column.role = roleOf(column.name, column.unit);
    if (hasWord(column.name, "rms envelope env rectified mav smoothed")) {
        column.kind = SignalKind::envelope;
    }
    return column;
}

void offerAllIfNoneIsEmg(std::span<Column> measured) {
    if (std::ranges::none_of(measured, [](const Column& c) { return c.role == Role::emg || c.role == Role::signal; })) {
        for (Column& column : measured) {
            column.role = column.role == Role::other ? Role::signal : column.role;
        }
    }
}

} // namespace flexor::importing
