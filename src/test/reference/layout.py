"""The hexagonal network that the reference models share. A place is a complex number, in metres."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Places = NDArray[np.complex128]

SPACING_METRES = 500
TURNS = np.exp(1j * np.pi / 3 * np.arange(6))


def sites(rings: int) -> Places:
    """A site in the middle, and so many rings of sites around it."""
    around = [(r + k * TURNS[2]) * TURNS for r in range(1, rings + 1) for k in range(r)]
    return np.asarray(SPACING_METRES * np.append(0, around))


def scatter(random: np.random.Generator, rings: int, count: int, beyond_metres: float) -> Places:
    """Places that are uniform in the sites' hexagons, with equally many in each."""
    x, y = random.uniform(-289, 289, (2, 4 * count))
    spots = x + 1j * y
    inside = (spots[:, None] / TURNS).real.max(axis=1) < SPACING_METRES / 2
    kept = spots[inside & (abs(spots) > beyond_metres)]
    return np.asarray(kept[:count] + np.resize(sites(rings), count))


def wrap(offsets: Places, rings: int) -> Places:
    """Turns each offset from a cell into that from the cell's nearest copy."""
    period = SPACING_METRES * (rings + 1 + rings * TURNS[1])
    while True:
        before = offsets
        for step in period * TURNS[:3]:
            offsets = offsets - step * np.round((offsets * (1 / step)).real)
        if np.array_equal(before, offsets):
            return offsets


def sector_loss_db(
    offsets: Places, height_metres: float, tilt_deg: float, beam_deg: float, most_db: float
) -> Array:
    """TR 36.814's pattern below its peak, toward users 1.5 m high. The last axis is the sector."""
    azimuth = (np.angle(offsets, deg=True)[..., None] - [0, 120, 240] + 180) % 360 - 180
    below = np.degrees(np.arctan2(height_metres - 1.5, abs(offsets)))[..., None]
    vertical_db = np.minimum(12 * ((below - tilt_deg) / beam_deg) ** 2, 20)
    return np.asarray(np.minimum(12 * (azimuth / 70) ** 2 + vertical_db, most_db))
