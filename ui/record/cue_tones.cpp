#include "ui/record/cue_tones.h"

#include <QDataStream>
#include <QIODevice>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace flexor {
namespace {

/// A pitch of 0 is silence.
struct Note {
    double fromHz = 0;
    double toHz = 0;
    double durationS = 0;
};

std::vector<Note> notesOf(CueTone tone) {
    if (tone == CueTone::ready) {
        return {{587, 587, 0.08}, {0, 0, 0.08}, {587, 587, 0.08}};
    }
    if (tone == CueTone::hold) {
        return {{660, 660, 0.07}, {880, 880, 0.23}};
    }
    return {{440, 294, 0.45}};
}

} // namespace

std::optional<CueTone> toneBetween(const std::optional<Cue>& before, const std::optional<Cue>& now) {
    if (before == now) {
        return std::nullopt;
    }
    if (now && now->kind == CueKind::hold) {
        return CueTone::hold;
    }
    // Whatever follows a hold, even the next gesture's "get ready", the subject must first let go.
    if (before && before->kind == CueKind::hold) {
        return CueTone::relax;
    }
    return now && now->kind == CueKind::getReady ? std::optional(CueTone::ready) : std::nullopt;
}

QByteArray samplesOf(CueTone tone) {
    constexpr double loudness = 0.4;
    constexpr double fadeS = 0.015; // without which a note's ends would click
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    for (const Note& note : notesOf(tone)) {
        double phase = 0;
        for (int sample = 0; sample < note.durationS * toneRateHz; ++sample) {
            const double timeS = static_cast<double>(sample) / toneRateHz;
            const double fade = std::min({1.0, timeS / fadeS, (note.durationS - timeS) / fadeS});
            phase += 2 * std::numbers::pi * std::lerp(note.fromHz, note.toHz, timeS / note.durationS) / toneRateHz;
            stream << static_cast<qint16>(std::numeric_limits<qint16>::max() * loudness * fade * std::sin(phase));
        }
    }
    return bytes;
}

QByteArray waveFileOf(CueTone tone) {
    constexpr quint32 formatBytes = 16;
    constexpr quint16 pcm = 1;
    constexpr quint16 channels = 1;
    constexpr quint16 sampleBytes = 2;
    const QByteArray samples = samplesOf(tone);
    QByteArray chunks;
    QDataStream stream(&chunks, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream.writeRawData("WAVEfmt ", 8);
    stream << formatBytes << pcm << channels << quint32{toneRateHz} << quint32{toneRateHz * sampleBytes} << sampleBytes
           << quint16{8 * sampleBytes};
    // Qt writes the length of a byte array before it, as RIFF wants.
    stream.writeRawData("data", 4);
    stream << samples;

    QByteArray file;
    QDataStream riff(&file, QIODevice::WriteOnly);
    riff.setByteOrder(QDataStream::LittleEndian);
    riff.writeRawData("RIFF", 4);
    riff << chunks;
    return file;
}

} // namespace flexor
