#!/usr/bin/env python3
"""Kill recordings at random moments, recover them, and check each session with h5py.

The seeded simulator gives the same samples every time, so each recovered session must be the start of one that was
recorded whole, labels included. Every other round also kills the recovery, and every third tears the last write.
What is missing is the time from the journal's appearing to the kill, less the session's length.
"""
import argparse
import json
import random
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

try:
    import h5py
    import numpy as np
except ImportError as missing:
    print(f"Skipped: {missing}")
    sys.exit(77)

PROTOCOL = {"format_version": 1, "id": "soak", "name": "Soak", "gestures": ["HO", "HC"], "repetitions": 1,
            "ready_s": 0.5, "hold_s": 0.5, "relax_s": 0.2}


def read(path):
    with h5py.File(path, "r") as file:
        assert file.attrs["format_version"] == 1 and file["emg"].dtype == np.float32
        spans = list(zip(*(file["spans"][name][:] for name in ("start", "end", "gesture", "repetition"))))
        return file["emg"][:], file["emg"].attrs["sample_rate_hz"], spans


class Soak:
    def __init__(self, cli, folder):
        self.cli, self.folder = cli, folder
        (folder / "soak.json").write_text(json.dumps(PROTOCOL))
        subprocess.run([*self.record(folder / "whole.h5"), "--fast"], check=True, stdout=subprocess.DEVNULL)
        self.samples, self.rate, self.spans = read(folder / "whole.h5")

    def record(self, session):
        return [self.cli, "record", "--device", "simulator", "--set", "seed=1", "--protocol",
                self.folder / "soak.json", "-o", session]

    def kill_recording(self, session, journal, after_s):
        """Returns the seconds from the journal's appearing to the kill."""
        with subprocess.Popen(self.record(session), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            while not (journal.exists() or session.exists()):
                assert process.poll() is None or session.exists(), "the recording did not start"
                time.sleep(0.004)
            started = time.monotonic()
            time.sleep(after_s)
            process.kill()
            return time.monotonic() - started

    def kill_recovery(self, session, after_s):
        """Returns whether it was caught at work. That lasts milliseconds, so the kill waits for its first file."""
        partial = Path(f"{session}.partial")
        with subprocess.Popen([self.cli, "recover", session], stdout=subprocess.DEVNULL,
                              stderr=subprocess.DEVNULL) as process:
            while process.poll() is None and not partial.exists():
                time.sleep(0.001)
            time.sleep(after_s)
            process.kill()
        return Path(f"{session}.journal").exists()

    def round(self, number, seed):
        chance = random.Random(f"{seed}/{number}")
        folder = self.folder / str(number)
        folder.mkdir()
        session, journal = folder / "s.h5", folder / "s.h5.journal"
        whole_s = len(self.samples) / self.rate
        lived_s = self.kill_recording(session, journal, chance.uniform(0, whole_s + 0.05))
        cut_off = journal.exists()
        torn = number % 3 == 0 and cut_off and not session.exists() and journal.read_bytes().count(b"FLXJ") > 5
        if torn:
            journal.write_bytes(journal.read_bytes()[:-chance.randint(1, 60)] + bytes(chance.choice([0, 4096])))
        recovery_killed = number % 2 == 0 and self.kill_recovery(session, chance.uniform(0, 0.004))
        done = subprocess.run([self.cli, "recover", session], capture_output=True, text=True)
        assert done.returncode == 0, f"round {number}: {done.stderr}"
        left = [path.name for path in folder.iterdir() if not path.name.startswith(".")]
        assert left == ["s.h5"], f"round {number} left {left}"

        samples, _, spans = read(session)
        count = len(samples)
        assert np.array_equal(samples, self.samples[:count]), f"round {number}: other samples than were recorded"
        expected = [(start, min(end, count), *rest) for start, end, *rest in self.spans if start < count]
        # A span that began within the last block may not have reached the journal.
        just_begun = expected and expected[-1][0] > count - 0.1 * self.rate
        assert spans == expected or (just_begun and spans == expected[:-1]), f"round {number}: {spans} != {expected}"
        return min(lived_s, whole_s) - count / self.rate, cut_off, torn, recovery_killed


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cli", type=Path, help="the path of flexor-cli")
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--jobs", type=int, default=4)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--untimed", action="store_true", help="do not fail on lost time, for a busy machine")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(args.jobs) as pool:
        soak = Soak(args.cli.resolve(), Path(folder))
        results = list(pool.map(lambda number: soak.round(number, args.seed), range(args.kills)))
    missing_s, cut_off, torn, recovery_killed = zip(*results)
    print(f"{len(results)} valid sessions after {sum(cut_off)} recordings cut off, {sum(torn)} torn writes and "
          f"{sum(recovery_killed)} recoveries cut off")
    print(f"missing: median {np.median(missing_s):.3f} s, most {max(missing_s):.3f} s")
    sys.exit(0 if args.untimed or max(missing_s) <= 0.5 else 1)


if __name__ == "__main__":
    main()
