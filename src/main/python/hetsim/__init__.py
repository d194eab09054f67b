"""What a policy in Python imports. hetsim supplies this module when it runs ``--plugin FILE.py``."""

from ._opportunity import CrossGain, Estimate, Feedback, Opportunity, OutageTarget, RandomStream
from ._parameter import Parameter, Point
from ._policy import SILENT, Backhaul, Policy

__all__ = [
    "SILENT",
    "Backhaul",
    "CrossGain",
    "Estimate",
    "Feedback",
    "Opportunity",
    "OutageTarget",
    "Parameter",
    "Point",
    "Policy",
    "RandomStream",
]
