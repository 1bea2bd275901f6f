"""The line that shows how far long work has come."""

from __future__ import annotations

import sys
import time

_QUIET_SECONDS = 1.0


class ProgressLine:
    """One line on standard error, rewritten in place and wiped at the end."""

    def __init__(self, operation: str) -> None:
        self._operation = operation
        self._start = time.monotonic()
        self._shown = ""

    def show(self, share: float, stage: str) -> None:
        text = f"{self._operation}: {int(100 * share):3d} % {stage}".rstrip()
        if text != self._shown and time.monotonic() - self._start >= _QUIET_SECONDS:
            self._write(text)

    def wipe(self) -> None:
        if self._shown:
            self._write("")

    def _write(self, text: str) -> None:
        ending = "" if text else "\r"
        print("\r" + text.ljust(len(self._shown)), end=ending, file=sys.stderr, flush=True)
        self._shown = text
