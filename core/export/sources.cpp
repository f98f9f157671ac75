#include "core/export/sources.h"

#include "core/base/ranges.h"
#include "core/base/resources.h"
#include "core/base/text.h"
#include "core/export/self_check.h"
#include "core/methods/operators.h"
#include "core/model/sites.h"

#include <charconv>
#include <cmath>
#include <set>

namespace flexor {
namespace {

constexpr std::size_t lineWidth = 116;
constexpr std::size_t longestMacroName = 32;

bool isLetterOrDigit(char c) {
    return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

std::string literal(std::integral auto value) {
    return std::to_string(value);
}

/// The shortest digits that give the same float again.
std::string literal(float value) {
    if (!std::isfinite(value)) {
        return std::isnan(value) ? "NAN" : (value > 0 ? "INFINITY" : "-INFINITY");
    }
    char digits[32];
    const std::string text(digits, std::to_chars(std::begin(digits), std::end(digits), value).ptr);
    return text + (text.find_first_of(".e") == std::string::npos ? ".0F" : "F");
}

/// Octal escapes have a fixed length, so they cannot swallow what follows.
std::string literal(const std::string& text) {
    std::string result = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (isLetterOrDigit(c) || c == ' ' || c == '_' || c == '-') {
            result += c;
        } else {
            result += {'\\', static_cast<char>('0' + byte / 64), static_cast<char>('0' + byte / 8 % 8),
                       static_cast<char>('0' + byte % 8)};
        }
    }
    return result + '"';
}

std::string braced(const std::vector<std::string>& items) {
    std::string text = "{";
    std::size_t column = lineWidth;
    for (const auto& item : items) {
        const bool breaks = column + item.size() + 2 > lineWidth;
        text.append(breaks ? "\n    " : " ").append(item).append(",");
        column = (breaks ? 3 : column) + item.size() + 2;
    }
    return text + "\n}";
}

template <typename Value>
std::string bracedLiterals(const std::vector<Value>& values) {
    return braced(mapped(values, [](const Value& value) { return literal(value); }));
}

/// Gathers the definitions of arrays.
struct Arrays {
    std::string text;

    /// Returns the expression for the array's address.
    template <typename Value>
    std::string add(const std::string& name, const std::vector<Value>& values) {
        if (values.empty()) {
            return "nullptr";
        }
        text += std::string("const ") + (std::is_same_v<Value, float> ? "float " : "int32_t ") + name +
                "[] = " + bracedLiterals(values) + ";\n";
        return name;
    }
};

std::vector<const FittedStep*> stepsOf(const Classifier& classifier) {
    std::vector<const FittedStep*> steps;
    for (const auto* list : {&classifier.engine.features, &classifier.engine.transforms}) {
        for (const auto& step : *list) {
            steps.push_back(&step);
        }
    }
    return steps;
}

std::set<std::string> operatorModulesOf(const Classifier& classifier) {
    std::set<std::string> modules;
    for (const FittedStep* step : stepsOf(classifier)) {
        modules.emplace(findOperator(step->op).module);
    }
    return modules;
}

void addModule(const std::string& module, std::span<const std::string> available, ExportFiles& files) {
    constexpr std::string_view directive = "\n#include \"";
    for (const std::string& path : {"runtime/" + module + ".h", "runtime/" + module + ".cpp"}) {
        if (files.contains(path) || !contains(available, "core/" + path)) {
            continue;
        }
        const std::string text = '\n' + (files[path] = readResource("core/" + path));
        for (std::size_t at = text.find(directive); at != std::string::npos; at = text.find(directive, at)) {
            at += directive.size();
            addModule(text.substr(at, text.find('.', at) - at), available, files);
        }
    }
}

std::string gestureMacros(const Classifier& classifier) {
    std::set<std::string> taken;
    std::string text;
    for (std::size_t gesture = 0; gesture < classifier.gestures.size(); ++gesture) {
        std::string name = "FLEXOR_GESTURE_";
        for (const char c : classifier.gestures[gesture].substr(0, longestMacroName)) {
            if (isLetterOrDigit(c)) {
                name += c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c;
            } else if (name.back() != '_') {
                name += '_';
            }
        }
        while (name.back() == '_' || !taken.insert(name).second) {
            name += (name.back() == '_' ? "" : "_") + literal(gesture);
        }
        text += "#define " + name + ' ' + literal(gesture) + '\n';
    }
    return text;
}

} // namespace

StateSize stateSizeOf(const Classifier& classifier) {
    const PipelineRunner runner(classifier.engine);
    const runtime::Program& program = runner.program();
    // As on this 64-bit machine, which is enough for a smaller one, and with room for the interface's own counters.
    return {sizeof(runtime::Engine) + sizeof(runtime::Controller) + 32,
            static_cast<std::size_t>(runtime::Engine::floatsNeeded(program, program.channels) +
                                     runtime::Controller::floatsNeeded(program, runtimeLimits(classifier)))};
}

ExportFiles runtimeFilesOf(const Classifier& classifier) {
    const std::vector<std::string> available = listResources("core/runtime");
    ExportFiles files;
    // The last three have no header of their own by which they could be found.
    for (const char* module : {"self_check", "channel_polarity", "channel_contact", "channel_gain"}) {
        addModule(module, available, files);
    }
    for (const auto& module : operatorModulesOf(classifier)) {
        addModule(module, available, files);
    }
    return files;
}

std::string modelHeaderOf(const Classifier& classifier) {
    const StateSize size = stateSizeOf(classifier);
    const auto define = [](const std::string& name, const std::string& value) {
        return "#define FLEXOR_" + name + ' ' + value + '\n';
    };
    return "/* Written by Flexor for one model. Include flexor.h. */\n#ifndef FLEXOR_MODEL_H\n#define "
           "FLEXOR_MODEL_H\n\n" +
           define("CHANNELS", literal(classifier.channels.size())) +
           define("SAMPLE_RATE_HZ", literal(static_cast<float>(classifier.rateHz))) +
           define("WINDOW_SAMPLES", literal(classifier.engine.windowSamples)) +
           define("STEP_SAMPLES", literal(classifier.engine.stepSamples)) +
           define("GESTURES", literal(classifier.gestures.size())) +
           define("TWO_SITE", classifier.pipeline.isTwoSite() ? "1" : "0") +
           "\n/* The gesture that moves nothing; -1 if the model was trained without it. */\n" +
           define("REST", '(' + literal(classifier.restIndex()) + ')') + gestureMacros(classifier) + '\n' +
           define("OBJECT_BYTES", literal(size.objectBytes)) + define("MEMORY_FLOATS", literal(size.floats)) +
           "\n#endif\n";
}

std::string modelSourceOf(const Model& model) {
    const Classifier& classifier = *model.classifier;
    const PipelineRunner runner(classifier.engine);
    const runtime::Program& program = runner.program();
    const ControlLimits& control = classifier.limits;
    const std::vector<std::string> movements = movementsOf(classifier);
    const runtime::Settings settings = runtimeSettings(model.settings, movements);
    const SelfCheck test = selfCheckOf(model);

    Arrays arrays;
    std::vector<std::string> steps;
    for (const FittedStep* step : stepsOf(classifier)) {
        const std::string name = "step" + literal(steps.size());
        const std::vector<std::string> constants{arrays.add(name + "Ints", step->ints), literal(step->ints.size()),
                                                 arrays.add(name + "Floats", step->floats),
                                                 literal(step->floats.size())};
        steps.push_back("{&runtime::" + std::string(findOperator(step->op).symbol) + "Operator, {" + join(constants) +
                        "}}");
    }
    arrays.text += "const runtime::Step steps[] = " + braced(steps) + ";\n";

    std::string objects;
    const auto define = [&](const std::string& declaration, const std::vector<std::string>& fields) {
        objects += "const runtime::" + declaration + " = " + braced(fields) + ";\n";
    };
    define("Program program",
           {literal(program.inputChannels), literal(program.channels),
            arrays.add("channelMap", classifier.engine.channelMap),
            arrays.add("isEnvelope", classifier.engine.isEnvelope), literal(program.sectionCount),
            arrays.add("sections", classifier.engine.sections), literal(program.windowSamples),
            literal(program.stepSamples), literal(program.featureSteps), literal(program.transformSteps), "steps",
            literal(program.gestures), arrays.add("gate", classifier.engine.gate)});
    const std::vector<std::string> profiles{
        literal(control.profiles.scales.size()), arrays.add("profileScales", control.profiles.scales),
        arrays.add("profileMeans", control.profiles.means), arrays.add("profileGrowth", control.profiles.growth),
        arrays.add("profileSources", control.profiles.sources)};
    define("Limits limits",
           {literal(classifier.restIndex()), literal(control.stretchSamples),
            arrays.add("channelLimits", control.channelLimits.values),
            arrays.add("gestureLimits", control.gestureLimits.values),
            arrays.add("effortWeights", control.effortWeights.values), literal(control.centres.columns),
            arrays.add("axes", control.axes), arrays.add("centres", control.centres.values), '{' + join(profiles) + '}',
            literal(control.evidenceUnit)});
    define(
        "Settings settings",
        {literal(settings.confidence), literal(settings.tolerance), literal(settings.vote), literal(settings.ramp),
         literal(settings.topSpeed), settings.proportional ? "true" : "false",
         bracedLiterals(std::vector<int>(settings.speedLimitsPercent, settings.speedLimitsPercent + movements.size())),
         bracedLiterals(std::vector{settings.thresholds[0], settings.thresholds[1]}), literal(settings.switchSteps)});
    const std::vector<std::int32_t> ways = jointWaysOf(classifier);
    define("Constants joints", {arrays.add("jointWays", ways), literal(ways.size()), "nullptr", "0"});
    define("CheckVectors vectors",
           {literal(test.checksum) + 'U', arrays.add("testAmplitudes", test.amplitudes),
            arrays.add("testFeatures", test.features), arrays.add("testTolerances", test.tolerances),
            literal(test.examples.rows()), arrays.add("testExamples", test.examples.values)});

    std::string text = "// Written by Flexor: the constants of one model.\n#include \"model.h\"\n\n";
    for (const auto& module : operatorModulesOf(classifier)) {
        text += "#include \"runtime/" + module + ".h\"\n";
    }
    return text + "\n#include <math.h>\n\nnamespace flexor::model {\nnamespace {\n\n" + arrays.text +
           "\n} // namespace\n\n" + objects +
           "const char* const gestureNames[] = " + bracedLiterals(classifier.gestures) +
           ";\n\n} // namespace flexor::model\n";
}

} // namespace flexor
