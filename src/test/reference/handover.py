"""Derives HandoverCalibrationTest's rates for scenarios/mobility/handover.yaml.

It follows docs/models/handover.md, with no code of hetsim's. A block lasts 10 ms.
Usage: python3 src/test/reference/handover.py [DROPS]
"""

from __future__ import annotations

import sys

import numpy as np
from layout import Array, Places, scatter, sector_loss_db, sites, wrap
from numpy.typing import NDArray

CELLS, USERS_IN_A_DROP = 42, 100
NOISE_MILLIWATTS = 10 ** ((-174 + 70 + 9) / 10)
Q_OUT, Q_IN = 10**-0.8, 10**-0.6

# These times are in blocks.
DURATION, WARM_UP = 3000, 200
PERIOD, PREPARATION, EXECUTION, T310, RECOVERY, PING_PONG = 20, 5, 4, 100, 20, 100
NEVER = 10**9

# Each set's time to trigger in blocks, offset in dB and filter.
SETS = {"set-1": (48, 3, 4), "set-3": (16, 2, 1), "set-5": (4, -1, 0)}


def levels_milliwatts(offsets: Places) -> Array:
    """What each user receives from 21 sectors and 21 picocells, given its offsets to 28 masts."""
    macro, pico = offsets[:, :7], offsets[:, 7:]
    site_dbm = 46 + 14 - 128.1 - 37.6 * np.log10(np.maximum(abs(macro), 35) / 1000)
    macro_dbm = site_dbm[..., None] - sector_loss_db(macro, 32, 15, 10, 25)
    pico_dbm = 30 + 5 - 140.7 - 36.7 * np.log10(np.maximum(abs(pico), 10) / 1000)
    return np.asarray(10 ** (np.hstack([macro_dbm.reshape(-1, 21), pico_dbm]) / 10))


class Users:
    """All users under one set. Each step that a user waits for is the block in which it is due."""

    def __init__(self, first_levels: Array, trigger: int, offset_db: float, k: int) -> None:
        count = len(first_levels)
        self.trigger, self.offset_db, self.weight = trigger, offset_db, 2 ** (-k / 4)
        self.each = np.arange(count)
        self.filtered_db: Array = 10 * np.log10(first_levels)
        self.cell = first_levels.argmax(axis=1)
        self.target, self.previous = np.zeros(count, int), np.full(count, -1)
        self.leads_since = np.full((count, CELLS), NEVER)
        self.command, self.arrival, self.recovery, self.expiry = np.full((4, count), NEVER)
        self.first_block = np.zeros(count, int)
        self.sinrs = np.zeros((20, count))
        self.handovers = self.failures = self.ping_pongs = 0

    def measure(self, mean_levels: Array) -> None:
        self.filtered_db += self.weight * (10 * np.log10(mean_levels) - self.filtered_db)

    def report(self, block: int, connected: NDArray[np.bool_]) -> None:
        """Event A3: the best of the cells that have led for the time to trigger."""
        leads = self.filtered_db > self.filtered_db[self.each, self.cell, None] + self.offset_db
        leads[self.each, self.cell] = False
        leads &= connected[:, None]
        self.leads_since = np.where(leads, np.minimum(self.leads_since, block), NEVER)
        ripe = self.leads_since <= block - self.trigger
        who = np.flatnonzero(ripe.any(axis=1))
        self.target[who] = np.where(ripe[who], self.filtered_db[who], -np.inf).argmax(axis=1)
        self.command[who] = block + PREPARATION

    def monitor(self, block: int, sinrs: Array) -> None:
        """Starts and stops T310. A mean takes only the blocks since the user's arrival."""
        self.sinrs = np.vstack([sinrs, self.sinrs[:-1]])
        known = np.arange(20)[:, None] <= block - self.first_block
        short, long = (np.average(self.sinrs[:n], axis=0, weights=known[:n]) for n in (10, 20))
        running = self.expiry < NEVER
        self.expiry[running & (short > Q_IN)] = NEVER
        self.expiry[~running & (long < Q_OUT)] = block + T310

    def step(self, block: int, levels: Array, sinrs: Array) -> None:
        served = (self.arrival == NEVER) & (self.recovery == NEVER)
        self.report(block, served & (self.command == NEVER))
        self.monitor(block, sinrs[self.each, self.cell])
        self.expiry[~served] = NEVER

        expired, commanded = self.expiry == block, self.command == block
        wanted = (self.command < NEVER) | (self.leads_since < NEVER).any(axis=1)
        command_lost = commanded & (self.expiry < NEVER)
        due = self.arrival == block
        arrived = due & (sinrs[self.each, self.target] >= Q_OUT)
        failed = (expired & wanted) | command_lost | (due & ~arrived)
        if block >= WARM_UP:
            back = (self.target == self.previous) & (block + 1 - self.first_block < PING_PONG)
            self.handovers += int(arrived.sum())
            self.ping_pongs += int((arrived & back).sum())
            self.failures += int(failed.sum())

        dropped = failed | expired
        self.arrival[due] = NEVER
        self.arrival[commanded & ~dropped] = block + EXECUTION
        self.command[commanded | dropped] = NEVER
        self.recovery[dropped] = block + RECOVERY
        self.previous[arrived], self.cell[arrived] = self.cell[arrived], self.target[arrived]
        recovered = self.recovery == block
        self.previous[recovered], self.cell[recovered] = -1, levels[recovered].argmax(axis=1)
        self.recovery[recovered] = NEVER
        self.first_block[arrived | recovered] = block + 1


def drive(kmh: int, drops: int) -> None:
    random = np.random.default_rng(1)
    masts = [np.append(sites(1), scatter(random, 1, 21, 75)) for _ in range(drops)]
    offsets = wrap(
        np.vstack([scatter(random, 1, USERS_IN_A_DROP, 35)[:, None] - each for each in masts]), 1
    )
    stride = kmh / 3.6 * 0.01 * np.exp(2j * np.pi * random.random((len(offsets), 1)))
    sets = {name: Users(levels_milliwatts(offsets), *rule) for name, rule in SETS.items()}
    summed = np.zeros((len(offsets), CELLS))
    for block in range(1, DURATION):
        offsets = wrap(offsets + stride, 1)
        levels = levels_milliwatts(offsets)
        sinrs = levels / (NOISE_MILLIWATTS + levels.sum(axis=1, keepdims=True) - levels)
        summed += levels
        if block % PERIOD == 0:
            for users in sets.values():
                users.measure(summed / PERIOD)
            summed[:] = 0
        for users in sets.values():
            users.step(block, levels, sinrs)
    seconds = len(offsets) * (DURATION - WARM_UP) * 0.01
    for name, users in sets.items():
        print(
            f"{kmh} km/h, {name}: {users.handovers / seconds:.3f} handovers per s,"
            f" {users.failures / (users.handovers + users.failures):.1%} failures,"
            f" {users.ping_pongs / users.handovers:.1%} ping-pongs"
        )


if __name__ == "__main__":
    for speed in (30, 60, 120):
        drive(speed, int(sys.argv[1]) if sys.argv[1:] else 10)
