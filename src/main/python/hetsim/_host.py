"""Loads a plugin and serves hetsim's requests. Each request gets one last reply, or "failed"."""

from __future__ import annotations

import faulthandler
import inspect
import linecache
import math
import os
import signal
import sys
import traceback
from types import FrameType, ModuleType
from typing import Any

from ._decision import Fault, Instance
from ._parameter import Parameter, Point
from ._policy import Backhaul, Policy
from ._wire import Wire

MODULE = "hetsim_plugin"


def parameters(model: type[Policy]) -> dict[str, Parameter[Any]]:
    """Returns a policy's parameters by attribute, with those that it inherits."""
    members: dict[str, object] = {}
    for base in reversed(model.__mro__):
        members.update(vars(base))
    return {key: value for key, value in members.items() if isinstance(value, Parameter)}


def declaration(model: type[Policy]) -> dict[str, object]:
    if not isinstance(model.name, str):
        raise Fault(f"gives {model.__name__} a name that is not text", model.power_dbm)
    if model.power_dbm is Policy.power_dbm:
        raise Fault(f"has no method power_dbm(self, now) in {model.__name__}")
    try:
        inspect.signature(model.__init__).bind(None)
    except TypeError:
        raise Fault(
            f"has an __init__ in {model.__name__} that takes arguments; read parameters from self",
            model.__init__,
        ) from None
    backhaul = issubclass(model, Backhaul)
    if not backhaul and hasattr(model, "receive_outcome"):
        raise Fault(
            f"is told no outcome unless {model.__name__} extends Backhaul too",
            getattr(model, "receive_outcome"),
        )
    summary = inspect.cleandoc(model.__doc__ or "A policy in Python.").split("\n\n")[0]
    return {
        "name": model.name,
        "help": " ".join(summary.split()),
        "backhaul": backhaul,
        "parameters": [{**each.facts, "name": key} for key, each in parameters(model).items()],
    }


def generator_state() -> object:
    """Returns the state of the standard library's shared generator, or None if it is not loaded."""
    module = sys.modules.get("random")
    return None if module is None else module.getstate()


class Host:
    def __init__(self, wire: Wire) -> None:
        self.wire = wire
        self.path = ""
        self.models: list[type[Policy]] = []
        self.instances: dict[int, Instance] = {}
        self.generator: object = None
        self.warned = False

    def load(self, path: str, source: str) -> None:
        """Runs the text that hetsim read, so that editing the file changes no run under way."""
        self.path = path
        code = compile(source, path, "exec", dont_inherit=True)
        linecache.cache[path] = (len(source), None, source.splitlines(True), path)
        module = sys.modules[MODULE] = ModuleType(MODULE)
        module.__file__ = path
        sys.argv = [path]
        exec(code, vars(module))
        classes = dict.fromkeys(each for each in vars(module).values() if isinstance(each, type))
        self.models = [
            each
            for each in classes
            if issubclass(each, Policy) and each.__module__ == MODULE and "name" in vars(each)
        ]
        self.generator = generator_state()
        self.wire.send("models", [declaration(model) for model in self.models])

    def make(self, key: int, index: int, values: list[Any]) -> None:
        model = self.models[index]
        policy = model.__new__(model)
        for (name, parameter), value in zip(parameters(model).items(), values):
            is_point = parameter.facts["kind"] == "point" and value is not None
            vars(policy)[name] = Point(*value) if is_point else value
        model.__init__(policy)
        uplink, memory = policy.uses_uplink, policy.uplink_memory_seconds
        if not isinstance(uplink, bool):
            raise Fault("has a uses_uplink that is not True or False", uplink)
        if not hasattr(memory, "__float__") or not 0 <= memory < math.inf:
            raise Fault("has an uplink_memory_seconds that is not a number from 0 up", memory)
        self.instances[key] = Instance(policy)
        self.wire.send("made", uplink, float(memory))

    def decide(self, key: int, answers: list[Any], news: list[list[Any]]) -> None:
        self.instances[key].decide(self.wire, answers, news)

    def free(self, key: int) -> None:
        del self.instances[key]
        before, self.generator = self.generator, generator_state()
        if before not in (None, self.generator) and not self.warned:
            self.warned = True
            print(
                f"warning: {self.path} draws from Python's module random, so its results will not"
                " repeat. Draw from now.random."
            )
        self.wire.send("freed")

    def line(self, frames: traceback.StackSummary) -> int:
        """Returns the innermost line that is the plugin's own, or 0."""
        return next((at.lineno or 0 for at in reversed(frames) if at.filename == self.path), 0)

    def failed(self, error: BaseException) -> None:
        line = self.line(traceback.extract_tb(error.__traceback__))
        what = f"raised {type(error).__name__}: {error}".rstrip(": ")
        if isinstance(error, Fault):
            own = error.code is not None and error.code.co_filename == self.path
            line, what = getattr(error.code, "co_firstlineno") if own else 0, str(error)
        elif isinstance(error, SyntaxError) and error.filename == self.path:
            line, what = error.lineno or 0, f"has a syntax error: {error.msg}"
        elif isinstance(error, ModuleNotFoundError):
            what += f" ({sys.executable} does not look in the plugin's folder)"
        self.wire.send("failed", line, " ".join(what.split()), traceback.format_exc())

    def stopped(self, _: int, frame: FrameType | None) -> None:
        """Says where the plugin was when hetsim gave up waiting."""
        try:
            frames = traceback.extract_stack(frame)
            self.wire.send("stopped", self.line(frames), "", "".join(frames.format()))
            sys.stderr.flush()
        finally:
            os._exit(128 + signal.SIGTERM)


def serve() -> None:
    host = Host(Wire())
    faulthandler.enable()
    signal.signal(signal.SIGTERM, host.stopped)
    while (request := host.wire.receive()) is not None:
        try:
            getattr(host, request[0])(*request[1:])
        except BaseException as error:  # Even sys.exit() in a plugin is an error to report.
            host.failed(error)
