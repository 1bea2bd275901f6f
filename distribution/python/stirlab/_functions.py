"""The user's own functions as models and heat sources."""

from __future__ import annotations

import inspect
import json
import math
import numbers
import traceback
from typing import Any, Callable, Mapping, NamedTuple, TypeVar, overload

from . import _arguments, _session
from ._errors import NotApplicable, fault
from ._process import Message
from ._tables import Keyed, as_array

Function = TypeVar("Function", bound=Callable[..., Any])


class _Definition(NamedTuple):
    description: str
    function: Callable[..., Any]
    keywords: dict[str, str]
    """By each parameter's key, its name in Python."""
    highest_temperature: float | None = None
    fuel: Callable[..., float] | None = None


_definitions: dict[str, _Definition] = {}


@overload
def model(function: Function, /) -> Function:
    ...


@overload
def model(
    id: str | None = None,
    /,
    *,
    units: Mapping[str, str] | None = None,
    results: Mapping[str, str] | None = None,
    fidelity: str | None = None,
    reads: _arguments.Names = (),
    slow: bool = False,
) -> Callable[[Function], Function]:
    ...


def model(
    given: Any = None,
    /,
    *,
    units: Mapping[str, str] | None = None,
    results: Mapping[str, str] | None = None,
    fidelity: str | None = None,
    reads: _arguments.Names = (),
    slow: bool = False,
) -> Any:
    """Makes function(engine, point, ...) a model, named as the function is unless an id is given.

    Both are dicts in SI, with the keys that an external plugin gets. It returns a dict with
    heat-in, heat-out, and indicated-power or brake-power. Its other arguments are its parameters,
    which a file may set under models.ID.

    units: the SI unit of each parameter that has one.
    results: the SI unit of each value of its own that it returns.
    fidelity: ideal, rule-of-thumb, second-order or resolved.
    reads: the optional keys of an engine that it takes into account, such as seal.gap.
    slow: whether it runs only when it is named.
    """
    keys = {
        "kind": "model",
        "results": [{"name": _key(name), "unit": unit} for name, unit in (results or {}).items()],
        "fidelity": fidelity,
        "reads": ", ".join(_arguments.names(reads)) or "none",
        "slow": slow,
    }
    return _decorate(given, "engine, point", keys, units or {})


@overload
def heat_source(function: Function, /) -> Function:
    ...


@overload
def heat_source(
    id: str | None = None,
    /,
    *,
    units: Mapping[str, str] | None = None,
    highest_temperature: float | None = None,
    fuel: Callable[[Mapping[str, Any], float, float], float] | None = None,
) -> Callable[[Function], Function]:
    ...


def heat_source(
    given: Any = None,
    /,
    *,
    units: Mapping[str, str] | None = None,
    highest_temperature: float | None = None,
    fuel: Callable[[Mapping[str, Any], float, float], float] | None = None,
) -> Any:
    """Makes function(weather, wall, ...) a type of source, named as a model is.

    It returns the net heat in W that reaches a wall at that temperature in K. Its other arguments
    are keys of the plant's source, and one called area is its aperture in m2.

    units: the SI unit of each other parameter that has one.
    highest_temperature: of the wall that it can stand, in K.
    fuel: fuel(weather, wall, heat) gives the power that is bought; by default none.
    """
    return _decorate(
        given,
        "weather, wall",
        {"kind": "source"},
        units or {},
        highest_temperature=highest_temperature,
        fuel=fuel,
    )


def forget(function: str | Callable[..., Any]) -> None:
    """Takes one of your models or heat sources away again."""
    name = _arguments.name(function)
    if _definitions.pop(name, None) is None:
        raise fault(name, f"is not one of your functions, which are: {', '.join(_definitions)}")


def responders() -> dict[str, _session.Responder]:
    return {name: _Responder(definition) for name, definition in list(_definitions.items())}


def _key(name: object) -> str:
    return str(name).replace("_", "-").lower()


def _decorate(
    given: Any, leading: str, keys: Message, units: Mapping[str, str], **more: Any
) -> Any:
    def register(function: Function) -> Function:
        name = given if isinstance(given, str) else _key(getattr(function, "__name__", ""))
        own = _parameters(name, function, leading)
        all_units = {_key(key): unit for key, unit in units.items()}
        for unused in all_units.keys() - own.keys():
            raise fault(name, f"has a unit for {unused}, which is not an argument; remove it")
        if keys["kind"] == "source":
            all_units.setdefault("area", "m2")
        description = {
            "protocol": 1,
            "id": name,
            "title": (inspect.getdoc(function) or name).splitlines()[0],
            "parameters": [_describe(key, each, all_units.get(key)) for key, each in own.items()],
            **keys,
        }
        definition = _Definition(
            json.dumps({key: value for key, value in description.items() if value}),
            function,
            {key: parameter.name for key, parameter in own.items()},
            **more,
        )
        # Checked now, since a bad one would spoil every later call.
        _session.ask("define", {}, {name: _Responder(definition)})
        _definitions[name] = definition
        if inspect.isfunction(function):
            setattr(function, "stirlab_id", name)
        return function

    return register(given) if callable(given) else register


def _parameters(name: str, function: Any, leading: str) -> dict[str, inspect.Parameter]:
    parameters = list(inspect.signature(function).parameters.values())
    if len([each for each in parameters if each.kind <= each.POSITIONAL_OR_KEYWORD]) < 2:
        raise fault(name, f"has too few arguments; start them with ({leading})")
    return {
        _key(each.name): each
        for each in parameters[2:]
        if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)
    }


def _describe(key: str, parameter: inspect.Parameter, unit: str | None) -> Message:
    row = {"name": key, "help": "An argument of the function", **({"unit": unit} if unit else {})}
    if parameter.default is not parameter.empty:
        if isinstance(parameter.default, bool) or not isinstance(parameter.default, numbers.Real):
            raise fault(key, "needs a number in SI as its default, and any unit under units=")
        row["default"] = _arguments.quantity(key, parameter.default)
    return row


class _Responder:
    def __init__(self, definition: _Definition) -> None:
        self._definition = definition
        self._engine: Message = {}
        self._settings: Message = {}
        self.description = definition.description
        self.error: Exception | None = None

    def reply(self, line: str) -> Message:
        message = json.loads(line)
        try:
            reply: Message = _plain("the reply", self._call(message.pop("call"), Keyed(message)))
            return reply
        except NotApplicable as refusal:
            return {"refuse": refusal.key, "reason": refusal.problems[0].message}
        except Exception as error:
            self.error = self.error or error
            frame = traceback.extract_tb(error.__traceback__)[-1]
            place = "" if frame.filename == __file__ else f", in {frame.name}, line {frame.lineno}"
            return {"error": f"{type(error).__name__}: {error}{place}"}

    def _call(self, call: str, message: Message) -> Message:
        function, fuel = self._definition.function, self._definition.fuel
        if call == "prepare":
            return self._prepare(message)
        if call == "solve":
            values = function(self._fresh_engine(), message, **self._settings)
            if not isinstance(values, Mapping):
                raise TypeError("a model returns a dict, with heat-in, heat-out and a power")
            return dict(values)
        wall = message.pop("wall-temperature")
        if call == "fuel" and fuel is not None:
            heat = message.pop("heat")
            return {"fuel": fuel(message, wall, heat)}
        return {"heat": function(message, wall, **self._settings)}

    def _prepare(self, message: Message) -> Message:
        keywords = self._definition.keywords
        self._settings = {keywords[key]: value for key, value in message["settings"].items()}
        if "engine" in message:
            self._engine = message["engine"]
            return {}
        reply = {
            "area": self._settings.get("area"),
            "highest-temperature": self._definition.highest_temperature,
            "calls": ["fuel"] if self._definition.fuel else None,
        }
        return {key: value for key, value in reply.items() if value is not None}

    def _fresh_engine(self) -> Message:
        """A copy, since volumes += dead would otherwise add up from one point to the next."""
        return Keyed({key: _copied(value) for key, value in self._engine.items()})


def _copied(value: Any) -> Any:
    if not isinstance(value, list):
        return value
    has_rows = value and isinstance(value[0], dict)
    return [Keyed(row) for row in value] if has_rows else as_array(value)


def _plain(key: str, value: Any) -> Any:
    """As JSON holds it, with no array of NumPy's and no NaN."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {_key(name): _plain(name, item) for name, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [_plain(key, item) for item in value]
    if isinstance(value, str):
        return value
    if not isinstance(value, numbers.Real) or not math.isfinite(value):
        raise ValueError(f"{key} is {value!r}, where a finite number was expected")
    return float(value)
