"""A tracking concentrator whose receiver radiates and convects. Every number is in SI."""

import json
import sys
from typing import Any, Dict

Message = Dict[str, Any]

STEFAN_BOLTZMANN = 5.670374419e-8


def prepare(settings: Message) -> Message:
    """Called once for a plant: the aperture, and the hottest wall that the source can stand."""
    return {"area": settings["area"], "highest-temperature": 1000}


def heat(settings: Message, step: Message) -> Message:
    """The net heat, in W, that reaches a wall at this temperature in this weather."""
    wall, air = step["wall-temperature"], step["air-temperature"]
    radiation = STEFAN_BOLTZMANN * (wall**4 - air**4)
    convection = (5.7 + 3.8 * step["wind-speed"]) * (wall - air)  # McAdams
    absorbed = settings["optics"] * settings["area"] * step["beam"]
    receiver = settings["area"] / settings["concentration"]
    return {"heat": absorbed - receiver * (radiation + convection)}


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
            reply = prepare(setup["settings"])
        else:
            reply = heat(setup["settings"], message)
        print(json.dumps(reply, default=plain), file=replies, flush=True)


if __name__ == "__main__":
    serve()
