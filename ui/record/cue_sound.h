// The tones at the start and end of a hold. Never waits for one. UI thread.
#pragma once

#include <QProcess>

namespace flexor {

/// Many Linux desktops have no system beep, so the tones go to the sound system's own player where there is one.
class CueSound {
public:
    enum class Tone { hold, relax };

    CueSound();
    ~CueSound();

    /// Left out while the tone before is still playing.
    void play(Tone tone);

private:
    void startPlayer();
    void tryNextPlayer();

    QList<QStringList> players_; ///< a command line for each that is installed and has not failed
    QByteArray samples_;
    QProcess process_;
};

} // namespace flexor
