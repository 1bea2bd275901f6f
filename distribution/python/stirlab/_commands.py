"""A function for each command.

They share these arguments:

file: a path, an example's name, or a dict with a file's keys.
model, models: by id, or your own decorated functions; by default the file's own, or all.
set: values by key over the file's. None removes a key.
weather: a weather file in place of a plant's own.
"""

from __future__ import annotations

import warnings
from typing import Any, Callable, Iterable, Mapping, Union

from . import _arguments, _functions, _session
from ._arguments import File, FilePath, Names, Quantity
from ._errors import InputError, NotApplicable, Problem, SolveError, StirlabWarning
from ._process import Message
from ._results import Comparison, Result, Study, Weather

Model = Union[str, Callable[..., Any]]
Models = Union[Model, Iterable[Model]]
Changes = Mapping[str, Any]


def run(
    file: File,
    model: Model | None = None,
    *,
    set: Changes | None = None,
    weather: FilePath | None = None,
) -> Result:
    """Runs an engine at its operating point, or a plant through its weather."""
    answer = _ask("run", _arguments.document(file, set, weather), model=_model(model))
    result = Result(answer, answer.content["results"][0])
    if result.status == "skipped":
        key, _, reason = result.reason.partition(": ")
        raise NotApplicable(key, f"{reason}; so {result.model} does not apply")
    if result.status != "ok":
        raise SolveError(f"{result.model} failed: {result.reason}") from answer.cause
    _warn(result.warnings)
    return result


def compare(
    file: File,
    *others: File,
    models: Models | None = None,
    set: Changes | None = None,
    weather: FilePath | None = None,
) -> Comparison:
    """Runs every model on one file, or several files side by side."""
    answer = _ask(
        "run",
        _arguments.document(file, set, weather),
        others=[_arguments.document(other, set, weather) for other in others],
        models=_arguments.names(models),
    )
    comparison = _compared(answer)
    _warn(_doubts(comparison))
    return comparison


def sweep(
    file: File,
    vary: Mapping[str, Any] | Names | None = None,
    model: Model | None = None,
    *,
    samples: int | None = None,
    tolerance: Mapping[str, Quantity] | Names | None = None,
    show: Names | None = None,
    set: Changes | None = None,
    weather: FilePath | None = None,
) -> Study:
    """Runs one model over a grid, over samples, or over tolerances.

    vary: each key's values, or text such as "500:3000 rpm:11"; with samples, its two bounds.
    tolerance: by key, an amount or a percentage to scatter it by.
    show: the results to plot, or to rank the tolerances by.
    """
    study = Study(
        _ask(
            "sweep",
            _arguments.document(file, set, weather),
            model=_model(model),
            vary=_arguments.variations(vary, as_bounds=samples is not None),
            samples=samples,
            tolerance=_arguments.pairs("tolerance", tolerance),
            show=_arguments.names(show),
        )
    )
    _warn(study.warnings)
    return study


def optimize(
    file: File,
    vary: Mapping[str, Any] | Names,
    model: Model | None = None,
    *,
    maximize: Names | None = None,
    minimize: Names | None = None,
    require: Names | None = None,
    evaluations: int | None = None,
    seed: int | None = None,
    set: Changes | None = None,
    weather: FilePath | None = None,
) -> Study:
    """Searches for the best design, or with several objectives for a Pareto front.

    vary: each key's two bounds.
    require: bounds on results, such as "demand-met>=95 %".
    """
    study = Study(
        _ask(
            "optimize",
            _arguments.document(file, set, weather),
            model=_model(model),
            vary=_arguments.variations(vary, as_bounds=True),
            maximize=_arguments.names(maximize),
            minimize=_arguments.names(minimize),
            require=_arguments.requirements(require),
            evaluations=evaluations,
            seed=seed,
        )
    )
    _warn(study.warnings)
    return study


def design(
    file: File,
    model: Model | None = None,
    *,
    require: Names | None = None,
    candidates: FilePath | Iterable[FilePath] | None = None,
    material: str | None = None,
    effort: float | None = None,
    set: Changes | None = None,
    weather: FilePath | None = None,
) -> Comparison:
    """Sizes a plant of each kind for a site, or scales an engine to "brake-power>=500 W"."""
    answer = _ask(
        "design",
        _arguments.document(file, set, weather),
        model=_model(model),
        require=_arguments.requirements(require),
        candidates=_arguments.names(candidates),
        material=material,
        effort=effort,
    )
    comparison = _compared(answer)
    _warn(_doubts(comparison))
    return comparison


def validate(
    file: File | None = None,
    measurements: Any = None,
    models: Models | None = None,
    *,
    impose_motion: bool = False,
    set: Changes | None = None,
    weather: FilePath | None = None,
) -> Study:
    """Sets the models against measurements; with no file, against every shipped engine's.

    measurements: a file, a DataFrame or a dict of columns. A heading with no [unit] is in SI.
    """
    keys = _arguments.document("" if file is None else file, set, weather)
    if file is None:
        del keys["file"]
    if measurements is not None:
        keys.update(_arguments.measurements(measurements))
    study = Study(
        _ask("validate", keys, models=_arguments.names(models), impose_motion=impose_motion)
    )
    _warn(study.warnings)
    return study


def fit(
    file: File,
    measurements: Any,
    vary: Mapping[str, Any] | Names,
    model: Model | None = None,
    *,
    hold_out: Mapping[str, Quantity] | Names | None = None,
    results: Names | None = None,
    impose_motion: bool = False,
    set: Changes | None = None,
    weather: FilePath | None = None,
) -> Study:
    """Calibrates keys to measurements, which are given as for validate.

    vary: the keys, or each key's two bounds.
    hold_out: by column, the value of the rows that test the fit and take no part in it.
    results: the measured results to fit to; by default all.
    """
    study = Study(
        _ask(
            "fit",
            {**_arguments.document(file, set, weather), **_arguments.measurements(measurements)},
            model=_model(model),
            vary=_arguments.variations(vary, as_bounds=True),
            hold_out=_arguments.pairs("hold_out", hold_out),
            results=_arguments.names(results),
            impose_motion=impose_motion,
        )
    )
    _warn(study.warnings)
    return study


def weather(file: FilePath, *, clock_shift: Quantity | None = None) -> Weather:
    """Reads a weather file, and warns of what is wrong with it."""
    shift = None if clock_shift is None else _arguments.quantity("clock_shift", clock_shift)
    found = Weather(_ask("weather", {"file": _arguments.path("file", file)}, clock_shift=shift))
    _warn(found.warnings)
    return found


def _ask(operation: str, document: Message, **options: Any) -> _session.Answer:
    keys = {name.replace("_", "-"): value for name, value in options.items()}
    query = {**document, **keys, "format": "arrays"}
    return _session.ask(operation, query, _functions.responders())


def _model(model: Model | None) -> str:
    return "" if model is None else _arguments.name(model)


def _compared(answer: _session.Answer) -> Comparison:
    comparison = Comparison(answer)
    statuses = [result.status for result in comparison]
    if "ok" in statuses:
        return comparison
    if "failed" in statuses:
        raise SolveError(repr(comparison)) from answer.cause
    raise InputError(
        repr(comparison),
        [Problem("", 0, result.reason.partition(":")[0], result.reason) for result in comparison],
    )


def _doubts(comparison: Comparison) -> list[str]:
    """Each warning once, after the labels of all the results that have it."""
    labels: dict[str, list[str]] = {}
    for result in comparison:
        failure = [f"failed: {result.reason}"] if result.status == "failed" else []
        for text in failure + result.warnings:
            if text not in comparison.warnings:
                labels.setdefault(text, []).append(result.label)
    return comparison.warnings + [f"{', '.join(each)}: {text}" for text, each in labels.items()]


def _warn(texts: Iterable[str]) -> None:
    """Each command calls this itself, so that the warning names its caller's line."""
    for text in texts:
        warnings.warn(text, StirlabWarning, stacklevel=3)
