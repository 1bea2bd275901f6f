"""What the commands return."""

from __future__ import annotations

import abc
import functools
import html
from typing import Any, Iterator, Sequence

from . import _arguments, _session
from ._errors import StirlabError
from ._process import Message
from ._session import Answer
from ._tables import Keyed, Rows, Table, as_html, as_text, data_frame


class _Found(abc.ABC):
    """An answer that Stirlab holds for a while, so that its report and files need no new work."""

    def __init__(self, answer: Answer) -> None:
        self._id = answer.id
        self.warnings: list[str] = list(answer.content.get("warnings", []))
        self.files: dict[str, str] = Keyed(
            {file["name"]: file["text"] for file in answer.content.get("files", [])}
        )

    def save(self, path: _arguments.FilePath) -> None:
        """Writes what the name's ending asks for.

        .html is the report, .csv the table, .mat a sweep's grid, and .yaml the file that a study
        found. A name with no ending is a folder for the files of a design.
        """
        _session.ask("save", {"of": self._id, "path": _arguments.path("path", path)}, {})

    @abc.abstractmethod
    def _parts(self) -> list[str | Rows]:
        """Sentences and tables, in the order in which they are read."""

    def __repr__(self) -> str:
        return "\n\n".join(
            part if isinstance(part, str) else as_text(part) for part in self._parts() if part
        )

    def _repr_html_(self) -> str:
        # Where scripts may not run, the table is all that shows.
        table = "".join(
            f"<p>{html.escape(part)}</p>" if isinstance(part, str) else as_html(part)
            for part in self._parts()
            if part
        )
        try:
            report = _session.ask("report", {"of": self._id}, {}).content["text"]
        except StirlabError as error:
            return f"{table}<p>No plots: {html.escape(str(error))}</p>"
        return (
            f'{table}<iframe title="Plots" name="plots" sandbox="allow-scripts"'
            ' style="width: 100%; height: 760px; border: 0; background: white"'
            f' srcdoc="{html.escape(report)}"></iframe>'
        )


class Result(_Found):
    """One model's answer for an engine or a plant, in SI.

    status: ok, or in a comparison also skipped or failed, with a reason.
    values: the results by key, with each loss as NAME-loss or NAME-heat-loss; see also units.
    sizes: a plant's, by key.
    """

    def __init__(self, answer: Answer, content: Message) -> None:
        super().__init__(answer)
        self._content = content
        self.name: str = content.get("name", "")
        self.model: str = content["model"]
        self.label: str = content["label"]
        self.status: str = content["status"]
        self.reason: str = content.get("reason", "")
        self.warnings += [each for each in content.get("warnings", []) if each not in self.warnings]
        self.sizes: dict[str, float] = Keyed(content.get("sizes", {}))
        self.values: dict[str, float] = Keyed(content.get("values", {}))
        for loss in content.get("losses", []):
            ending = "-heat-loss" if loss["effect"] == "heat" else "-loss"
            self.values[loss["name"] + ending] = loss["power"]

    @functools.cached_property
    def units(self) -> dict[str, str]:
        units = {name: unit for name, unit, _, _ in self._content["rows"]}
        return Keyed({name: units.get(name, "W") for name in self.values})

    @functools.cached_property
    def traces(self) -> dict[str, Table]:
        """An engine's cycle; a plant's history, daily and monthly; and any of the model's own."""
        return Keyed({name: Table(columns) for name, columns in self._content["traces"].items()})

    @property
    def hours(self) -> Table:
        """A plant's history, with a row for each step of its weather."""
        return self.traces["history"]

    def to_pandas(self) -> Any:
        """A DataFrame of one row."""
        return data_frame([self.values], self.units, [self.label])

    def _parts(self) -> list[str | Rows]:
        return [self.name, *_side_by_side([self])]


def _side_by_side(results: Sequence[Result]) -> list[str | Rows]:
    done = [result for result in results if result.status == "ok"]
    rows: dict[str, list[str]] = {}
    for column, result in enumerate(done, 1):
        for name, _, unit, digits in result._content["rows"]:
            row = rows.setdefault(name, [f"{name} [{unit}]" if unit else name] + [""] * len(done))
            row[column] = digits
    return [
        [["", *(result.label for result in done)], *rows.values()] if done else "",
        *(f"{each.label} {each.status}: {each.reason}" for each in results if each not in done),
    ]


class Comparison(_Found):
    """Results side by side, which it gives by label or by position.

    verdict: the answer in words, for plants and designs.
    sizes: a designed engine's, by key.
    files: the text of each file of a design, by name.
    """

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer)
        shared = answer._replace(content={})
        self.results = [Result(shared, content) for content in answer.content["results"]]
        self.verdict: str = answer.content.get("verdict", {}).get("text", "")
        self.sizes: dict[str, float] = Keyed(answer.content.get("sizes", {}))

    def __getitem__(self, label: str | int) -> Result:
        if isinstance(label, int):
            return self.results[label]
        return Keyed({result.label: result for result in self.results})[_arguments.name(label)]

    def __contains__(self, label: object) -> bool:
        return any(label in (result, result.label) for result in self.results)

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def to_pandas(self) -> Any:
        """A DataFrame with a row for each result that has numbers."""
        done = [result for result in self.results if result.status == "ok"]
        return data_frame(
            [result.values for result in done],
            {name: unit for result in done for name, unit in result.units.items()},
            [result.label for result in done],
        )

    def _parts(self) -> list[str | Rows]:
        return [self.verdict, *_side_by_side(self.results)]


class Study(_Found):
    """The tables of a study. Indexing it gives a column of the first.

    tables: each by its key.
    files: the text of the file that an optimisation or a fit found, by name.
    ranking: after the bench, its models but the ideal ones, with the closest first.
    """

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer)
        self.title: str = answer.content["title"]
        self.ranking: list[str] = answer.content.get("ranking", [])
        sheets = answer.content["tables"]
        self._titles: list[str] = [sheet["title"] for sheet in sheets]
        self.tables: dict[str, Table] = Keyed(
            {sheet["key"]: Table(sheet["columns"], sheet["shown"]) for sheet in sheets}
        )

    @property
    def table(self) -> Table:
        """The first: a sweep's points, the best design, the errors or the fitted keys."""
        return next(iter(self.tables.values()))

    def __getitem__(self, column: str) -> Any:
        return self.table[column]

    def __iter__(self) -> Iterator[str]:
        return iter(self.table)

    def to_pandas(self, table: str | None = None) -> Any:
        """One of the tables as a DataFrame; by default the first."""
        return (self.table if table is None else self.tables[table]).to_pandas()

    def _parts(self) -> list[str | Rows]:
        ranking = f"Closest first: {', '.join(self.ranking)}." if self.ranking else ""
        return [f"{self.title}. {self._titles[0]}", self.table._rows(), ranking]


class Weather(Study):
    """A weather file's monthly means, with its totals as values and each step in hours."""

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer)
        self.values: dict[str, float] = Keyed(answer.content["values"])
        self.hours = Table(answer.content["hours"])
