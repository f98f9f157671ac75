#include "ui/record/cue_sound.h"

#include "ui/common/strings.h"

#include <QTimer>

#ifdef FLEXOR_WITHOUT_MULTIMEDIA
#include "core/base/platform_sound.h"

#include <array>
#else
#include <QAudioDevice>
#include <QAudioSink>
#include <QBuffer>
#include <QMediaDevices>
#endif

namespace flexor {

#ifdef FLEXOR_WITHOUT_MULTIMEDIA

struct CueSound::Output {
    static bool isBuilt() { return platform::wavePlayer() != platform::WavePlayer::none; }
    static bool hasDevice() { return platform::wavePlayer() == platform::WavePlayer::ready; }

    explicit Output(CueTone tone) {
        static const std::array files{waveFileOf(CueTone::ready), waveFileOf(CueTone::hold),
                                      waveFileOf(CueTone::relax)};
        const QByteArray& file = files.at(static_cast<std::size_t>(tone));
        platform::playWave({file.data(), static_cast<std::size_t>(file.size())});
    }
};

#else

struct CueSound::Output {
    static bool isBuilt() { return true; }
    static bool hasDevice() { return !QMediaDevices::defaultAudioOutput().isNull(); }

    static QAudioFormat format() {
        QAudioFormat format;
        format.setSampleRate(toneRateHz);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        return format;
    }

    explicit Output(CueTone tone) : sink(QMediaDevices::defaultAudioOutput(), format()) {
        // A sound server may hold back the end of a stream until its buffer is full.
        constexpr qint64 silenceUs = 500'000;
        samples.setData(samplesOf(tone) + QByteArray(format().bytesForDuration(silenceUs), 0));
        samples.open(QIODevice::ReadOnly);
        sink.start(&samples);
    }

    QBuffer samples;
    QAudioSink sink;
};

#endif

std::optional<Message> CueSound::reasonForSilence() {
    if (!Output::isBuilt()) {
        return Message("Silent: built without Qt Multimedia");
    }
    return Output::hasDevice() ? std::nullopt : std::optional(Message("Silent: no loudspeaker found"));
}

CueSound::CueSound() = default;
CueSound::~CueSound() = default;

void CueSound::play(CueTone tone) {
    output_.reset();
    if (Output::hasDevice()) {
        output_ = std::make_unique<Output>(tone);
    }
}

CueSoundBox::CueSoundBox() : QCheckBox(tr("Sound at each cue")) {
    setObjectName("cueSound");
    // Qt 6.4 does not announce a loudspeaker that is plugged in later.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (isVisible()) {
            showWhetherSilent();
        }
    });
    timer->start(std::chrono::seconds(1));
    setToolTip(tr("Two pips for \"get ready\", a rising tone for \"hold\", and a falling one for \"relax\""));
    connect(this, &QCheckBox::clicked, this, [this](bool on) {
        if (on) {
            sample_.play(CueTone::hold);
        }
    });
}

// The sound system is first asked here, so that it cannot delay the program's start.
void CueSoundBox::showEvent(QShowEvent* event) {
    QCheckBox::showEvent(event);
    showWhetherSilent();
}

void CueSoundBox::showWhetherSilent() {
    const auto reason = CueSound::reasonForSilence();
    setEnabled(!reason);
    setText(reason ? toQt(*reason) : tr("Sound at each cue"));
}

} // namespace flexor
