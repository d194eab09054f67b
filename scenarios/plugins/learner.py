from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

from hetsim import Backhaul, Opportunity, OutageTarget, Parameter, Policy


@dataclass
class Level:
    """The sums of what one power has brought."""

    blocks: int = 0
    rate: float = 0.0
    outage: float = 0.0

    def reward(self, price: float) -> float:
        return (self.rate - price * self.outage) / self.blocks


class Learner(Policy, Backhaul):
    """Learns the power with the best reward: its users' rate less a price on the macro user's outage.

    It is an epsilon-greedy bandit over powers from the blind one up, and needs no estimate. The
    price is a Lagrange multiplier. It falls while the outage is below the target and rises while it
    is above, so the mean outage is below the target whenever the price is below its start.
    """

    name = "learner"
    outage = OutageTarget.OUTAGE
    step = Parameter.number("dB", "The distance between powers.", default="4 dB", within=(0.1, 20))
    explore = Parameter.share("How often it tries a power beside the best.", default="20 %")
    pace = Parameter.number("", "How fast the price moves.", default=0.1, within=(0, 1))

    def __init__(self) -> None:
        self.levels: dict[int, Level] = defaultdict(Level)
        self.price = 1000.0  # In bit/s/Hz for an outage of 100 %: it starts out careful.
        self.tried: dict[int, int] = {}  # The level in use, by channel.
        self.harm: dict[int, float] = {}  # The worst outage since then, by channel.
        self.decided: dict[int, float] = {}

    def receive_outcome(self, user: str, channel: int, sinr_db: float, outage: float) -> None:
        self.harm[channel] = max(outage, self.harm.get(channel, 0.0))

    def power_dbm(self, now: Opportunity) -> float:
        channel = now.channel
        least_dbm = now.blind_power_dbm(OutageTarget(self.outage))
        # A macro cell that schedules by subblock makes it decide more than once in a block.
        if self.decided.get(channel) != now.seconds:
            self.decided[channel] = now.seconds
            harm = self.harm.pop(channel, None)
            if harm is not None and now.feedback:
                rate = sum(report.rate_bits_per_hz for report in now.feedback)
                self.learn(self.levels[self.tried[channel]], rate, harm)
            top = max(0, math.ceil((now.max_power_dbm - least_dbm) / self.step))
            self.tried[channel] = min(top, self.choose(now.random.uniform()))
        return min(now.max_power_dbm, least_dbm + self.tried[channel] * self.step)

    def learn(self, level: Level, rate: float, outage: float) -> None:
        level.blocks += 1
        level.rate += rate
        level.outage += outage
        self.price = max(0.01, min(1e9, self.price * math.exp(self.pace * (outage - self.outage))))

    def choose(self, lot: float) -> int:
        best = max(self.levels, key=lambda each: self.levels[each].reward(self.price), default=0)
        if lot >= self.explore:
            return best
        return best + 1 if lot < self.explore / 2 else max(0, best - 1)
