"""Columns of numbers, and tables for people to read."""

from __future__ import annotations

import array
import base64
import difflib
import functools
import html
import importlib
import sys
from typing import Any, Dict, Iterator, Mapping, Sequence, TypeVar

from ._errors import StirlabError

Item = TypeVar("Item")
Rows = Sequence[Sequence[str]]


class Keyed(Dict[str, Item]):
    """A dict that also takes a dotted key's last words, and names its keys when it lacks one."""

    def __missing__(self, key: str) -> Item:
        endings = [each for each in self if each.endswith(f".{key}")]
        if len(endings) == 1:
            return self[endings[0]]
        near = difflib.get_close_matches(str(key), self, 1, 0.8)
        remedy = f"did you mean {near[0]}?" if near else f"there are: {', '.join(self) or 'none'}"
        raise KeyError(f"no {key} here; {remedy}")


@functools.lru_cache(maxsize=None)
def _optional(module: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        return None


def as_array(numbers: Sequence[float]) -> Any:
    """NumPy's array if NumPy is installed, and otherwise the standard library's."""
    numpy = _optional("numpy")
    return array.array("d", numbers) if numpy is None else numpy.array(numbers, dtype=float)


def data_frame(data: Any, units: Mapping[str, str], index: Sequence[str] | None = None) -> Any:
    try:
        pandas = importlib.import_module("pandas")
    except ImportError:
        raise StirlabError("to_pandas needs pandas: pip install pandas") from None
    frame = pandas.DataFrame(data, index=index)
    frame.attrs["units"] = dict(units)
    return frame


class Table(Mapping[str, Any]):
    """Columns by name, in SI. One of numbers is an array, with NaN in its gaps; any other a list.

    units: each column's SI unit.
    """

    def __init__(self, columns: Sequence[Mapping[str, Any]], shown: Rows = ()) -> None:
        self._columns = Keyed({column["name"]: _cells(column) for column in columns})
        self._shown = shown
        self.units: dict[str, str] = Keyed({column["name"]: column["unit"] for column in columns})

    def __getitem__(self, name: str) -> Any:
        return self._columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    @property
    def size(self) -> int:
        """The number of rows."""
        return len(next(iter(self._columns.values()), ()))

    def to_pandas(self) -> Any:
        """A DataFrame, with the units in its attrs."""
        return data_frame({name: list(cells) for name, cells in self._columns.items()}, self.units)

    def _rows(self) -> Rows:
        if not self._shown:
            return [[f"{self.size} rows of", "unit"], *self.units.items()]
        if len(self._shown) > self.size:
            return self._shown
        half = (len(self._shown) + 1) // 2
        gap = [f"… {self.size} rows", *["…"] * (len(self._shown[0]) - 1)]
        return [*self._shown[:half], gap, *self._shown[half:]]

    def __repr__(self) -> str:
        return as_text(self._rows())

    def _repr_html_(self) -> str:
        return as_html(self._rows())


def _cells(column: Mapping[str, Any]) -> Any:
    if "cells" in column:
        return column["cells"]
    numbers = array.array("d", base64.b64decode(column["doubles"]))
    if sys.byteorder == "big":
        numbers.byteswap()
    return as_array(numbers)


def as_text(rows: Rows) -> str:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join(
        "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip()
        for row in rows
    )


def as_html(rows: Rows) -> str:
    def line(tag: str, row: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in row) + "</tr>"

    body = "".join(line("td", row) for row in rows[1:])
    return f"<table><thead>{line('th', rows[0])}</thead><tbody>{body}</tbody></table>"
