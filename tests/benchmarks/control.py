#!/usr/bin/python3
"""Measure live control on unbroken real recordings, through flexor-cli alone. docs/control.md defines the figures.

    tests/benchmarks/control.py DATA [SET ...]

DATA holds SET/SUBJECT/{train,test}.csv.gz, with the columns `label` and `repetition` last, and rates.json.
"""
import argparse
import csv
import gzip
import io
import json
import subprocess
import tempfile
from collections import Counter, defaultdict
from itertools import groupby
from pathlib import Path

import numpy as np

# A gesture is no mistake this long before its label starts, or after the next label has started.
EARLY_S, LATE_S = 0.2, 0.5
ONSET_FRAME_S, ONSET_SHARE = 0.02, 0.2


def cli(args, *words):
    return subprocess.run([args.cli, *map(str, words)], check=True, capture_output=True, text=True).stdout


def read(path):
    """The samples, and the labelled spans as (start, end, gesture)."""
    rows = [line.rsplit(",", 2) for line in gzip.decompress(path.read_bytes()).decode().splitlines()[1:]]
    spans, start = [], 0
    for gesture, run in groupby(row[1] for row in rows):
        end = start + len(list(run))
        spans += [(start, end, gesture)] if gesture else []
        start = end
    return np.loadtxt([row[0] for row in rows], delimiter=",", ndmin=2), spans


def edges(samples, spans, rate):
    """For each span but those of rest, by its start: where its contraction starts, and where it ends. Labels that touch
    are taken as they are. Else it starts at the end of the last three frames before the span that stay below a fifth of
    the way from rest to the span's level, and ends at the start of the first three such frames after the span's middle."""
    frame = round(ONSET_FRAME_S * rate)
    steps = np.abs(np.diff(samples, axis=0)).mean(axis=1)
    levels = steps[:len(steps) // frame * frame].reshape(-1, frame).mean(axis=1)
    level = lambda start, end: np.median(levels[start // frame:end // frame])
    rest = np.median([level(start, end) for start, end, gesture in spans if gesture == "rest"] or [0])
    onsets, offsets = {}, {}
    for (_, before, _), (start, end, gesture), (after, _, _) in zip([(0, 0, "")] + spans, spans,
                                                                    spans[1:] + [(len(samples) + 1, 0, "")]):
        if gesture == "rest":
            continue
        quiet = levels < rest + ONSET_SHARE * (level(start, end) - rest)
        middle = (start + end) // 2 // frame
        ends = [at for at in range(max(3, before // frame), middle) if quiet[at - 3:at].all()]
        if before == start or ends:
            onsets[start] = start if before == start else frame * max([at for at in ends if at * frame <= start] or ends)
        falls = [at for at in range(middle, min(after // frame, len(quiet) - 3)) if quiet[at:at + 3].all()]
        if after == end or falls:
            offsets[start] = end if after == end else frame * min([at for at in falls if at * frame >= end] or falls)
    return onsets, offsets


def plain_vote(gestures, size):
    """The commonest of the latest decisions; of equals, the newest."""
    return [Counter(reversed(gestures[max(0, at + 1 - size):at + 1])).most_common(1)[0][0] for at in range(len(gestures))]


def judge(ends, gestures, spans, onsets, offsets, rate):
    ends, gestures = np.array(ends), np.array(gestures)
    allowed = gestures == "rest"
    delays, stops, held = [], [], []
    for before, (start, end, gesture), after in zip([(0, 0)] + spans, spans, spans[1:] + [(ends[-1],)]):
        right = gestures == gesture
        allowed |= right & (ends >= min(before[1], start - EARLY_S * rate)) & (ends <= max(after[0], end + LATE_S * rate))
        if gesture != "rest":
            held.append(right[(ends > start + LATE_S * rate) & (ends <= end)].mean())
        if start in onsets:
            hits = ends[right & (ends > onsets[start]) & (ends <= end)]
            delays.append(1000 * (hits[0] - onsets[start]) / rate if len(hits) else np.inf)
        if start in offsets and len(others := ends[~right & (ends > offsets[start])]):
            stops.append(1000 * (others[0] - offsets[start]) / rate)
    runs = np.cumsum(np.r_[True, gestures[1:] != gestures[:-1]])
    return {"wrong": [len(set(runs[~allowed]))], "minutes": [ends[-1] / rate / 60], "delays": delays, "stops": stops,
            "held": held}


def decisions(args, model, session, *flags):
    rows = list(csv.DictReader(io.StringIO(cli(args, "predict", model, session, *flags))))
    return [int(row["end_sample"]) for row in rows], [row["gesture"] for row in rows]


def measure(args, subject, rate, totals, work):
    samples, spans = read(subject / "test.csv.gz")
    onsets, offsets = edges(samples, spans, rate)
    train, test, model = work / "train.h5", work / "test.h5", work / "model.h5"
    for session in (train, test):
        cli(args, "import", subject / f"{session.stem}.csv.gz", "--rate", rate, "-o", session)
    names = sorted({span[2] for span in spans})

    def commands(pipeline, vote, gestures):
        cli(args, "train", train, "--pipeline", pipeline, "--gestures", ",".join(gestures), "-o", model)
        ends, chosen = decisions(args, model, test, *(["--raw"] if vote else []))
        return ends, plain_vote(chosen, vote) if vote else chosen

    for name, pipeline, vote in (("hudgins-lda, plain vote of 5", "hudgins-lda", 5), (args.pipeline, args.pipeline, 0)):
        for key, values in judge(*commands(pipeline, vote, names), spans, onsets, offsets, rate).items():
            totals[name][key] += values
        for unknown in [] if args.quick else [gesture for gesture in names if gesture != "rest"]:
            ends, chosen = map(np.array, commands(pipeline, vote, [gesture for gesture in names if gesture != unknown]))
            totals[name]["unknown"] += [np.mean(chosen[(ends > start + LATE_S * rate) & (ends <= end)] != "rest")
                                        for start, end, gesture in spans if gesture == unknown]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("sets", nargs="*", default=["continuous", "four-channel"])
    parser.add_argument("--cli", default=Path(__file__).resolve().parents[2] / "build" / "bin" / "flexor-cli")
    parser.add_argument("--pipeline", default="default")
    parser.add_argument("--quick", action="store_true", help="leave no gesture out of training")
    args = parser.parse_args()
    for name in args.sets:
        totals = defaultdict(lambda: defaultdict(list))
        for subject in sorted((args.data / name).iterdir()):
            with tempfile.TemporaryDirectory() as work:
                measure(args, subject, json.loads((args.data / "rates.json").read_text())[name], totals, Path(work))
        for method, found in totals.items():
            print(f"{name}, {method}: {sum(found['wrong']) / sum(found['minutes']):.1f} wrong movements a minute "
                  f"({sum(found['wrong'])} in all); median onset {np.median(found['delays']):.0f} ms; "
                  f"median time to stop {np.median(found['stops']):.0f} ms (mean {np.mean(found['stops']):.0f}); "
                  f"missed {np.isinf(found['delays']).sum()} of {len(found['delays'])}; "
                  f"right while held {100 * np.mean(found['held']):.1f} %" + ("" if args.quick else (
                      f"; an untrained gesture moves the hand {100 * np.mean(found['unknown']):.0f} % of its time, and in "
                      f"{np.count_nonzero(found['unknown'])} of {len(found['unknown'])} contractions")), flush=True)


if __name__ == "__main__":
    main()
