"""Python's values, as the text that Stirlab reads from files and options."""

from __future__ import annotations

import csv
import io
import json
import numbers
import os
import re
from typing import Any, Iterable, Mapping, Union

from ._errors import fault

FilePath = Union[str, "os.PathLike[str]"]
File = Union[FilePath, Mapping[str, Any]]
Quantity = Union[float, str]
Names = Union[str, Iterable[str]]

_BARE_NUMBER = r"\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?\s*"
_TEXT_KEYS = {"format", "name"}
_TABLE_NAME = "measurements.csv"


def quantity(key: str, value: Any) -> str:
    """A single value. A number gets the word SI, which stands for its key's own unit."""
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    if getattr(value, "shape", None) == () and not hasattr(value, "units"):
        value = value.item()
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, numbers.Real):
        raise fault(key, f'is a {type(value).__name__}; give a number in SI, or text like "5 mm"')
    digits = str(value) if isinstance(value, int) else repr(float(value))
    return digits if key.rpartition(".")[2] in _TEXT_KEYS else digits + " SI"


def _is_list(value: object) -> bool:
    return (
        isinstance(value, Iterable)
        and not isinstance(value, (str, bytes, Mapping))
        and getattr(value, "shape", None) != ()
    )


def _yaml(key: str, value: Any, indent: str | None) -> str:
    """With no indent, all on one line."""
    if isinstance(value, Mapping):
        deeper = None if indent is None else indent + "  "
        entries = [
            _scalar(str(name)) + ": " + _yaml(f"{key}.{name}".lstrip("."), item, deeper)
            for name, item in value.items()
            if item is not None
        ]
        if indent is None or not entries:
            return "{" + ", ".join(entries) + "}"
        return "".join(f"\n{indent}{entry}" for entry in entries).replace(": \n", ":\n")
    if _is_list(value):
        items = [_yaml(f"{key}.{row}", item, None) for row, item in enumerate(value, 1)]
        return "[" + ", ".join(items) + "]"
    return _scalar(quantity(key, value))


def _scalar(text: str) -> str:
    is_plain = re.fullmatch(r"-?\w([\w ./%+-]*[\w%])?", text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def document(
    file: File, changes: Mapping[str, Any] | None = None, weather: FilePath | None = None
) -> dict[str, Any]:
    """The keys of a request that name an engine or a plant."""
    if isinstance(file, Mapping):
        keys: dict[str, Any] = {"file": "dict", "text": _yaml("", file, "").lstrip() + "\n"}
    else:
        keys = {"file": path("file", file)}
    if changes is not None:
        keys["set"] = {key: _change(key, value) for key, value in _mapping("set", changes).items()}
    if weather is not None:
        keys["weather"] = path("weather", weather)
    return keys


def _change(key: str, value: Any) -> str:
    if value is None:
        return ""
    is_nested = isinstance(value, Mapping) or _is_list(value)
    return _yaml(key, value, None) if is_nested else quantity(key, value)


def _mapping(argument: str, value: object) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise fault(argument, 'must be a dict by key, such as {"speed": "1500 rpm"}')
    return value


def path(argument: str, value: object) -> str:
    if not isinstance(value, (str, os.PathLike)):
        raise fault(argument, f"is a {type(value).__name__}; give a path or an example's name")
    return os.path.expanduser(str(os.fspath(value)))


def names(given: Any) -> list[str]:
    """One name or path, or several."""
    if given is None:
        return []
    return [name(each) for each in (given if _is_list(given) else [given])]


def name(given: Any) -> str:
    """A decorated function stands for its id."""
    return str(getattr(given, "stirlab_id", given))


def pairs(argument: str, given: Mapping[str, Quantity] | Names | None) -> list[str]:
    """As KEY=VALUE."""
    if not isinstance(given, Mapping):
        return names(given)
    return [f"{key}={quantity(f'{argument}.{key}', value)}" for key, value in given.items()]


def variations(vary: Mapping[str, Any] | Names | None, as_bounds: bool) -> list[str]:
    """As KEY=A;B;C, or as KEY=FROM:TO. Text is in the command's own form already."""
    if not isinstance(vary, Mapping):
        return names(vary)
    return [_variation(key, values, as_bounds) for key, values in vary.items()]


def _variation(key: str, values: Any, as_bounds: bool) -> str:
    if values is None:
        return key
    if isinstance(values, str):
        bare_range = f"^{_BARE_NUMBER}:{_BARE_NUMBER}(?=:|$)"
        return key + "=" + re.sub(bare_range, r"\g<0> SI", values)
    items = [quantity(key, value) for value in (values if _is_list(values) else [values])]
    if as_bounds and len(items) != 2:
        raise fault(key, f"has {len(items)} values; give its two bounds, as (lowest, highest)")
    return key + "=" + (":" if as_bounds else ";").join(items)


def requirements(bounds: Names | None) -> list[str]:
    return [re.sub(f"[<>=≤≥]{_BARE_NUMBER}$", r"\g<0> SI", bound) for bound in names(bounds)]


def measurements(table: Any) -> dict[str, Any]:
    """The keys of a request for a file of measurements, or for columns by their headings."""
    if not hasattr(table, "items"):
        return {"measurements": path("measurements", table)}
    columns = {str(heading): list(cells) for heading, cells in table.items()}
    if len({len(cells) for cells in columns.values()}) != 1:
        raise fault("measurements", "needs columns of one length; fill the gaps with None")
    text = io.StringIO()
    rows = csv.writer(text)
    rows.writerow(_heading(heading, cells) for heading, cells in columns.items())
    rows.writerows(map(_cell, row) for row in zip(*columns.values()))
    return {"measurements": _TABLE_NAME, "texts": {_TABLE_NAME: text.getvalue()}}


def _heading(heading: str, cells: list[Any]) -> str:
    return heading if any(isinstance(cell, str) for cell in cells) else heading + " [SI]"


def _cell(value: object) -> str:
    text = str(value)
    return "" if text in {"None", "nan", "<NA>"} else text
