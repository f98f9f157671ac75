#!/usr/bin/python3
"""Measure two-site control and synthesised pairs on the public recordings, through the command line.

    tests/benchmarks/control_kinds.py build/bin/flexor-cli DATA [--on train]

Needs python3-numpy and python3-pandas. Nobody co-contracted on purpose in these recordings, so a co-contraction is
made by adding half a second of each of the two gestures, and a tap is half a second of one alone.
"""
import argparse
import io
import json
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

WRIST = ["rest", "WF", "WE"]
TWO_SITE_SETS = {"eleven-gestures": WRIST, "multi-day": WRIST, "untidy": WRIST, "combined": WRIST, "refit": WRIST,
                 "socket": ["rest", "HC", "HO"]}
SINGLES = "rest,HC,FP,FS,WF,WE"
BURST_S = 0.5
PAUSE_S = 1


def run(*words):
    return subprocess.run([args.cli, *map(str, words)], check=True, capture_output=True, text=True).stdout


def imported(source, rate, work):
    kind = ["--kind", "envelope"] if source.parts[-3].startswith("socket") else []
    session = work / f"{len(list(work.iterdir()))}.h5"
    run("import", source, "--rate", rate, *kind, "-o", session)
    return session


def middles(table, gesture, samples):
    spans = [rows.iloc[:, :-2].to_numpy(float) for _, rows in table[table.label == gesture].groupby("repetition")]
    return [span[(len(span) - samples) // 2:][:samples] for span in spans if len(span) >= samples]


def switched_share(model, table, gestures, rate, together, envelopes, work):
    """The share of bursts after which the joint is another."""
    count = round(BURST_S * rate)
    rest = middles(table, "rest", round(PAUSE_S * rate))[0]
    firsts, seconds = (middles(table, gesture, count) for gesture in gestures[1:])
    offset = 0 if envelopes else rest.mean(0)
    bursts = [np.hypot(a, b) if envelopes else a + b - offset for a, b in zip(firsts, seconds)] if together else firsts + seconds
    signal = np.vstack([rest, *(part for burst in bursts for part in (burst, rest))])
    pd.DataFrame(signal, columns=table.columns[:-2]).to_csv(work / "bursts.csv", index=False)
    told = pd.read_csv(io.StringIO(run("predict", model, work / "bursts.csv", "--rate", rate)))
    switches = (told.joint != told.joint.shift()).sum() - 1
    return switches / len(bursts)


def two_site(subject, gestures, rate, work):
    model, tested = work / "model.h5", subject / f"{args.on}.csv.gz"
    run("train", imported(subject / "train.csv.gz", rate, work), "--pipeline", "two-site", "--gestures", ",".join(gestures),
        "-o", model)
    figures = json.loads(run("evaluate", model, imported(tested, rate, work), "--json"))
    table = pd.read_csv(tested, low_memory=False)
    shares = [switched_share(model, table, gestures, rate, together, subject.parent.name == "socket", work)
              for together in (True, False)]
    return [figures[key] for key in ("balanced_accuracy", "command_accuracy", "wrong_movement")] + shares


def pairs(subject, options, rate, work):
    run("train", imported(subject / "train.csv.gz", rate, work), *options, "-o", work / "model.h5")
    figures = json.loads(run("evaluate", work / "model.h5", imported(subject / f"{args.on}.csv.gz", rate, work), "--json"))
    recalls = [recall for gesture, recall in zip(figures["gestures"], figures["recall"]) if "+" in gesture]
    return [figures["balanced_accuracy"], np.mean(recalls), figures["command_accuracy"], figures["wrong_movement"],
            figures["one_joint_right"]]


def report(title, name, measure, setting):
    rows = []
    for subject in sorted((args.data / name).iterdir()):
        with tempfile.TemporaryDirectory() as folder:
            rows.append(measure(subject, setting, rates[name], Path(folder)))
    shares = 100 * np.array(rows)
    print(f"{title:16}", *(f"{mean:6.1f}" for mean in shares.mean(0)), " first figure:", *shares[:, 0].round(1), flush=True)


parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
parser.add_argument("cli")
parser.add_argument("data", type=Path)
parser.add_argument("--on", choices=["train", "test"], default="test", help="the files to measure on")
args = parser.parse_args()
rates = json.loads((args.data / "rates.json").read_text())
print("Two sites: windows, right, wrong, co-contractions that switch, taps that switch")
for set_name, set_gestures in TWO_SITE_SETS.items():
    report(set_name, set_name, two_site, set_gestures)
print("Pairs: windows, windows of the pairs alone, right, wrong, the part of wrong with one joint right")
report("recorded", "combined", pairs, [])
report("synthesised", "combined", pairs, ["--pipeline", "two-joint", "--gestures", SINGLES])
