#include "ui/page/next_step.h"

#include "core/sitting/quick_check.h"
#include "devices/host/acquisition.h"
#include "ui/common/strings.h"
#include "ui/page/sitting.h"

namespace flexor {

NextStep stepAfterSignals(Sitting& sitting) {
    const auto going = [&sitting](const Message& hint, const Message& text, PageId page) {
        return NextStep{toQt(hint), toQt(text), [&sitting, page] { sitting.goTo(page); }};
    };
    const Message adjust = Message("Adjust the electrodes until every channel is good.");
    const auto model = sitting.model();
    if (sitting.recording()) {
        return going(adjust, Message("Back to the recording"), PageId::record);
    }
    if (!model || sitting.recordingAwaited()) {
        return going(adjust, Message("Next: record gestures"), PageId::record);
    }
    if (!suits(*model->classifier, *sitting.stream())) {
        return going(
            Message("The subject's model is for another device or other settings. Change those, or record anew."),
            Message("Next: record gestures"), PageId::record);
    }
    if (!sitting.quickCheckDue() || sitting.acquisition()->info()->replaySamples > 0) {
        return going(adjust, Message("Next: practise"), PageId::practise);
    }
    GestureRequest request = requestOfEachGesture(*model->classifier, RecordingPurpose::quickCheck);
    request.atOnce = true;
    return {toQt(Message("When every channel is good, check that the model still fits: each gesture once.")),
            toQt(Message("Start the quick check")), [&sitting, request] { emit sitting.recordingRequested(request); }};
}

} // namespace flexor
