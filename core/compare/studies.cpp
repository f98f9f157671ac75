#include "core/compare/studies.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/compare/candidates.h"
#include "core/compare/channel_studies.h"
#include "core/compare/embedding.h"
#include "core/methods/features/wavelet_filters.h"
#include "core/runtime/filter_bank.h"

#include <charconv>
#include <set>

namespace flexor {
namespace {

constexpr std::size_t embeddedSeries = 32;
constexpr int fewestEmbeddedSamples = 40;

/// A candidate whose pipeline is no longer the preset that it came from.
Candidate variantOf(const Pipeline& base, const std::string& label, double x = 0) {
    Candidate candidate{label, base, {}, base.name, x};
    candidate.pipeline.id = "custom";
    candidate.pipeline.name = std::string(Message(base.name)) + " (" + label + ")";
    candidate.pipeline.description.clear();
    return candidate;
}

void setInFeatures(Pipeline& pipeline, const std::string& key, const ParameterValue& value) {
    for (auto& feature : pipeline.features) {
        if (feature.parameters.contains(key)) {
            feature.parameters[key] = value;
        }
    }
}

/// The request's pipeline if one of its features has this parameter, else a preset that does.
Pipeline pipelineWith(const std::string& key, const char* preset, const StudyRequest& request, Notes& notes) {
    if (std::ranges::any_of(request.pipeline.features,
                            [&](const Method& method) { return method.parameters.contains(key); })) {
        return request.pipeline;
    }
    Pipeline pipeline = loadPipeline(preset);
    notes.push_back(Message("\"%1\" has no %2 to vary, so this study is of \"%3\".")
                        .with(Message(request.pipeline.name), key, Message(pipeline.name)));
    return pipeline;
}

/// For studies whose candidates each need features of their own. `check` may refuse a candidate once they are known.
Comparison extractEach(Comparison comparison, const StudyRequest& request, const Progress& progress,
                       void (*check)(const Candidate&, const Dataset&) = nullptr) {
    const auto work = [&](Candidate& candidate, const Progress& own) {
        const Dataset dataset = datasetOf(candidate, request.recordings, request.options, own.stage(0, 0.5));
        if (check != nullptr) {
            check(candidate, dataset);
        }
        measure(candidate, dataset, foldsOf(dataset, comparison.split), comparison.split, own.stage(0.5, 1));
    };
    runCandidates(comparison.candidates, work, progress);
    conclude(comparison);
    return comparison;
}

Comparison studyWindow(const StudyRequest& request, const Progress& progress) {
    Comparison comparison = beginComparison(Message("Window (ms)"), request.recordings, request.options);
    comparison.curves = true;
    for (const int windowMs : numbersOf(request, {100, 150, 200, 250, 300, 400, 500, 600}, 10'000)) {
        comparison.candidates.push_back(variantOf(request.pipeline, Message("%1 ms").with(windowMs), windowMs));
        comparison.candidates.back().pipeline.windowMs = windowMs;
    }
    comparison.notes.push_back(Message("The window is part of the delay, which feels slow above 300 ms."));
    return extractEach(comparison, request, progress);
}

Comparison studyWavelet(const StudyRequest& request, const Progress& progress) {
    Comparison comparison = beginComparison(Message("Mother wavelet"), request.recordings, request.options);
    const Pipeline base = pipelineWith("wavelet", "dwt-lda", request, comparison.notes);
    for (const auto& name : request.values.empty() ? waveletNames() : request.values) {
        comparison.candidates.push_back(variantOf(base, name));
        setInFeatures(comparison.candidates.back().pipeline, "wavelet", lowerAscii(name));
    }
    return extractEach(comparison, request, progress);
}

/// A level that was lowered to fit the window would be plotted in the wrong place.
void requireLevel(const Candidate& candidate, const Dataset& dataset) {
    for (std::size_t index = 0; index < candidate.pipeline.features.size(); ++index) {
        if (candidate.pipeline.features[index].parameters.contains("wavelet") &&
            dataset.engine.features[index].ints[1] < candidate.x) {
            throw Error(Message("The window is too short for level %1.").with(candidate.x));
        }
    }
}

Comparison studyLevel(const StudyRequest& request, const Progress& progress) {
    Comparison comparison = beginComparison(Message("Level"), request.recordings, request.options);
    comparison.curves = true;
    const Pipeline base = pipelineWith("wavelet", "dwt-lda", request, comparison.notes);
    for (const int level : numbersOf(request, {1, 2, 3, 4, 5, 6}, runtime::deepestLevel)) {
        comparison.candidates.push_back(variantOf(base, Message("level %1").with(level), level));
        setInFeatures(comparison.candidates.back().pipeline, "level", static_cast<double>(level));
    }
    return extractEach(comparison, request, progress, requireLevel);
}

/// The request's pipeline with all the features to try, and without a projection, which would mix them.
Pipeline withAllFeatures(const StudyRequest& request) {
    const std::vector<std::string> usual = {"mav", "mav1", "mav2", "var", "rms", "wl",  "zc", "ssc",
                                            "mfl", "mnf",  "mdf",  "pkf", "mnp", "ttp", "dfa"};
    Pipeline pipeline = request.pipeline;
    pipeline.features.clear();
    pipeline.envelopes.reset();
    for (const auto& type : request.values.empty() ? usual : request.values) {
        const auto own = std::ranges::find(request.pipeline.features, lowerAscii(type), &Method::type);
        pipeline.features.push_back(own != request.pipeline.features.end() ? *own : Method{lowerAscii(type)});
    }
    pipeline.scaling = {"standard"};
    pipeline.projection = {"none"};
    return completed(pipeline);
}

/// The features are computed once; each candidate sees its own columns.
template <bool pairs>
Comparison studyFeatures(const StudyRequest& request, const Progress& progress) {
    Comparison comparison = beginComparison(Message("Features"), request.recordings, request.options);
    Candidate all{{}, withAllFeatures(request)};
    const Dataset dataset = datasetOf(all, request.recordings, request.options, progress.stage(0, 0.2));
    const auto folds = foldsOf(dataset, comparison.split);
    const auto& features = all.pipeline.features;
    std::vector<std::size_t> owners;
    for (std::size_t first = 0; first < features.size(); ++first) {
        CompiledPipeline alone = dataset.engine;
        alone.features = {dataset.engine.features[first]};
        owners.resize(owners.size() + static_cast<std::size_t>(PipelineRunner(alone).engine().featureCount()), first);
        for (std::size_t second = pairs ? first + 1 : first; second < (pairs ? features.size() : first + 1); ++second) {
            comparison.candidates.push_back(
                variantOf(all.pipeline, features[first].type + (pairs ? " + " + features[second].type : "")));
            comparison.candidates.back().pipeline.features = {features[first], features[second]};
            comparison.candidates.back().pipeline.features.resize(pairs ? 2 : 1);
        }
    }
    const auto work = [&](Candidate& candidate, const Progress& own) {
        Dataset narrowed = dataset;
        std::erase_if(narrowed.usedColumns, [&](int column) {
            return !contains(candidate.pipeline.features, features[owners[static_cast<std::size_t>(column)]]);
        });
        if (narrowed.usedColumns.empty()) {
            throw Error(Message("Envelope channels give only their amplitude features."));
        }
        candidate.notes = dataset.notes;
        measure(candidate, narrowed, folds, comparison.split, own);
    };
    runCandidates(comparison.candidates, work, progress.stage(0.2, 1));
    std::ranges::stable_sort(comparison.candidates, std::greater(), &Candidate::accuracy);
    conclude(comparison);
    return comparison;
}

Comparison studySessions(const StudyRequest& request, const Progress& progress) {
    std::vector recordings(request.recordings.begin(), request.recordings.end());
    if (recordings.size() < 2) {
        throw Error(Message("This study needs at least two sessions."));
    }
    const auto startOf = [](const Recording& recording) { return recording.info.startTime; };
    if (!contains(recordings, "", startOf)) {
        std::ranges::stable_sort(recordings, {}, startOf);
    }
    Comparison comparison = beginComparison(Message("Session tested"), recordings, {{}, Split::otherSessions});
    comparison.alternatives = false;
    comparison.curves = true;
    Candidate whole{{}, request.pipeline};
    const Dataset dataset = datasetOf(whole, recordings, request.options, progress.stage(0, 0.4));
    const std::string onFirst = Message("trained on the first");
    for (const auto& series : {onFirst, std::string(Message("trained on all before"))}) {
        for (std::size_t tested = 1; tested < recordings.size() && (series == onFirst || recordings.size() > 2);
             ++tested) {
            comparison.candidates.push_back({recordings[tested].name + ", " + series,
                                             whole.pipeline,
                                             {},
                                             series,
                                             static_cast<double>(tested + 1),
                                             {},
                                             dataset.notes});
        }
    }
    const auto work = [&](Candidate& candidate, const Progress& own) {
        const int tested = static_cast<int>(candidate.x) - 1;
        const Fold fold = sessionFold(dataset, candidate.series == onFirst ? 0 : tested - 1, tested);
        measure(candidate, dataset, {&fold, 1}, Split::otherSessions, own);
    };
    runCandidates(comparison.candidates, work, progress.stage(0.4, 1));
    conclude(comparison);
    return comparison;
}

/// What the correlation dimension sees, of windows and channels evenly spread over the contractions.
std::vector<std::vector<float>> embeddedSignals(const StudyRequest& request, Pipeline pipeline,
                                                const Progress& progress) {
    const Method method = *std::ranges::find(pipeline.features, "cd", &Method::type);
    pipeline.features = {method};
    setInFeatures(pipeline, "embedding", 1.0);
    pipeline.stepMs = pipeline.windowMs;
    const Dataset dataset = extractDataset(request.recordings, pipeline, request.options.subset, progress);
    const FittedStep& step = dataset.engine.features.front();
    const int thinning = step.ints[0];
    const int length = dataset.engine.windowSamples / thinning;
    if (length < fewestEmbeddedSamples) {
        throw Error(Message("The C-C method needs a window of %1 samples or more.").with(fewestEmbeddedSamples));
    }
    const auto taps = static_cast<int>(step.floats.size() - 2) / 4;
    std::vector<int> rows = trainingRows(dataset);
    std::erase_if(rows, [&](int row) { return dataset.isRest(static_cast<std::size_t>(row)); });
    std::vector<std::vector<float>> signals;
    std::vector<float> scratch(static_cast<std::size_t>(runtime::bankScratch(length, taps)));
    for (std::size_t index = 0; index < embeddedSeries; ++index) {
        const auto window = static_cast<std::size_t>(rows[index * rows.size() / embeddedSeries]);
        const Recording& recording =
            request.recordings[static_cast<std::size_t>(dataset.repetitionOf(window).recording)];
        const SampleIndex end = dataset.windows[window].end;
        auto values = recording.read(end - SampleIndex{length} * thinning, end);
        Filter(dataset.engine.sections, dataset.channels).process(values);
        const auto channel = static_cast<std::size_t>(dataset.engine.channelMap[index % dataset.levels.columns]);
        auto& signal = signals.emplace_back(static_cast<std::size_t>(length + taps));
        for (std::size_t sample = 0; sample < values.size() / dataset.channels.size(); ++sample) {
            signal[sample / static_cast<std::size_t>(thinning)] += values[sample * dataset.channels.size() + channel];
        }
        runtime::keepDetail(step.floats.data() + 2, taps, step.ints[1], signal.data(), length, scratch.data());
        signal.resize(static_cast<std::size_t>(length));
    }
    return signals;
}

Comparison studyEmbedding(const StudyRequest& request, const Progress& progress) {
    Comparison comparison = beginComparison(Message("Embedding"), request.recordings, request.options);
    const Pipeline base = pipelineWith("embedding", "wavelet-cd", request, comparison.notes);
    const Embedding found =
        estimateEmbedding(embeddedSignals(request, base, progress.stage(0, 0.1)), progress.stage(0.1, 0.2));
    Candidate estimated =
        variantOf(base, Message("by the C-C method: %1 dimensions, delay %2").with(found.dimension, found.delay));
    setInFeatures(estimated.pipeline, "embedding", static_cast<double>(found.dimension));
    setInFeatures(estimated.pipeline, "delay", static_cast<double>(found.delay));
    Candidate plain = variantOf(base, Message("without the wavelet"));
    std::ranges::find(plain.pipeline.features, "cd", &Method::type)->parameters["level"] = 0.0;
    comparison.candidates = {{Message("as it is"), base}, estimated, plain};
    return extractEach(comparison, request, progress.stage(0.2, 1));
}

} // namespace

std::vector<StudyInfo> allStudies() {
    return {
        {"channels", Message("Which electrodes should the socket have?"), studyChannels},
        {"window", Message("How long should the window be?"), studyWindow},
        {"sessions", Message("Does a model last from session to session?"), studySessions},
        {"features", Message("Which single feature is best?"), studyFeatures<false>},
        {"pairs", Message("Which pair of features is best?"), studyFeatures<true>},
        {"wavelet", Message("Which mother wavelet is best?"), studyWavelet},
        {"level", Message("Which wavelet level is best?"), studyLevel},
        {"embedding", Message("Which embedding suits the correlation dimension?"), studyEmbedding},
        {"electrodes", Message("Surface or intramuscular electrodes?"), studyElectrodes},
    };
}

StudyInfo findStudy(const std::string& id) {
    std::vector<std::string> ids;
    for (auto& study : allStudies()) {
        if (study.id == id) {
            return study;
        }
        ids.push_back(study.id);
    }
    throw UsageError(Message("There is no study \"%1\". Choose one of: %2.").with(id, join(ids)));
}

std::vector<int> numbersOf(const StudyRequest& request, std::vector<int> usual, int highest) {
    std::set<int> numbers;
    for (const auto& word : request.values) {
        int number = 0;
        const char* end = word.data() + word.size();
        if (std::from_chars(word.data(), end, number).ptr != end || number < 1 || number > highest) {
            throw UsageError(Message("\"%1\" is not a whole number from 1 to %2.").with(word, highest));
        }
        numbers.insert(number);
    }
    return numbers.empty() ? std::move(usual) : std::vector(numbers.begin(), numbers.end());
}

} // namespace flexor
