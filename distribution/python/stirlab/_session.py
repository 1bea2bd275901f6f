"""The process that every thread shares, and one call's conversation with it."""

from __future__ import annotations

import atexit
import os
import threading
from typing import Callable, Mapping, NamedTuple, Protocol, Sequence

from . import _arguments
from ._errors import refusal
from ._process import Message, Process
from ._progress import ProgressLine

_lock = threading.Lock()
_process: Process | None = None
_options: list[str] = []
_progress: bool | Callable[[float, str], object] = True


class Responder(Protocol):
    """One of the user's functions, for the length of a call."""

    description: str
    error: Exception | None

    def reply(self, line: str) -> Message:
        """Answers a line of the protocol that external plugins speak."""


class Answer(NamedTuple):
    id: int
    content: Message
    cause: Exception | None
    """What one of the user's functions raised along the way."""


def configure(
    *,
    plugins: _arguments.FilePath | Sequence[_arguments.FilePath] = (),
    time_limit: _arguments.Quantity | None = None,
    progress: bool | Callable[[float, str], object] = True,
) -> None:
    """Sets all three of these for later calls. A change to the first two restarts Stirlab.

    plugins: folders to load plugins from, in place of the usual ones.
    time_limit: how long a plugin or a function may take for one point; 30 s by default.
    progress: False for silence, or a function of the share that is done and the stage.
    """
    global _options, _progress
    options = [f"--plugins={os.path.abspath(folder)}" for folder in _arguments.names(plugins)]
    if time_limit is not None:
        options.append("--time-limit=" + _arguments.quantity("time_limit", time_limit))
    _progress = progress
    if options != _options:
        _options = options
        close()


def close() -> None:
    """Ends the Stirlab process, as the end of Python does. The next call starts another."""
    global _process
    with _lock:
        process, _process = _process, None
    if process is not None:
        process.close()


def _running() -> Process:
    global _process
    with _lock:
        if _process is None or not _process.is_alive():
            _process = Process(_options)
        return _process


def ask(operation: str, query: Message, functions: Mapping[str, Responder]) -> Answer:
    """The functions are called on this thread, so their prints and tracebacks are the caller's."""
    request = {
        "operation": operation,
        "folder": os.getcwd(),
        "query": {key: value for key, value in query.items() if value is not None},
        "functions": {name: function.description for name, function in functions.items()},
    }
    process = _running()
    line = ProgressLine(operation)
    try:
        with process.call(request) as messages:
            while "status" not in (message := next(messages)):
                if "function" in message:
                    reply = functions[message["function"]].reply(message["line"])
                    process.send({"id": message["id"], "reply": reply})
                elif _progress:
                    show = _progress if callable(_progress) else line.show
                    show(message["progress"], message["stage"])
    finally:
        line.wipe()
    cause = next((function.error for function in functions.values() if function.error), None)
    if message["status"] != 200:
        raise refusal(message["status"], message["answer"]) from cause
    return Answer(message["id"], message["answer"], cause)


def _leave_to_parent() -> None:
    """A forked child would mix its lines with its parent's, and keep their Stirlab alive."""
    global _lock, _process
    _lock = threading.Lock()
    if _process is not None:
        _process.release()
    _process = None


atexit.register(close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_parent)
