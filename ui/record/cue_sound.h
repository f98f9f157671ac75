// Plays the cues' tones through Qt Multimedia, or in a build without it through Windows' own player. UI thread.
#pragma once

#include "core/base/message.h"
#include "ui/record/cue_tones.h"

#include <QCheckBox>

#include <memory>

namespace flexor {

class CueSound {
public:
    CueSound();
    ~CueSound();

    /// Why nothing can be played, if so.
    static std::optional<Message> reasonForSilence();

    /// On the system's default output, in place of a tone that is still playing. Never waits for its end.
    void play(CueTone tone);

private:
    struct Output;
    std::unique_ptr<Output> output_;
};

/// Turns the sound on, with a tone to set the volume by. Where Flexor is silent, it says so and why.
class CueSoundBox : public QCheckBox {
    Q_OBJECT
public:
    CueSoundBox();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showWhetherSilent();

    CueSound sample_;
};

} // namespace flexor
