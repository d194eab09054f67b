"""The classes that a policy extends."""

from __future__ import annotations

from ._opportunity import Opportunity

SILENT = float("-inf")
"""The power that stands for not transmitting."""


class Policy:
    """Chooses a small cell's power for each channel and block of its transmit phase.

    Each small cell has an instance of its own in each replication, so state belongs on ``self``.
    The parameters have their values by the time that ``__init__`` runs. The docstring's first
    paragraph is the help that ``hetsim models`` shows.
    """

    name: str
    """What a scenario calls it."""

    uses_uplink: bool = False
    """Whether to listen to the uplink, for ``Opportunity.cross_gain``. Read after ``__init__``."""

    uplink_memory_seconds: float = 0.0
    """Over how much of the latest time to measure the cross gain; 0 for each sensing phase."""

    def power_dbm(self, now: Opportunity) -> float:
        """Returns the power, or ``SILENT``. hetsim limits it to the cell's ``max_power``."""
        raise NotImplementedError


class Backhaul:
    """A second base class for a policy that is told where the macro user is, and how it fared."""

    def receive(self, from_macro_cell_metres: float, from_small_cell_metres: float) -> None:
        """Receives the user's true distances, just before each decision about that user."""

    def receive_outcome(self, user: str, channel: int, sinr_db: float, outage: float) -> None:
        """Receives a macro user's mean SINR and its share of subblocks in outage in the last block."""
