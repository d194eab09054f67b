"""The two pipes to hetsim, which carry one JSON array on each line."""

from __future__ import annotations

import io
import json
import os
import sys
from typing import Any

GREETING = b"\nhetsim is listening\n"
"""Ends whatever a wrapper script or a site's start-up code has printed."""


class Wire:
    """Takes the standard streams for itself, so that nothing in a plugin can reach the pipes."""

    def __init__(self) -> None:
        sys.stdout.flush()
        self._in = os.fdopen(os.dup(0), "rb")
        self._out = os.fdopen(os.dup(1), "wb")
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)
        if isinstance(sys.stderr, io.TextIOWrapper):
            # Whole lines keep the prints of several interpreters apart.
            sys.stderr.reconfigure(line_buffering=True, write_through=False)
        sys.stdout = sys.stderr
        self._encode = json.JSONEncoder(check_circular=False).encode
        self._decode = json.JSONDecoder().raw_decode
        self._write(GREETING)

    def send(self, *message: object) -> None:
        self._write(self._encode(message).encode() + b"\n")

    def _write(self, line: bytes) -> None:
        try:
            self._out.write(line)
            self._out.flush()
        except BrokenPipeError:
            # hetsim has gone, so there is nobody to tell.
            os._exit(0)

    def receive(self) -> Any:
        """Returns the next message, or None when hetsim has closed the pipe."""
        line = self._in.readline()
        return self._decode(line.decode())[0] if line.endswith(b"\n") else None
