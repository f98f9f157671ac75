#!/usr/bin/env python3
"""Writes the made-up MAT files in tests/fixtures/import, which tests/core/import/binary_import_test.cpp reads."""
from pathlib import Path

import h5py
import numpy as np
from scipy.io import savemat

FOLDER = Path(__file__).resolve().parent.parent / "fixtures" / "import"


def pattern(samples, channels):
    return (np.arange(samples)[:, None] ** 2 + 7.0 * np.arange(channels)) % 23 - 11


def cell(*items):
    array = np.empty((1, len(items)), object)
    for index, item in enumerate(items):
        array[0, index] = item
    return array


def save(name, variables, **options):
    savemat(FOLDER / f"{name}.mat", variables, **{"do_compression": True, **options})


def save_hdf5(name, variables):
    """A tuple is the shape of a matrix whose values are never written."""
    path = FOLDER / f"{name}.mat"
    with h5py.File(path, "w", userblock_size=512) as file:
        for key, value in variables.items():
            contents = {"shape": value, "dtype": "f8"} if isinstance(value, tuple) else {"data": np.atleast_2d(value).T}
            file.create_dataset(key, **contents).attrs["MATLAB_class"] = np.bytes_("double")
    with open(path, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


FOLDER.mkdir(exist_ok=True)
plain = {"x": pattern(40, 3), "Fs": 1000.0}
save("version4", plain, format="4")
save("version5", {**plain, "x": plain["x"].astype("int16")}, do_compression=False)
save("version7", plain)
save_hdf5("version73", plain)
save_hdf5("hollow", {"x": (2, 5_000_000)})
save("nested", {"run": {"signals": pattern(40, 2).T.astype("float32"), "t": np.arange(40) / 500,
                        "label": np.repeat([1, 2], 20).astype("uint8"), "acc": np.ones((60, 3)),
                        "info": {"channel_names": cell("Fléchisseur", "Extensor"), "unit": "mV"}}})
save("two", {"before": pattern(30, 2), "after": pattern(40, 3)})

corrected = np.tile(np.repeat([0, 1], [12, 8]), 2)
for exercise in (1, 2):
    save(f"ninapro{exercise}", {"emg": pattern(40, 2), "glove": np.ones((40, 22)), "exercise": exercise,
                                "stimulus": np.roll(corrected, -2), "restimulus": corrected,
                                "rerepetition": corrected * np.repeat([1, 2], 20)}, oned_as="column")
save("biopatrec", {"recSession": {"sF": np.uint8(2), "cT": 3, "rT": 2, "nR": 2, "mov": cell("Open Hand", "Close Hand"),
                                  "tdata": np.stack(np.split(pattern(40, 2), 2), axis=2)}})

save("biopatrec_early", {"ss": {"Fs": 2, "Tc": 3, "Tr": 2, "Nr": 2, "msg": cell("Open Hand", "Close Hand"),
                                "tdata": np.stack(np.split(pattern(40, 2), 2), axis=2)}})
save("ninapro9", {"angles": pattern(40, 22), "restimulus": corrected}, oned_as="column")
save("ninapro10", {"emg": pattern(40, 2), "ts": np.arange(40) / 1926, "grasp": np.roll(corrected, -2),
                   "regrasp": corrected, "grasprepetition": np.ones(40),
                   "regrasprepetition": corrected * np.repeat([3, 4], 20)}, oned_as="column")
save("delsys", {"Data": np.vstack([np.pad(pattern(20, 2).T, ((0, 0), (0, 20))), np.ones(40)]),
                "Channels": np.array(["A: EMG 1", "B: EMG 2", "C: ACC.X"]), "Fs": [[1000], [1000], [2000]]})
save("labchart", {"data": np.concatenate([block.T.ravel() for block in np.split(pattern(40, 2), [30])]),
                  "datastart": [[1, 61], [-1, -1], [31, 71]], "dataend": [[30, 70], [-1, -1], [60, 80]],
                  "samplerate": [[1000, 1000], [0, 0], [1000, 1000]], "unittext": "mV",
                  "unittextmap": [[1, 1], [-1, -1], [1, 1]], "titles": np.array(["Biceps ", "Off    ", "Triceps"])})

ones = np.ones((40, 1))
save("noraxon_cells", {"samplingRate": 2000, "channelNames": cell("Time", "BICEPS RT, uV", "AIS.4, uV", "Sync, On"),
                       "Data": cell(np.arange(41)[:, None] / 2000, pattern(40, 1), ones, ones)})
save("noraxon_record", {"record": {"movements": {"sources": {"signals": {
    "signal_1": {"name": "BICEPS RT", "frequency": 2000, "units": "uV", "data": pattern(40, 1)},
    "signal_2": {"name": "Elbow", "frequency": 200, "units": "deg", "data": ones}}}}}})
save("fieldtrip", {"data": {"label": cell("EMG1", "Cz"), "fsample": 250,
                            "trial": cell(*np.split(pattern(40, 2).T, 2, axis=1))}})

deep = 1.0
for _ in range(40):
    deep = cell(deep)
save("deep", {"deep": deep})
broken = pattern(40, 2)
broken[5, 1] = np.nan
save("not_finite", {"x": broken})
