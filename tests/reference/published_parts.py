#!/usr/bin/python3
"""Write tests/fixtures/published_parts.json: what PyWavelets, SciPy, scikit-learn and NumPy make of seeded data."""
import json
from pathlib import Path

import numpy as np
import pywt
from scipy import linalg, signal, stats
from scipy.spatial.distance import pdist, squareform
from sklearn.decomposition import PCA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.metrics import davies_bouldin_score

WAVELETS = "bior2.2 bior3.3 bior4.4 coif3 coif4 coif5 db4 db6 db8 sym4 sym5 sym6 sym8".split()
random = np.random.RandomState(1)
window = np.round(signal.lfilter([1], [1, -0.6, 0.3], random.randn(2, 251)) * [[1], [3]], 3)
cases = []


def case(part, of_channel=None, values=None, **parameters):
    values = [of_channel(x) for x in window] if values is None else values
    cases.append({"part": {"type": part, **parameters}, "values": np.ravel(values)})


def four(c):
    return [np.mean(abs(c)), np.sqrt(np.mean(c**2)), np.log10(np.linalg.norm(np.diff(c))), np.mean(c**2)]


def packets(x, wavelet, levels):
    tree = pywt.WaveletPacket(x, wavelet, maxlevel=max(levels))
    return [node.data for level in levels for node in tree.get_level(level, "natural")]


def dimension(x, embedding, delay):
    points = np.stack([x[k * delay:len(x) - (embedding - 1 - k) * delay] for k in range(embedding)], 1)
    shares = np.geomspace(0.005, 0.1, 8)
    return np.polyfit(np.log(np.quantile(pdist(points), shares)), np.log(shares), 1)[0]


def detail(x, wavelet, level):
    bands = pywt.wavedec(x, wavelet, level=level)
    return pywt.waverec([band * (place == 1) for place, band in enumerate(bands)], wavelet)[:len(x)]


def varying_ar(x, order=3):
    x, time = stats.zscore(x), np.linspace(-1, 1, len(x))[order:, None]
    lags = np.stack([x[order - k:len(x) - k] for k in range(1, order + 1)], 1)
    return np.linalg.lstsq(np.hstack([lags, lags * time]), x[order:], rcond=None)[0]


def fluctuation(x):
    profile, boxes = np.cumsum(x - x.mean()), np.unique(np.round(np.geomspace(4, len(x) // 4, 10)).astype(int))
    sizes = [np.std(signal.detrend(profile[:len(x) // n * n].reshape(-1, n))) for n in boxes]
    return np.polyfit(np.log(boxes), np.log(sizes), 1)[0]


place = np.arange(1, 252) / 251
middle = (place >= 0.25) & (place <= 0.75)
case("mav", lambda x: np.mean(abs(x)))
case("mav1", lambda x: np.mean(abs(x) * np.where(middle, 1, 0.5)))
case("mav2", lambda x: np.mean(abs(x) * np.where(middle, 1, 4 * np.minimum(place, 1 - place))))
case("iav", lambda x: np.sum(abs(x)))
case("var", lambda x: np.sum(x**2) / (len(x) - 1))
case("rms", lambda x: four(x)[1])
case("wl", lambda x: np.sum(abs(np.diff(x))))
case("zc", lambda x: np.sum(x[1:] * x[:-1] < 0))
case("zc", lambda x: np.sum((x[1:] * x[:-1] < 0) & (abs(np.diff(x)) >= np.mean(abs(x)))), dead_zone=1)
case("ssc", lambda x: len(signal.argrelmax(x)[0]) + len(signal.argrelmin(x)[0]))
case("mfl", lambda x: four(x)[2])

hz, density = signal.periodogram(window, 1000, nfft=256, detrend=False)
power = density * hz[1]
case("mnf", values=power @ hz / power.sum(1))
case("mdf", values=hz[np.argmax(power.cumsum(1) >= power.sum(1, keepdims=True) / 2, 1)])
case("pkf", values=hz[power.argmax(1)])
case("mnp", values=power.mean(1))
case("ttp", values=power.sum(1))
short = signal.stft(window, window="hamming", nperseg=28, noverlap=4, nfft=32, boundary=None, padded=False)[2]
bands = [np.sqrt(np.mean(abs(short[:, low:high, :10])**2, 1)) for low, high in ((0, 8), (8, 17))]
case("stft", values=np.stack(bands, 2), bands=2)
case("tvar", varying_ar, order=3)
case("dfa", fluctuation)

for name in WAVELETS:
    case("dwt", lambda x: [np.mean(abs(c)) for level in (1, 2, 3) for c in pywt.wavedec(x, name, level=level)[:2]],
         wavelet=name, level=3, statistics="mav")
case("dwt", lambda x: [four(c) for level in (1, 2, 3, 4) for c in pywt.wavedec(x, "bior3.3", level=level)[:2]])
case("wpt", lambda x: [four(c) for c in packets(x, "bior2.2", (1, 2, 3))])
case("wpt", lambda x: [np.log(np.mean(c**2)) for c in packets(x[1:].reshape(-1, 2).mean(1), "sym5", (1, 2))],
     wavelet="sym5", level=2, statistics="log-energy", rate_hz=500)
energies = np.array([[np.sum(c**2) for c in packets(x, "sym5", [3])] for x in window])
case("rfbe", values=energies / energies.sum(0))
case("rwpe", values=energies / energies.sum(1, keepdims=True))
case("cd", lambda x: dimension(x, 4, 2), level=0, embedding=4, delay=2)
case("cd", lambda x: dimension(detail(x, "coif5", 3), 16, 3), delay=3)

labels = np.arange(90) % 3
points = np.round((random.randn(90, 5) + 1.5 * random.randn(3, 5)[labels]) @ random.randn(5, 5), 3)
pca = PCA().fit(points)
indices = [davies_bouldin_score(pca.transform(points)[:, :size], labels) for size in range(1, 6)]
fewest = int(np.argmax(pca.explained_variance_ratio_.cumsum() > 0.9))
lda = LinearDiscriminantAnalysis(solver="eigen", priors=[1 / 3] * 3).fit(points, labels)


def local_scatter(rows):
    distances = squareform(pdist(rows, "sqeuclidean"))
    weights = np.exp(-distances / pdist(rows, "sqeuclidean").mean())
    return rows.T @ (np.diag(weights.sum(0)) - weights) @ rows


means = np.array([points[labels == k].mean(0) for k in range(3)])
dlpp = linalg.eigh(local_scatter(means), sum(local_scatter(points[labels == k]) for k in range(3)))[1][:, :-3:-1]
groups = np.round(0.8 + 0.03 * random.randn(3, 5) + [[0], [0.02], [0.06]], 4)

reference = {
    "window": window, "features": cases,
    "filters": {name: np.ravel(pywt.Wavelet(name).filter_bank) for name in WAVELETS},
    "detail": detail(window[0], "coif5", 3),
    "points": points, "pca": pca.components_, "davies_bouldin": indices,
    "pca_size": fewest + 1 + int(np.argmin(indices[fewest:])),
    "lda": lda.predict_proba(points), "olda": np.linalg.qr(lda.scalings_[:, :2])[0].T, "dlpp": dlpp.T,
    "groups": groups, "anova": list(stats.f_oneway(*groups)),
    "t_tests": [list(stats.ttest_rel(groups[0], other)) for other in groups[1:]],
}
short_text = lambda array: [float(f"{value:.8g}") for value in np.ravel(array)]
lines = [f"{json.dumps(key)}: {json.dumps(value, default=short_text)}" for key, value in reference.items()]
(Path(__file__).parent.parent / "fixtures/published_parts.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
