"""Schmidt's isothermal cycle with an imperfect regenerator. Every number is in SI."""

import json
import math
import sys
from typing import Any, Dict

Message = Dict[str, Any]


def prepare(engine: Message, settings: Message) -> Message:
    """Called once for an engine. To decline it, name the key at fault and the reason."""
    if engine["regenerator-volume"] == 0 and settings["effectiveness"] > 0:
        return {"refuse": "regenerator", "reason": "has no volume, so it can store no heat"}
    return {}


def solve(engine: Message, settings: Message, point: Message) -> Message:
    """Called for each operating point. The volumes are given at each degree of the crank."""
    hot, cold, speed = point["hot"], point["cold"], point["speed"]
    gas_constant = engine["gas-constant"]
    regenerator = engine["regenerator-volume"]
    regenerator_temperature = (hot - cold) / math.log(hot / cold)
    hot_volumes = [volume + engine["heater-volume"] for volume in engine["hot-volumes"]]
    cold_volumes = [volume + engine["cooler-volume"] for volume in engine["cold-volumes"]]
    steps = len(hot_volumes)

    # The pressure of one kilogram of gas: p = R / sum(V/T).
    per_mass = [
        gas_constant / (below / cold + regenerator / regenerator_temperature + above / hot)
        for below, above in zip(cold_volumes, hot_volumes)
    ]
    mass = point.get("gas-mass") or point["mean-pressure"] * steps / sum(per_mass)
    pressures = [mass * pressure for pressure in per_mass]

    expansion = compression = 0.0
    for i, pressure in enumerate(pressures):
        expansion += pressure * (hot_volumes[(i + 1) % steps] - hot_volumes[i - 1]) / 2
        compression += pressure * (cold_volumes[(i + 1) % steps] - cold_volumes[i - 1]) / 2

    # What the regenerator fails to give back, the heater must supply and the cooler take away.
    hot_gas = [p * volume / (gas_constant * hot) for p, volume in zip(pressures, hot_volumes)]
    heat_capacity = (max(hot_gas) - min(hot_gas)) * gas_constant / (engine["gamma"] - 1)
    reheat = speed * (1 - settings["effectiveness"]) * heat_capacity * (hot - cold)
    return {
        "indicated-power": speed * (expansion + compression),
        "heat-in": speed * expansion + reheat,
        "heat-out": -speed * compression + reheat,
        "gas-mass": mass,
        "pressure-mean": sum(pressures) / steps,
        "volumes": [a + regenerator + b for a, b in zip(cold_volumes, hot_volumes)],
        "pressures": pressures,
        "reheat": reheat,
        "warnings": ["The regenerator's is the only gas loss here: a real engine gives far less."],
    }


def plain(value: Any) -> Any:
    """Turns NumPy's numbers and arrays, which json cannot write, into Python's own."""
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"a reply cannot hold a {type(value).__name__}; use numbers, text and lists")


def serve() -> None:
    """Answers each line from Stirlab with one line. There is no need to change this."""
    # Standard output carries the replies, so print() is sent to standard error.
    replies, sys.stdout = sys.stdout, sys.stderr
    setup: Message = {}
    for line in sys.stdin:
        message = json.loads(line)
        if message["call"] == "hello":
            reply: Message = {"protocol": 1}
        elif message["call"] == "prepare":
            setup = message
            reply = prepare(setup["engine"], setup["settings"])
        else:
            reply = solve(setup["engine"], setup["settings"], message)
        print(json.dumps(reply, default=plain), file=replies, flush=True)


if __name__ == "__main__":
    serve()
