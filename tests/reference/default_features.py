#!/usr/bin/python3
"""Write default_features.json: filters' impulse responses and the default pipeline's features, by SciPy and NumPy."""
import json
from pathlib import Path

import numpy as np
from scipy import linalg, signal

RATE, WINDOW, LAG = 2000, 400, 2


def rounded(values):
    return [float(f"{value:.6g}") for value in np.ravel(values)]


def butter(order, low, high, rate):
    kind = "band" if low and high else "high" if low else "low"
    return signal.butter(order, [low, high] if low and high else low or high, kind, fs=rate, output="sos")


def delayed(x, lag):
    return np.vstack([np.zeros((lag, x.shape[1])), x[:-lag]])


def features(samples):
    """Of the last window."""
    wide = signal.sosfilt(butter(4, 10, 0, RATE), samples - samples[0], axis=0)
    for mains in (50, 60):
        wide = signal.lfilter(*signal.iirnotch(mains, mains / 2.5, RATE), wide, axis=0)
    edges = [0, 20, 35, 55, 80, 120, 170, 240, 340, 480, 680, 0]
    bands = [signal.sosfilt(butter(2, low, high, RATE), wide, axis=0) for low, high in zip(edges, edges[1:])]
    x = signal.sosfilt(butter(4, 20, 450, RATE), wide, axis=0)
    d = x - delayed(x, LAG)

    def mean(values):
        return values[-WINDOW:].mean(0)

    found = [np.log(mean(abs(track))) for track in (*bands, x, d, d - delayed(d, LAG))]
    for track in (x, d):
        found += [mean(track * delayed(track, 1) < 0), mean(track * abs(track)) / mean(track**2),
                  np.log(mean(abs(track))**2 / mean(track**2))]
    covariances = [track[-WINDOW:].T @ track[-WINDOW:] / WINDOW for track in (x, d)]
    found += [linalg.logm(covariance)[np.tril_indices(3)] / 2 for covariance in covariances]
    spread = np.sqrt(np.diag(covariances[0]))
    return np.hstack([*found, np.arctanh((covariances[0] / np.outer(spread, spread))[np.tril_indices(3, -1)])])


impulse = signal.unit_impulse(24)
designs = [(4, 20, 450, 1000), (4, 20, 90, 200), (3, 5, 200, 1500), (1, 60, 120, 1000), (4, 10, 0, 4000), (5, 0, 300, 2000)]
samples = np.round(np.random.default_rng(1).normal(size=(500, 3)) @ [[90, 30, 0], [0, 70, -25], [10, 0, 110]] + 500)
Path(__file__).with_suffix(".json").write_text(json.dumps({
    "butterworth": [{"design": design, "response": rounded(signal.sosfilt(butter(*design), impulse))} for design in designs],
    "notch": rounded(signal.lfilter(*signal.iirnotch(50, 25, 1000), impulse)),
    "samples": samples.astype(int).ravel().tolist(),
    "features": rounded(features(samples)),
}) + "\n")
