#include "ui/record/cue_sound.h"

#include <QApplication>
#include <QDataStream>
#include <QStandardPaths>

#include <cmath>
#include <numbers>

namespace flexor {
namespace {

constexpr int rateHz = 48'000;
constexpr int toneSamples = rateHz * 15 / 100;
constexpr double loudness = 0.4;
constexpr double holdPitchHz = 880;
constexpr double relaxPitchHz = 440;

/// Both read one channel of 16-bit samples from their standard input.
QList<QStringList> installedPlayers() {
    const QString rate = QString("--rate=%1").arg(rateHz);
    QList<QStringList> players;
    for (QStringList command : {QStringList{"pacat", "--playback", "--raw", "--format=s16le"},
                                QStringList{"aplay", "--quiet", "--file-type=raw", "--format=S16_LE"}}) {
        command.front() = QStandardPaths::findExecutable(command.front());
        if (!command.front().isEmpty()) {
            players << command + QStringList{"--channels=1", rate};
        }
    }
    return players;
}

/// It swells and fades, or its ends would click.
QByteArray toneAt(double pitchHz) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    for (int sample = 0; sample < toneSamples; ++sample) {
        const double swell = std::sin(std::numbers::pi * sample / toneSamples);
        const double wave = std::sin(2 * std::numbers::pi * pitchHz * sample / rateHz);
        stream << static_cast<qint16>(std::numeric_limits<qint16>::max() * loudness * swell * wave);
    }
    return bytes;
}

} // namespace

CueSound::CueSound() : players_(installedPlayers()) {
    // Queued, because a process cannot be started again from within its own signal.
    QObject::connect(
        &process_, &QProcess::finished, &process_,
        [this](int exitCode, QProcess::ExitStatus status) {
            if (exitCode != 0 || status != QProcess::NormalExit) {
                tryNextPlayer();
            }
        },
        Qt::QueuedConnection);
    QObject::connect(
        &process_, &QProcess::errorOccurred, &process_,
        [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart) {
                tryNextPlayer();
            }
        },
        Qt::QueuedConnection);
}

CueSound::~CueSound() {
    process_.kill();
    process_.waitForFinished();
}

void CueSound::play(Tone tone) {
    samples_ = toneAt(tone == Tone::hold ? holdPitchHz : relaxPitchHz);
    startPlayer();
}

void CueSound::startPlayer() {
    if (players_.isEmpty()) {
        QApplication::beep();
    } else if (process_.state() == QProcess::NotRunning) {
        process_.start(players_.front().front(), players_.front().mid(1));
        process_.write(samples_);
        process_.closeWriteChannel();
    }
}

void CueSound::tryNextPlayer() {
    players_.removeOne(QStringList(process_.program()) + process_.arguments());
    startPlayer();
}

} // namespace flexor
