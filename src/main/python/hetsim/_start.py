"""The first code that the interpreter runs. It comes over standard input, as the module does.

The process splits in two. The child runs the plugin. The parent only waits, and ends the child when
hetsim's pipe closes or hetsim sends SIGTERM. The child could not see to that itself: a plugin that
is stuck in compiled code lets no other thread of its process run.
"""

from __future__ import annotations

import contextlib
import importlib
import importlib.machinery
import json
import os
import select
import signal
import sys
import time
from types import ModuleType
from typing import Any

GRACE_SECONDS = 1.0


class Importer:
    """Imports the hetsim package from its sources in memory."""

    def __init__(self, sources: dict[str, str]) -> None:
        self.sources = sources

    def find_spec(self, name: str, *_: object) -> importlib.machinery.ModuleSpec | None:
        if name not in self.sources:
            return None
        loader: Any = self
        return importlib.machinery.ModuleSpec(name, loader, is_package="." not in name)

    def create_module(self, _: object) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        exec(compile(self.sources[name], f"<{name}>", "exec"), vars(module))


def supervise(child: int) -> int:
    """Waits until the child has ended, ends what it started, and returns its status as a shell would."""
    deadline = float("inf")

    def terminate(*_: object) -> None:
        nonlocal deadline
        deadline = min(deadline, time.monotonic() + GRACE_SECONDS)
        with contextlib.suppress(ProcessLookupError):
            os.kill(child, signal.SIGTERM)

    signal.signal(signal.SIGTERM, terminate)
    os.close(1)
    hang_up = select.poll()
    hang_up.register(0, select.POLLHUP)
    while True:
        if time.monotonic() > deadline:
            os.kill(child, signal.SIGKILL)
        ended, status = os.waitpid(child, os.WNOHANG)
        if ended:
            with contextlib.suppress(OSError):
                os.killpg(child, signal.SIGKILL)
            return 128 + os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)
        if hang_up.poll(50):
            deadline = min(deadline, time.monotonic() + GRACE_SECONDS)
            time.sleep(0.002)


def main() -> None:
    # Ctrl-C is hetsim's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sources = json.loads(sys.stdin.buffer.readline())
    if hasattr(os, "fork") and hasattr(select, "poll"):
        # A signal to hetsim's process group must not end the parent before the child.
        with contextlib.suppress(OSError):
            os.setsid()
        child = os.fork()
        if child:
            os._exit(supervise(child))
        os.setpgid(0, 0)
    sys.meta_path.insert(0, Importer(sources))
    importlib.import_module("hetsim._host").serve()


if __name__ == "__main__":
    main()
