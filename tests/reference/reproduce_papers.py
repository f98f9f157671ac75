#!/usr/bin/python3
"""Repeat each paper's experiment on public recordings, and print the figures of docs/published-methods.md.

    tests/reference/reproduce_papers.py build/bin/flexor-cli DATA [zhang wang villarejo too goen]

DATA holds rates.json and SET/SUBJECT/{train,test}.csv.gz. A figure is the balanced accuracy in percent, averaged over
the subjects, with each subject's own in brackets. A p is that of the paired t-test over the subjects.
"""
import argparse
import io
import json
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

PRESETS = Path(__file__).resolve().parents[2] / "resources/pipelines"
FOUR_GESTURES = ("--gestures", "HO,HC,FP,FS")


class Bench:
    def __init__(self, cli, data, folder):
        self.cli, self.data, self.folder = cli, data, folder
        self.rates = json.loads((data / "rates.json").read_text())

    def run(self, *words):
        done = subprocess.run([self.cli, *map(str, words)], capture_output=True, text=True)
        if done.returncode:
            raise SystemExit(done.stderr)
        return done.stdout

    def subjects(self, name):
        """Each subject's two recordings, as sessions."""
        for subject in sorted((self.data / name).iterdir()):
            sessions = [self.folder / f"{name}-{subject.name}-{stem}.h5" for stem in ("train", "test")]
            for stem, session in zip(("train", "test"), sessions):
                if not session.exists():
                    self.run("import", subject / f"{stem}.csv.gz", "--rate", self.rates[name], "-o", session)
            yield sessions

    def variant(self, preset, name, **changes):
        path = self.folder / f"{name}.json"
        path.write_text(json.dumps(json.loads((PRESETS / f"{preset}.json").read_text()) | changes | {"id": name}))
        return str(path)

    def measure(self, title, name, command, pipelines, *options, field="balanced_accuracy"):
        """Print and return, for each trial, the subjects' figures."""
        key = "id" if command == "compare" else "x" if command == "study channels" else "label"
        figures = {}
        for sessions in self.subjects(name):
            text = self.run(*command.split(), *sessions, "--pipeline", ",".join(pipelines), *options, "--json")
            for trial in json.loads(text)["results"]:
                if trial["error"] is None:
                    figures.setdefault(trial[key], []).append(100 * trial[field])
        print(f"\n{title} ({name})")
        for label, values in figures.items():
            print(f"  {label}: {np.mean(values):.1f} ({' '.join(f'{value:.1f}' for value in values)})", flush=True)
        return figures


def contrast(title, first, second):
    if len(first) > 1:
        gain = np.mean(first) - np.mean(second)
        print(f"  {title}: {gain:+.1f} points, p = {stats.ttest_rel(first, second).pvalue:.3f}")


def zhang(bench):
    presets = ["rfbe-svm", "rwpe-svm"]
    for name in ("four-channel", "continuous"):
        for split in ("random", "repetitions"):
            bench.measure(f"Zhang, {split}", name, "compare", presets, *FOUR_GESTURES, "--split", split)
        rfbe, rwpe = (bench.measure(f"{preset} by length", name, "study window", [preset], *FOUR_GESTURES,
                                    "--values", "100,200,300,400,500,600") for preset in presets)
        for length in rfbe:
            contrast(f"RFBE over RWPE at {length}", rfbe[length], rwpe[length])


def wang(bench):
    locked = bench.variant("wavelet-cd", "locked", segmentation={"type": "energy-onset", "segments": "locked"})
    rivals = [bench.variant("wavelet-cd", "with-lda", classifier="lda"),
              bench.variant("wavelet-cd", "no-wavelet", features=[{"type": "cd", "level": 0, "rate_hz": 1000}]),
              bench.variant("wavelet-cd", "time-domain", features=["iav", "zc", "var", "wl"], scaling="standard",
                            projection="pca"),
              bench.variant("wavelet-cd", "packets", projection="pca", features=[
                  {"type": "wpt", "wavelet": "coif5", "statistics": "log-energy", "rate_hz": 1000}])]
    for name in ("four-channel", "continuous"):
        bench.measure("Wang, training data", name, "compare", [locked, "wavelet-cd"], *FOUR_GESTURES,
                      "--split", "training-data")
        bench.measure("Wang, repetitions", name, "compare", ["wavelet-cd", *rivals], *FOUR_GESTURES)
        bench.measure("Wang by level", name, "study level", ["wavelet-cd"], *FOUR_GESTURES)
    within, between = [], []
    for sessions in bench.subjects("four-channel"):
        table = pd.read_csv(io.StringIO(bench.run("features", sessions[0], "--pipeline", "wavelet-cd")))
        groups = table[table.gesture.isin(FOUR_GESTURES[1].split(","))].filter(regex="gesture|CD").groupby("gesture")
        within.append(groups.std().mean().mean())
        between.append(groups.mean().std().mean())
    print(f"  The dimension's deviation: {np.mean(within):.2f} within a gesture, {np.mean(between):.2f} between means")


def villarejo(bench):
    for split in ("random", "repetitions"):
        bench.measure(f"Villarejo, {split}", "fingers", "compare", ["rms-dfa-mlp", "rms-dfa-fuzzy"], "--split", split)
    features = ("--values", "rms,wl,var,mav1,ssc,zc,pkf,dfa")
    singles = bench.measure("Single features", "fingers", "study features", ["rms-dfa-mlp"], *features)
    pairs = bench.measure("Pairs", "fingers", "study pairs", ["rms-dfa-mlp"], *features)
    contrast("DFA added to RMS", pairs["rms + dfa"], singles["rms"])


def too(bench):
    presets = ["dwt-lda", "wpt-lda"]
    machines = [bench.variant(preset, preset.replace("lda", "svm"), classifier="svm") for preset in presets]
    bench.measure("Too, random", "fingers", "compare", presets, "--split", "random")
    bench.measure("Too, repetitions", "fingers", "compare", presets + machines)
    for preset in presets:
        figures = bench.measure(f"{preset} by wavelet", "fingers", "study wavelet", [preset])
        family = lambda wanted: np.mean([v for name, v in figures.items() if name.startswith("bior") == wanted], 0)
        contrast("Biorthogonal over the others", family(True), family(False))


def goen(bench):
    presets = ["tdar-ensemble", "owp-ensemble"]
    rivals = [bench.variant("owp-ensemble", basis, projection={"type": basis, "then": "spca", "size": 40})
              for basis in ("jbb", "ldb")]
    rivals += [bench.variant("owp-ensemble", "owp-" + name, classifier=classifier) for name, classifier in
               (("lda", "lda"), ("mknn", "mknn"), ("mlp", {"type": "mlp", "hidden": [8, 8]}))]
    later = ("--split", "other-sessions")
    figures = bench.measure("Goen, second trial with the vote", "eleven-gestures", "compare", presets + rivals, *later,
                            field="voted_accuracy")
    for rival in sorted(set(figures) - {"owp-ensemble"}):
        contrast(f"owp-ensemble over {rival}", figures["owp-ensemble"], figures[rival])
    bench.measure("Goen, repetitions", "eleven-gestures", "compare", presets)
    counts = bench.measure("By channels, second trial with the vote", "eleven-gestures", "study channels", presets[:1],
                           *later, "--values", 5, field="voted_accuracy")
    contrast("Five channels over all ten", counts[5], counts[10])


def main():
    papers = {paper.__name__: paper for paper in (zhang, wang, villarejo, too, goen)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cli")
    parser.add_argument("data", type=Path)
    parser.add_argument("papers", nargs="*")
    args = parser.parse_args()
    if unknown := set(args.papers) - set(papers):
        parser.error(f"no such paper: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(args.cli, args.data, Path(folder))
        for name in args.papers or papers:
            papers[name](bench)


if __name__ == "__main__":
    main()
