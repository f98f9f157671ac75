// The layout of the UCI repository's "EMG data for gestures": time, eight channels and a class.
#include "core/import/formats.h"
#include "core/import/table.h"

namespace flexor::importing {

std::optional<Source> uciGestures(const Head& head, Enquiry& enquiry) {
    const auto heading = findRow(head, "time");
    if (!heading || lowerAscii(join(head.rows[*heading].cells, " ")) !=
                        "time channel1 channel2 channel3 channel4 channel5 channel6 channel7 channel8 class") {
        return {};
    }
    enquiry.questions.push_back({Topic::gestureNames,
                                 Message("%1 is laid out like the UCI gesture recordings, so class 0 is taken as "
                                         "unmarked and class 1 as rest. Which gestures are the others?")
                                     .with(enquiry.path.filename()),
                                 {"2=HC"}});
    Source source{.format = Message("UCI gestures"), .gestureNames = {{"0", ""}, {"1", std::string(restGesture)}}};
    return tableSource(std::move(source), head, findLayout(head, enquiry, *heading), enquiry);
}

} // namespace flexor::importing
