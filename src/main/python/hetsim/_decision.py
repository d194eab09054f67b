"""One instance of a policy, and the questions that it asks while it decides."""

from __future__ import annotations

import math
from typing import Any

from ._opportunity import Opportunity, Question
from ._policy import Policy
from ._wire import Wire

RECENT = 0xFF
"""One bit for each of the latest decisions, for which a question's use is remembered."""


class Fault(Exception):
    """A slip in a plugin that hetsim finds itself, so that no traceback leads to its line."""

    def __init__(self, what: str, function: object = None) -> None:
        super().__init__(what)
        self.code = getattr(function, "__code__", None)


class Decision:
    """Answers a policy from what came with hetsim's request, or else by asking hetsim."""

    def __init__(self, wire: Wire, known: dict[Question, Any]) -> None:
        self.wire = wire
        self.known = known
        self.asked: dict[Question, Any] = {}
        self.over = False

    def ask(self, question: Question) -> Any:
        if self.over or question not in self.known:
            self.known[question] = self.exchange("ask", question)
        answer = self.asked[question] = self.known[question]
        return answer

    def draw(self, question: Question) -> Any:
        return self.exchange("draw", question)

    def exchange(self, verb: str, question: Question) -> Any:
        if self.over:
            raise RuntimeError("this 'now' is of an earlier decision; keep its values instead")
        self.wire.send(verb, *question)
        reply = self.wire.receive()
        if reply is None:
            raise SystemExit
        if reply[0] == "refused":
            raise ValueError(reply[1])
        return reply[1]


class Instance:
    """A policy with its habits.

    A trip through the pipes costs more than most decisions. So hetsim sends with each request the
    answers to those questions that came up at least twice in the latest decisions.
    """

    def __init__(self, policy: Policy) -> None:
        self.policy = policy
        self.expected: list[Question] = []
        self.uses: dict[Question, int] = {}

    def decide(self, wire: Wire, answers: list[Any], news: list[list[Any]]) -> None:
        for method, *arguments in news:
            getattr(self.policy, method)(*arguments)
        decision = Decision(wire, dict(zip(self.expected, answers)))
        power = self.policy.power_dbm(Opportunity(decision.ask, decision.draw))
        decision.over = True
        if isinstance(power, bool) or not hasattr(power, "__float__") or math.isnan(power):
            raise Fault(
                f"returned {power!r:.60} from power_dbm(), and not a power or SILENT",
                self.policy.power_dbm,
            )
        wire.send("power", float(power), self.changed_habits(decision.asked))

    def changed_habits(self, asked: dict[Question, Any]) -> list[Question] | None:
        uses = {question: bits << 1 & RECENT for question, bits in self.uses.items() if bits}
        for question in asked:
            uses[question] = uses.get(question, 0) | 1
        self.uses = uses
        expected = [question for question, bits in uses.items() if bits & (bits - 1)]
        if expected == self.expected:
            return None
        self.expected = expected
        return expected
