#include "core/methods/method.h"

#include "core/base/error.h"

namespace flexor {

// Each family of methods is one file with one of these functions, and one line in the table below.
std::vector<MethodInfo> scalingMethods();
std::vector<MethodInfo> bandFeatures();
std::vector<MethodInfo> discriminantClassifiers();
std::vector<MethodInfo> controlMethods();
std::vector<MethodInfo> timeDomainFeatures();
std::vector<MethodInfo> svmClassifiers();
std::vector<MethodInfo> spectralFeatures();
std::vector<MethodInfo> waveletFeatures();
std::vector<MethodInfo> segmentationMethods();
std::vector<MethodInfo> linearProjections();
std::vector<MethodInfo> packetBasisProjections();
std::vector<MethodInfo> perceptronClassifiers();
std::vector<MethodInfo> neighbourClassifiers();
std::vector<MethodInfo> fuzzyClassifiers();
std::vector<MethodInfo> twoSiteClassifiers();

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

const std::vector<MethodInfo>& allMethods() {
    static const std::vector<MethodInfo> methods = [] {
        std::vector<MethodInfo> all;
        for (const auto family : {
                 scalingMethods,
                 bandFeatures,
                 discriminantClassifiers,
                 controlMethods,
                 timeDomainFeatures,
                 svmClassifiers,
                 spectralFeatures,
                 waveletFeatures,
                 segmentationMethods,
                 linearProjections,
                 packetBasisProjections,
                 perceptronClassifiers,
                 neighbourClassifiers,
                 fuzzyClassifiers,
                 twoSiteClassifiers,
             }) {
            for (auto& method : family()) {
                all.push_back(std::move(method));
            }
        }
        return all;
    }();
    return methods;
}

const MethodInfo& findMethod(Stage stage, const std::string& type) {
    std::vector<std::string> types;
    for (const auto& method : allMethods()) {
        if (method.stage == stage) {
            if (method.type == type) {
                return method;
            }
            types.push_back(method.type);
        }
    }
    throw Error(Message("There is no part \"%1\". In its place can stand: %2.").with(type, join(types)));
}

} // namespace flexor
