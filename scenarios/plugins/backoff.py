from hetsim import Opportunity, OutageTarget, Parameter, Policy


class Backoff(Policy):
    """Stays a margin below the outage-target power, but never below the blind one."""

    name = "backoff"
    outage = OutageTarget.OUTAGE
    margin = Parameter.number("dB", "How far to back off.", default="3 dB")

    def __init__(self) -> None:
        self.target = OutageTarget(self.outage)

    def power_dbm(self, now: Opportunity) -> float:
        return max(now.blind_power_dbm(self.target), now.ring_power_dbm(self.target) - self.margin)
