"""One Stirlab process, and the lines of JSON to and from it."""

from __future__ import annotations

import collections
import contextlib
import io
import itertools
import json
import os
import queue
import secrets
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any, Dict, Iterator, Optional, Sequence, cast

from ._errors import StirlabError

Message = Dict[str, Any]

_PATIENCE_SECONDS = 5
# Windows delivers Ctrl-C only between waits.
_WAIT_SECONDS = 0.2


def launcher() -> list[str]:
    """The command that starts the Stirlab in this package, or the one in STIRLAB_HOME."""
    home = Path(os.environ.get("STIRLAB_HOME") or Path(__file__).with_name("program"))
    script = home / "bin" / ("stirlab.cmd" if sys.platform == "win32" else "stirlab")
    if not script.is_file():
        raise StirlabError(
            f"{script} is missing: install this package with pip,"
            " or point STIRLAB_HOME at an unpacked Stirlab"
        )
    return [str(script)] if sys.platform == "win32" else ["/bin/sh", str(script)]


class Process:
    """It ends when its input does, so it cannot outlive Python. Thread-safe."""

    def __init__(self, options: Sequence[str]) -> None:
        # In a group of its own, so that Ctrl-C reaches Python alone.
        self._child = subprocess.Popen(
            [*launcher(), "serve", "--stdio", *options],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._input = cast(io.FileIO, self._child.stdin)
        # A result may outlive its process, and its id must not then name another's.
        self._ids = itertools.count(secrets.randbits(50))
        self._inboxes: dict[int, queue.SimpleQueue[Optional[Message]]] = {}
        self._writing = threading.Lock()
        self._line_is_open = False
        self._has_ended = False
        self._has_answered = False
        self._last_words: collections.deque[str] = collections.deque(maxlen=10)
        self._listener = threading.Thread(target=self._relay_errors, daemon=True)
        self._listener.start()
        threading.Thread(target=self._deliver, daemon=True).start()

    def is_alive(self) -> bool:
        return not self._has_ended and self._child.poll() is None

    @contextlib.contextmanager
    def call(self, request: Message) -> Iterator[Iterator[Message]]:
        """Gives the messages that answer a request. Leaving by an exception cancels the work."""
        number = next(self._ids)
        inbox = self._inboxes[number] = queue.SimpleQueue()
        try:
            self.send({"id": number, **request})
            yield self._messages(inbox)
        except BaseException:
            self.send({"id": number, "cancel": True})
            raise
        finally:
            del self._inboxes[number]

    def send(self, message: Message) -> None:
        line = json.dumps(message, allow_nan=False).encode() + b"\n"
        # If the process has gone, each call hears of it from the other stream.
        with self._writing, contextlib.suppress(OSError, ValueError):
            # Ctrl-C may have cut the last line short.
            rest = memoryview(b"\n" + line if self._line_is_open else line)
            self._line_is_open = True
            while rest:
                written = self._input.write(rest)
                rest = rest[written:]
            self._line_is_open = False

    def _messages(self, inbox: queue.SimpleQueue[Optional[Message]]) -> Iterator[Message]:
        while not (self._has_ended and inbox.empty()):
            try:
                message = inbox.get(timeout=_WAIT_SECONDS)
            except queue.Empty:
                continue
            if message is not None:
                yield message
        self._listener.join(1)
        what = (
            "stopped during this call, and the next call starts it again"
            if self._has_answered
            else "stopped before its first answer"
        )
        raise StirlabError(
            "\n".join([f"Stirlab {what} (status {self._child.poll()})", *self._last_words])
        )

    def _deliver(self) -> None:
        try:
            with io.BufferedReader(cast(io.FileIO, self._child.stdout), 1 << 16) as lines:
                for line in lines:
                    self._route(line)
        finally:
            self.close()
            self._has_ended = True
            for inbox in list(self._inboxes.values()):
                inbox.put(None)

    def _route(self, line: bytes) -> None:
        try:
            message = json.loads(line)
            inbox = self._inboxes.get(message.get("id"))
        except (ValueError, AttributeError):
            # Java itself prints here when it cannot start, or crashes.
            self._last_words.append(line[:500].decode(errors="replace").rstrip())
            return
        self._has_answered = True
        if inbox is not None:
            inbox.put(message)

    def _relay_errors(self) -> None:
        with io.BufferedReader(cast(io.FileIO, self._child.stderr)) as lines:
            for line in lines:
                text = line.decode(errors="replace").rstrip()
                self._last_words.append(text)
                # The pipe must be drained even when Python's own stream is closed.
                with contextlib.suppress(OSError, ValueError):
                    print(text, file=sys.stderr)

    def release(self) -> None:
        """Lets go of its input, which ends it unless a parent of this Python holds that too."""
        self._input.close()

    def close(self) -> None:
        self.release()
        try:
            self._child.wait(_PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            self._child.kill()
            self._child.wait()
