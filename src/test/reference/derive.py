"""Derives the tests' reference values with NumPy alone. It shares no code with hetsim.

Usage: python3 src/test/reference/derive.py [outage] [peaks] [estimators] [hetnet]
"""

# Each lambda is used up within its turn of the loop.
# ruff: noqa: B023
from __future__ import annotations

import sys
from collections.abc import Callable

import numpy as np
from layout import Array, scatter, sector_loss_db, sites, wrap

SIGMA_DB = 8.0
SLOPE_DB = 37.6
# With a margin of 3 dB, a user at its target SNR tolerates about as much interference as noise.
TOLERATED_DBM = -114 + 10 * np.log10(10**0.3 - 1)


def outage_at(power_dbm: float, metres: Array) -> Array:
    """E[exp(-I_max / (p g s))] over the shadowing s, which is the outage under Rayleigh fading."""
    normal = np.linspace(-7, 7, 71)
    weights = np.exp(-(normal**2) / 2)
    loss_db = 128 + SLOPE_DB * np.log10(np.maximum(metres, 35) / 1000)
    excess_db = (TOLERATED_DBM - power_dbm + loss_db)[..., None] - SIGMA_DB * normal
    return np.asarray(np.exp(-(10 ** (excess_db / 10))) @ weights / weights.sum())


def outage_on_rings(power_dbm: float, d0: Array, d1: float = 100) -> Array:
    """The outage of a user at each distance d0 from the macro cell, averaged over its bearing."""
    bearings = np.pi * (np.arange(180) + 0.5) / 180
    metres = np.abs(d0[:, None] * np.exp(1j * bearings) - d1)
    return np.asarray(outage_at(power_dbm, metres).mean(axis=1))


def power_for_target(outage: Callable[[float], float]) -> float:
    """The power in dBm that gives 5 % outage, by bisection."""
    low, high = -80.0, 20.0
    while high - low > 1e-3:
        middle = (low + high) / 2
        low, high = (middle, high) if outage(middle) < 0.05 else (low, middle)
    return low


def outage() -> None:
    """PolicyTest, GoalTest, EmbeddingTest and HeatMapInBrowserTest."""
    print(f"-20 dBm at 150 m: {outage_at(-20, np.array([150.0]))[0]:.2%}")
    print(f"-20 dBm on the ring of 250 m: {outage_on_rings(-20, np.array([250.0]))[0]:.2%}")
    for d0 in (50.0, 100.0, 175.0, 250.0, 325.0, 400.0, 480.0):
        ring = power_for_target(lambda p: float(outage_on_rings(p, np.array([d0]))[0]))
        nearest = power_for_target(lambda p: float(outage_at(p, np.array([abs(d0 - 100)]))[0]))
        print(f"d0 = {d0:.0f} m: outage-target {ring:.2f} dBm, worst-case {nearest:.2f} dBm")
    rings = np.arange(35.5, 500)
    blind = power_for_target(lambda p: float(outage_on_rings(p, rings).max()))
    average = power_for_target(
        lambda p: float(np.average(outage_on_rings(p, rings), weights=rings))
    )
    print(f"blind {blind:.2f} dBm, cell-average {average:.2f} dBm")


def peaks() -> None:
    """SchedulerTest: E[log2(1 + 10 X)], where X is the greatest of K exponential gains."""
    step = 1e-4
    gain = np.arange(step / 2, 30, step)
    for users in (1, 2, 4, 8, 16):
        density = users * (1 - np.exp(-gain)) ** (users - 1) * np.exp(-gain)
        print(f"{users} users: {step * density @ np.log2(1 + 10 * gain):.3f} bit/s/Hz")


def estimators(trials: int = 10_000) -> None:
    """EstimatorAccuracyTest, with d0 = d1, and CrossLinkTest."""
    random = np.random.default_rng(1)

    def gains(blocks: int, subblocks: int) -> Array:
        shadowing = 10 ** (SIGMA_DB * random.standard_normal((blocks, 1)) / 10)
        return np.asarray(shadowing * random.exponential(size=(blocks, subblocks)))

    def energy(snr: Array) -> Array:
        return np.asarray(random.noncentral_chisquare(200, 200 * snr) / 200)

    def errors_db(draw: Callable[[], Array]) -> Array:
        return np.array([np.median(10 * np.log10(np.maximum(draw(), 1e-9))) for _ in range(trials)])

    def show(name: str, error_db: Array) -> None:
        print(f"{name}: {np.abs(10 ** (error_db / SLOPE_DB) - 1).mean():.2%}")

    # CLPC divides by the user's gain, and the small cell's own gain multiplies.
    for snr_db in (-20, -10, 0, 5, 20):
        snr = 10 ** (snr_db / 10)
        show(
            f"median at {snr_db} dB",
            errors_db(lambda: energy(snr * gains(200, 20) / gains(200, 20)) / snr),
        )
    for i, j in ((10, 1), (50, 1), (200, 1), (10, 20), (50, 20), (200, 5)):
        show(
            f"median, ideal receiver, I = {i}, J = {j}",
            errors_db(lambda: gains(i, j) / gains(i, j)),
        )
    show("denoised-median at 0 dB", errors_db(lambda: energy(gains(200, 20) / gains(200, 20)) - 1))

    # The reference signal cancels the small cell's gain, which leaves the median of one link.
    pilot_db, uplink_db = (errors_db(lambda: gains(200, 20)) for _ in range(2))
    show("pilot", pilot_db - pilot_db.mean())
    cross_db = uplink_db - 0.8 * pilot_db
    print(f"cross gain, alpha = 0.8: {np.abs(cross_db - cross_db.mean()).mean():.2f} dB")

    # The ratio of two exponentials is logistic in dB, with a Fisher information of 1 / (3 s^2).
    block_variance = 2 * SIGMA_DB**2 + 3 * (10 / np.log(10)) ** 2 / 20
    bound = np.sqrt(2 / np.pi * block_variance / 200) * np.log(10) / SLOPE_DB
    print(f"the Cramer-Rao bound, for likelihood: {bound:.2%}")


def hetnet_drop(random: np.random.Generator) -> Array:
    """The power over the noise from 21 sectors and 84 pico cells, at each of 630 users."""
    users = scatter(random, 1, 630, 35)[:, None]
    macro, pico = wrap(users - sites(1), 1), wrap(users - scatter(random, 1, 84, 75), 1)
    site_db = 8 * random.standard_normal(macro.shape) - 128.1 - 37.6 * np.log10(abs(macro) / 1000)
    macro_dbm = 46 + 14 - sector_loss_db(macro, 32, 15, 10, 25) + site_db[..., None]
    pico_loss_db = 140.7 + 36.7 * np.log10(np.maximum(abs(pico), 10) / 1000)
    pico_dbm = 30 + 5 + 10 * random.standard_normal(pico.shape) - pico_loss_db
    wall_db, noise_dbm = 20, -174 + 70 + 9
    return np.asarray(
        10 ** ((np.hstack([macro_dbm.reshape(630, 21), pico_dbm]) - wall_db - noise_dbm) / 10)
    )


def mean_rate(signal: Array, others: Array) -> Array:
    """The mean of 0.6 log2(1 + SINR), from -10 dB and up to 4.4, under Rayleigh fading."""
    edges = np.linspace(0.6 * np.log2(1.1), 4.4, 41)
    rates = np.append(edges[0], (edges[1:] + edges[:-1]) / 2)
    levels = (2 ** (rates / 0.6) - 1) / signal[:, None]
    above = np.exp(-levels) / np.prod(1 + levels[..., None] * others[:, None, :], axis=2)
    return np.asarray(above @ np.diff(edges, prepend=0))


def hetnet(drops: int = 100) -> None:
    """HetnetTest: scenarios/hetnet/hetnet.yaml, where a cell's users get equal shares of its time."""
    is_pico = np.arange(105) >= 21
    for bias_db, blank in ((0, 0.0), (12, 0.0), (12, 0.25)):
        random = np.random.default_rng(1)
        shares, bitrates = [], []
        for _ in range(drops):
            snr = hetnet_drop(random)
            cell = (snr * 10 ** (bias_db * is_pico / 10)).argmax(axis=1)
            load = np.bincount(cell, minlength=105)
            signal = snr[np.arange(630), cell]
            others = snr * (load > 0) * (np.arange(105) != cell[:, None])
            rate = (1 - blank) * mean_rate(signal, others)
            if blank:
                rate += blank * is_pico[cell] * mean_rate(signal, others[:, is_pico])
            shares.append(is_pico[cell].mean())
            bitrates.append(10 * rate / load[cell])
        edge, median, top = np.percentile(bitrates, [5, 50, 95])
        print(
            f"bias {bias_db} dB, blank {blank}: {np.mean(shares):.1%} on small cells;"
            f" percentiles 5, 50, 95: {edge:.3f}, {median:.3f}, {top:.2f} Mbit/s"
        )


if __name__ == "__main__":
    PARTS: dict[str, Callable[[], None]] = {
        "outage": outage,
        "peaks": peaks,
        "estimators": estimators,
        "hetnet": hetnet,
    }
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
