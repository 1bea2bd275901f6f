"""What can go wrong."""

from __future__ import annotations

import re
from typing import Any, Mapping, NamedTuple, Sequence


class Problem(NamedTuple):
    """One fault in the input. The line is 0 where there is none."""

    file: str
    line: int
    key: str
    message: str


class StirlabError(Exception):
    """Stirlab could not do what was asked."""


class InputError(StirlabError, ValueError):
    """Bad input. The message has the place and the remedy of each of the problems."""

    def __init__(self, message: str, problems: Sequence[Problem] = ()) -> None:
        super().__init__(message)
        self.problems = list(problems)

    @property
    def key(self) -> str:
        """The first key at fault, or else the argument."""
        return next((problem.key or problem.file for problem in self.problems), "")


class NotApplicable(InputError):
    """A model cannot use this engine. Raise it in your own function, which is then skipped."""

    def __init__(self, key: str, reason: str) -> None:
        super().__init__(f"{key}: {reason}", [Problem("", 0, key, reason)])

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.key, self.problems[0].message)


class SolveError(StirlabError):
    """The input was good, but a model or a search found no answer."""


class StirlabWarning(UserWarning):
    """A reason to doubt a result, such as a value outside a correlation's range."""


def fault(key: str, message: str) -> InputError:
    return InputError(f"{key}: {message}", [Problem("", 0, key, message)])


def refusal(status: int, answer: Mapping[str, Any]) -> StirlabError:
    """The exception for an answer whose status, as in HTTP, is not 200."""
    message = _as_given(answer["error"])
    if "problems" in answer or status == 400:
        return InputError(
            message,
            [
                Problem(
                    _as_given(each["file"]), each["line"], each["key"], _as_given(each["message"])
                )
                for each in answer.get("problems", [])
            ],
        )
    return SolveError(message) if status == 422 else StirlabError(message)


def _as_given(text: str) -> str:
    """In the caller's terms: hold_out for --hold-out, and numbers without the word SI."""
    named = re.sub(r"(?m)^--([a-z-]+)", lambda option: option[1].replace("-", "_"), text)
    return re.sub(r"(?<=\d) SI\b", "", named)
