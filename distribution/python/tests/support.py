"""What the tests share. They take the installed package, or the one on PYTHONPATH."""

import json
import math
import os
import subprocess
import sys
import tempfile
import unittest
import warnings

import stirlab

ALPHA = {
    "format": 1,
    "name": 'A "bench": engine, 20 °C',
    "gas": "air",
    "operating": {"hot": 900, "cold": "300 K", "speed": 25.0, "mean_pressure": 2e5},
    "drive": {
        "type": "sinusoidal",
        "layout": "alpha",
        "expansion": {"swept": 1e-4, "clearance": 0},
        "compression": {"swept": 1e-4, "clearance": 0},
        "phase": math.pi / 2,
    },
    "heater": {"type": "volume", "volume": 0},
    "regenerator": {"type": "volume", "volume": 0},
    "cooler": {"type": "volume", "volume": 0},
}


class InFolder(unittest.TestCase):
    """Each test runs in an empty folder, with Stirlab's warnings silenced."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        warnings.simplefilter("ignore", stirlab.StirlabWarning)
        stirlab.configure(progress=False)
        self.addCleanup(stirlab.configure)

    def own(self, function):
        self.addCleanup(stirlab.forget, function)
        return function

    def assert_close(self, actual, expected, share=1e-9):
        self.assertAlmostEqual(actual, expected, delta=share * abs(expected))


def command(*arguments):
    """What the command line prints as JSON."""
    done = subprocess.run(
        [sys.executable, "-m", "stirlab", *arguments, "--format", "json"],
        capture_output=True,
        check=True,
    )
    return json.loads(done.stdout)


def steady(power):
    return {"brake-power": power, "heat-in": 5 * power, "heat-out": 4 * power}
