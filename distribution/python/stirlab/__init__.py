"""Stirling engines and the plants that they drive, from Python.

>>> import stirlab
>>> result = stirlab.run("gpu-3", model="losses", set={"operating.speed": "1500 rpm"})
>>> watts = result.values["brake-power"]

A file is a path, an example's name or a dict. A bare number is SI, and so is every result.
"""

from ._commands import compare, design, fit, optimize, run, sweep, validate, weather
from ._errors import InputError, NotApplicable, Problem, SolveError, StirlabError, StirlabWarning
from ._functions import forget, heat_source, model
from ._results import Comparison, Result, Study, Weather
from ._session import close, configure
from ._tables import Table

__all__ = [
    "Comparison",
    "InputError",
    "NotApplicable",
    "Problem",
    "Result",
    "SolveError",
    "StirlabError",
    "StirlabWarning",
    "Study",
    "Table",
    "Weather",
    "close",
    "compare",
    "configure",
    "design",
    "fit",
    "forget",
    "heat_source",
    "model",
    "optimize",
    "run",
    "sweep",
    "validate",
    "weather",
]
