#!/usr/bin/env python3
"""Writes the made-up arrays and workbooks in tests/fixtures/formats, which tests/core/import/formats reads.

Needs python3-numpy, python3-openpyxl and python3-xlsxwriter.
"""
from pathlib import Path

import numpy as np
import openpyxl
import xlsxwriter

FOLDER = Path(__file__).resolve().parent.parent / "fixtures" / "formats"


def counts(channels):
    return (np.arange(40)[:, None] ** 2 + 7 * np.arange(channels)) % 23 - 11


def arrays():
    with open(FOLDER / "half.npy", "wb") as file:
        np.lib.format.write_array(file, (counts(3).T[None] / 8).astype(np.float16), version=(2, 0))
    records = np.zeros(40, np.dtype([("time", "<f8"), ("emg", ">i2", (2,)), ("label", "U5")], align=True))
    records["time"], records["emg"], records["label"] = np.arange(40) / 500, counts(2), ["rest"] * 25 + ["fäust"] * 15
    np.save(FOLDER / "records.npy", records)
    np.savez_compressed(FOLDER / "named.npz", emg=counts(3).astype(np.int8), fs=1000, unit="uV",
                        channel_names=["FCR", "ECR", "Bíceps"], labels=np.repeat([1, 2], [25, 15]), notes={"a": 1})
    np.savez(FOLDER / "unnamed.npz", counts(3).astype(np.int8), counts(2).astype(np.int8))
    np.savez_compressed(FOLDER / "windows.npz", X=np.zeros((20, 10, 2)), y=np.arange(20))


def workbooks():
    with xlsxwriter.Workbook(FOLDER / "notes_first.xlsx") as book:
        book.add_worksheet("Notes").write_row(0, 0, ["EMG gain", 1000])
        sheet = book.add_worksheet("Data")
        book.add_worksheet("Empty")
        sheet.write_row(1, 0, ["Time (s)", 'EMG "flexor", left (µV)', "", "Gesture"])
        sheet.write_rich_string(1, 2, "EMG ", book.add_format({"bold": True}), "2 (µV)")
        for i, row in enumerate(counts(2) / 8):
            sheet.write_formula(i + 2, 0, f"={i}/1000", None, i * 0.001)
            sheet.write_row(i + 2, 1, [*row, "rest" if i < 25 else "hand, open" if i < 35 else ""])
    book = openpyxl.Workbook(write_only=True)
    for name, channels in ("Monday", 1), ("Tuesday", 2):
        sheet = book.create_sheet(name)
        sheet.append(["Interval=", "0.001 s"])
        sheet.append(["ChannelTitle=", *["Biceps", "Triceps"][:channels]])
        sheet.append(["Range=", *["20.00 mV"] * channels])
        for i, row in enumerate(counts(channels).tolist()):
            sheet.append([i / 1000, *row])
    book.save(FOLDER / "two_sheets.xlsx")


FOLDER.mkdir(exist_ok=True)
arrays()
workbooks()
