"""Derives LteCalibrationTest's bit rates and block errors for scenarios/link/lte-uma.yaml.

It follows docs/models/link.md, with no code of hetsim's. All cells are always on, so no cell's
schedule matters to another. Each block takes all nine channels.
Usage: python3 src/test/reference/lte.py [DROPS]
"""

from __future__ import annotations

import sys

import numpy as np
from layout import Array, scatter, sector_loss_db, sites, wrap
from numpy.typing import NDArray

Integers = NDArray[np.int64]

USERS, CHANNELS, SUBBLOCKS, WARM_UP = 570, 9, 2000, 1000
REPORT_EVERY, REPORT_DELAY, ROUND_TRIP, TRIES = 5, 6, 8, 4
DOPPLER_HZ = 55.6
# The weaker interferers are many, so their sum is taken at its mean.
FADED_INTERFERERS = 8

EVA_NANOS = np.array([0, 30, 150, 310, 370, 710, 1090, 1730, 2510])
EVA_DB = np.array([0, -1.5, -1.4, -3.6, -0.6, -9.1, -7, -12, -16.9])

# By CQI, from 0.
EFFICIENCY = np.array(
    [0, 0.1523, 0.2344, 0.3770, 0.6016, 0.8770, 1.1758, 1.4766]
    + [1.9141, 2.4063, 2.7305, 3.3223, 3.9023, 4.5234, 5.1152, 5.5547]
)
BETA = np.array(
    [1.6, 1.6, 1.6, 1.63, 1.67, 1.73, 1.79, 4.27]
    + [5.16, 6.16, 10.97, 14.96, 19.33, 24.51, 29.94, 34.28]
)
STEP_DB = 1.9146
THRESHOLD_DB = STEP_DB * np.arange(16) - 8.84


def lasting_snrs(random: np.random.Generator) -> Array:
    """From each of 57 sectors at each user: ITU-R M.2135's urban macro at 2 GHz, with cars."""
    offsets = wrap(scatter(random, 2, USERS, 25)[:, None] - sites(2), 2)
    metres = abs(offsets)
    log_d, log_f, log_h = np.log10(metres), np.log10(2), np.log10(25)
    clear_db = np.where(
        metres <= 4 * 24 * 0.5 / 0.15,
        22 * log_d + 28 + 20 * log_f,
        40 * log_d + 7.8 - 18 * np.log10(24 * 0.5) + 2 * log_f,
    )
    blocked_db = (
        161.04
        + (7.5 - 7.1) * np.log10(20)
        - (24.37 - 3.7 * (20 / 25) ** 2) * log_h
        + (43.42 - 3.1 * log_h) * (log_d - 3)
        + 20 * log_f
        - (3.2 * np.log10(11.75 * 1.5) ** 2 - 4.97)
    )
    clear = random.random(metres.shape) < 18 / metres + np.exp(-metres / 63) * (1 - 18 / metres)
    loss_db = random.normal(np.where(clear, clear_db, blocked_db), np.where(clear, 4, 6))
    loss_db += random.normal(9, 5, (USERS, 1))
    dbm = 36.46 + 17 - sector_loss_db(offsets, 25, 12, 15, 20) - loss_db[..., None]
    return np.asarray(10 ** ((dbm.reshape(USERS, -1) - (-174 + 60 + 7)) / 10))


def fading(random: np.random.Generator) -> Array:
    """One link's power gain for each user, channel and subblock, from Clarke's spectrum."""
    hertz = np.fft.fftfreq(SUBBLOCKS, 0.001)
    low, high = (np.clip((hertz + half * hertz[1]) / DOPPLER_HZ, -1, 1) for half in (-0.5, 0.5))
    lines = np.flatnonzero(high > low)
    line_shares = (np.arcsin(high) - np.arcsin(low))[lines] / np.pi
    tap_shares = 10 ** (EVA_DB / 10) / np.sum(10 ** (EVA_DB / 10))
    real, imaginary = random.standard_normal((2, USERS, len(EVA_DB), len(lines)))
    taps = (real + 1j * imaginary) * np.sqrt(np.outer(tap_shares, line_shares) / 2)
    spectrum = np.zeros((USERS, CHANNELS, SUBBLOCKS), complex)
    spectrum[..., lines] = np.exp(-2j * np.pi * np.outer(range(CHANNELS), EVA_NANOS / 1000)) @ taps
    field = np.fft.fft(spectrum)
    return np.asarray(field.real**2 + field.imag**2)


def effective_db(sinrs: Array, cqi: Integers) -> Array:
    """EESM over the last axis. Counted from the least SINR, the mean cannot underflow."""
    least = sinrs.min(axis=-1)
    mean = np.exp((least[..., None] - sinrs) / BETA[cqi][..., None]).mean(axis=-1)
    return np.asarray(10 * np.log10(least - BETA[cqi] * np.log(mean)))


def reports(sinrs: Array) -> Integers:
    """Each user's CQI for the band, at each time of measurement."""
    measured = sinrs[:, ::REPORT_EVERY]
    best = np.zeros(measured.shape[:2], np.int64)
    for cqi in range(1, 16):
        best[effective_db(measured, np.array(cqi)) >= THRESHOLD_DB[cqi]] = cqi
    return best


def serve(
    random: np.random.Generator, cell: Integers, sinrs: Array, rise_db: float
) -> tuple[Array, float]:
    """Each user's Mbit/s under round robin, and the share of first tries that fail.

    A block's next try comes one round trip later, so each cell has that many slots for blocks.
    """
    queue = np.argsort(cell, kind="stable")
    _, first, load = np.unique(cell[queue], return_index=True, return_counts=True)
    turn = np.zeros(len(load), np.int64)
    users, cqis, tries = np.zeros((3, ROUND_TRIP, len(load)), np.int64)
    failures = np.zeros((ROUND_TRIP, len(load)), bool)
    sums = np.zeros((ROUND_TRIP, len(load), CHANNELS))
    reported, margin_db, bits = reports(sinrs), np.zeros(USERS), np.zeros(USERS)
    errors = blocks = 0
    for now in range(SUBBLOCKS):
        slot = now % ROUND_TRIP
        user, cqi, sent, failed = users[slot], cqis[slot], tries[slot], failures[slot]

        # The outer loop aims at one failure in ten, and rests where no other CQI could follow.
        learns = (sent == 1) & (cqi != np.where(failed, 1, 15))
        margin_db[user] += learns * np.where(failed, rise_db, -rise_db / 9)
        margin_db = np.clip(margin_db, -20, 20)

        new = ~failed | (sent == TRIES)
        user[new] = queue[first + turn % load][new]
        turn += new
        latest = (now - REPORT_DELAY) // REPORT_EVERY
        middle = reported[user, max(latest, 0)] * (latest >= 0) + 0.5
        cqi[new] = np.clip(np.floor(middle - margin_db[user] / STEP_DB), 1, 15)[new]
        sent[new], sums[slot, new] = 0, 0

        sent += 1
        sums[slot] += sinrs[user, now]
        excess_db = effective_db(sums[slot], cqi) - THRESHOLD_DB[cqi]
        failed[:] = random.standard_normal(len(load)) > excess_db / 0.35 + 1.2816
        if now >= WARM_UP:
            bits[user] += ~failed * EFFICIENCY[cqi] * CHANNELS * 1000 * 0.75
            errors += int(failed[new].sum())
            blocks += int(new.sum())
    return bits / (SUBBLOCKS - WARM_UP) / 1000, errors / blocks


def drop(random: np.random.Generator) -> list[tuple[Array, float]]:
    """The three settings, on the same links."""
    snrs = lasting_snrs(random)
    ranked = -np.sort(-snrs, axis=1)[..., None, None]
    rest = 1 + ranked[:, 1 + FADED_INTERFERERS :].sum(axis=1)
    for rank in range(1, 1 + FADED_INTERFERERS):
        rest = rest + ranked[:, rank] * fading(random)
    one, other = ((ranked[:, 0] * fading(random) / rest).swapaxes(1, 2) for _ in range(2))
    settings = ((one + other, 0.5), (one + other, 0.0), (one, 0.5))
    return [serve(random, snrs.argmax(axis=1), sinrs, rise_db) for sinrs, rise_db in settings]


def main(drops: int) -> None:
    random = np.random.default_rng(1)
    names = ("as it is", "block_errors: none", "antennas: 1")
    for name, results in zip(names, zip(*(drop(random) for _ in range(drops)))):
        bitrates, errors = zip(*results)
        edge, median, top = np.percentile(bitrates, [5, 50, 95])
        print(
            f"{name}: mean {np.mean(bitrates):.3f}; percentiles 5, 50, 95: {edge:.3f},"
            f" {median:.3f}, {top:.2f} Mbit/s; block errors {np.mean(errors):.1%}"
        )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 8)
