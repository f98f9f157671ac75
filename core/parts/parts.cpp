#include "core/parts/parts.h"

#include "core/base/error.h"

namespace flexor {

// Each family of parts is one file with one of these functions, and one line in the table below.
std::vector<PartInfo> basicParts();
std::vector<PartInfo> bandParts();
std::vector<PartInfo> discriminantParts();
std::vector<PartInfo> controlParts();
std::vector<PartInfo> timeDomainParts();
std::vector<PartInfo> machineParts();
std::vector<PartInfo> spectralParts();
std::vector<PartInfo> waveletParts();
std::vector<PartInfo> onsetParts();
std::vector<PartInfo> projectionParts();
std::vector<PartInfo> packetBasisParts();
std::vector<PartInfo> networkParts();
std::vector<PartInfo> neighbourParts();
std::vector<PartInfo> fuzzyParts();

std::vector<std::size_t> TrainingSet::sample(std::size_t perGesture) const {
    std::vector<std::size_t> totals(static_cast<std::size_t>(gestureCount));
    for (const int gesture : gestures) {
        ++totals[static_cast<std::size_t>(gesture)];
    }
    std::vector<std::size_t> seen(totals.size());
    std::vector<std::size_t> chosen;
    for (std::size_t index = 0; index < size(); ++index) {
        const auto gesture = static_cast<std::size_t>(gestures[index]);
        if (seen[gesture]++ * perGesture % totals[gesture] < perGesture) {
            chosen.push_back(index);
        }
    }
    return chosen;
}

const std::vector<PartInfo>& allParts() {
    static const std::vector<PartInfo> parts = [] {
        std::vector<PartInfo> all;
        for (const auto family : {
                 basicParts,
                 bandParts,
                 discriminantParts,
                 controlParts,
                 timeDomainParts,
                 machineParts,
                 spectralParts,
                 waveletParts,
                 onsetParts,
                 projectionParts,
                 packetBasisParts,
                 networkParts,
                 neighbourParts,
                 fuzzyParts,
             }) {
            for (auto& part : family()) {
                all.push_back(std::move(part));
            }
        }
        return all;
    }();
    return parts;
}

const PartInfo& findPart(Stage stage, const std::string& type) {
    std::vector<std::string> types;
    for (const auto& part : allParts()) {
        if (part.stage == stage) {
            if (part.type == type) {
                return part;
            }
            types.push_back(part.type);
        }
    }
    throw Error(Text::tr("There is no part \"%1\". In its place can stand: %2.").with(type, join(types)));
}

} // namespace flexor
