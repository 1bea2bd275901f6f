"""Python functions as models and heat sources."""

import math
import threading

import stirlab
from support import ALPHA, InFolder, steady

# The pressure, and the ratio of temperatures, in West's rule for gpu-3.
GPU_3 = 4.14e6 * (922 - 288) / (922 + 288)


def west(engine, point, *, west_number=0.25):
    volumes = [hot + cold for hot, cold in zip(engine["hot-volumes"], engine["cold-volumes"])]
    swept = max(volumes) - min(volumes)
    hot, cold = point["hot"], point["cold"]
    work = west_number * point["mean-pressure"] * swept * (hot - cold) / (hot + cold)
    power = work * point["speed"]
    heat = power / (0.5 * (1 - cold / hot))
    return {"brake_power": power, "heat-in": heat, "heat-out": heat - power, "swept": swept}


class ModelTest(InFolder):
    def setUp(self):
        super().setUp()
        define = stirlab.model("mine", results={"swept": "m3"}, fidelity="rule-of-thumb")
        self.mine = self.own(define(west))

    def test_runs_beside_the_built_in_models(self):
        found = stirlab.compare("gpu-3", set={"models.mine.west-number": 0.1})
        swept = found[self.mine].values["swept"]
        self.assert_close(found["mine"].values["brake-power"], 0.1 * GPU_3 * swept * 2500 / 60)
        self.assertIn("seal.orifice", " ".join(found["mine"].warnings))
        self.assertEqual(found["losses"].status, "ok")

    def test_is_validated_and_fitted(self):
        self.assertIn("mine", stirlab.validate("gpu-3", "gpu-3-measured.csv")["model"])
        swept = stirlab.run("gpu-3", "mine").values["swept"]
        speeds = [10, 20, 30, 40, 50, 60]
        table = {"speed": speeds, "brake-power": [0.11 * GPU_3 * swept * f for f in speeds]}
        stirlab.fit("gpu-3", table, "mine.west-number", "mine").save("fitted.yaml")
        power = stirlab.run("fitted.yaml", "mine", set={"speed": 10}).values["brake-power"]
        self.assert_close(power, table["brake-power"][0], 1e-4)

    def test_pumps_water_through_a_year(self):
        found = stirlab.compare("farm", models=["losses", self.mine])
        self.assertEqual(found["mine"].hours.size, 8760)
        self.assertGreater(found["mine"].values["water-pumped"], 0)

    def test_each_point_of_a_sweep_has_its_own_engine(self):
        found = stirlab.sweep(ALPHA, {"expansion.swept": [1e-4, 2e-4], "speed": [10, 20]}, "mine")
        # Two sines a quarter of a turn apart add as the sides of a right triangle.
        for expansion, swept in zip(found["expansion.swept"], found["swept"]):
            self.assert_close(swept, math.hypot(expansion, 1e-4), 1e-4)

    def test_outlasts_the_process_and_can_be_replaced(self):
        stirlab.close()
        self.assertEqual(stirlab.run("gpu-3", "mine").status, "ok")
        for power in (100, 200):
            stirlab.model("mine")(lambda engine, point: steady(power))
            self.assertEqual(stirlab.run("gpu-3", "mine").values["brake-power"], power)

    def test_is_called_on_the_callers_thread_and_may_call_stirlab(self):
        threads = set()

        @self.own
        @stirlab.model
        def half_of_losses(engine, point):
            threads.add(threading.current_thread())
            inner = stirlab.run("gpu-3", "losses", set={"speed": point["speed"]})
            return steady(inner.values["brake-power"] / 2)

        halves = stirlab.sweep("gpu-3", {"speed": [20, 30]}, "half-of-losses")["brake-power"]
        whole = stirlab.sweep("gpu-3", {"speed": [20, 30]})["brake-power"]
        self.assert_close(2 * halves[1], whole[1], 1e-6)
        self.assertEqual(threads, {threading.current_thread()})

    def test_a_slow_one_runs_only_when_named(self):
        stirlab.model("mine", slow=True, reads="seal.orifice")(lambda engine, point: steady(9))
        self.assertEqual(stirlab.compare("gpu-3")["mine"].status, "skipped")
        self.assertNotIn("seal.orifice", " ".join(stirlab.run("gpu-3", "mine").warnings))

    def test_a_fault_fails_that_model_alone(self):
        for reason, function in {
            "ZeroDivisionError.*line": lambda engine, point: 1 / 0,
            "did you mean hot-volumes": lambda engine, point: engine["hot-volume"],
            "brake-power is nan": lambda engine, point: steady(math.nan),
            "returns a dict": lambda engine, point: 5,
            "Carnot": lambda engine, point: {"brake-power": 9, "heat-in": 10, "heat-out": 1},
        }.items():
            with self.subTest(reason):
                stirlab.model("mine")(function)
                with self.assertRaisesRegex(stirlab.SolveError, reason):
                    stirlab.run("gpu-3", "mine")
                with self.assertWarnsRegex(stirlab.StirlabWarning, "mine: failed"):
                    found = stirlab.compare("gpu-3", models=["mine", "losses"])
                self.assertEqual([result.status for result in found], ["failed", "ok"])

    def test_its_own_exception_is_the_cause(self):
        stirlab.model("mine")(lambda engine, point: 1 / 0)
        with self.assertRaises(stirlab.SolveError) as caught:
            stirlab.run("gpu-3", "mine")
        self.assertIsInstance(caught.exception.__cause__, ZeroDivisionError)

    def test_may_decline_an_engine(self):
        @stirlab.model
        def mine(engine, point):
            raise stirlab.NotApplicable("heater", "has tubes")

        found = stirlab.compare("gpu-3")["mine"]
        self.assertEqual((found.status, found.reason), ("skipped", "heater: has tubes"))

    def test_a_bad_definition_is_refused_at_once_and_spoils_nothing(self):
        for remedy, define, function in [
            ("is built in", stirlab.model("losses"), west),
            ("too few arguments", stirlab.model("bad"), lambda engine: 0),
            ("not an SI unit", stirlab.model("bad", units={"gap": "mm"}), lambda e, p, gap=1: 0),
            ("not an argument", stirlab.model("bad", units={"gap": "m"}), west),
            ("number in SI", stirlab.model("bad"), lambda engine, point, kind="open": 0),
            ("second-order", stirlab.model("bad", fidelity="good"), west),
        ]:
            with self.subTest(remedy), self.assertRaisesRegex(stirlab.InputError, remedy):
                define(function)
        self.assertNotIn("bad", stirlab.compare("gpu-3"))


class SourceTest(InFolder):
    def test_heats_a_farm_with_what_it_offers(self):
        @self.own
        @stirlab.heat_source(highest_temperature=950)
        def plain_mirror(weather, wall, area, optics=0.7):
            return optics * area * weather["beam"]

        source = {"type": "plain-mirror", "area": "8 m2"}
        dish = stirlab.run("farm").values
        mine = stirlab.run("farm", set={"source": source}).values
        self.assert_close(mine["solar-energy"], dish["solar-energy"])
        self.assertGreater(mine["water-pumped"], 0)
        self.assertLessEqual(mine["heat-energy"], 0.7 * mine["solar-energy"] * (1 + 1e-6))

    def test_buys_its_fuel(self):
        @self.own
        @stirlab.heat_source(highest_temperature=900, fuel=lambda weather, wall, heat: 2 * heat)
        def stove(weather, wall):
            return 4000

        changes = {"source": {"type": "stove"}, "costs": None}
        values = stirlab.run("farm", set=changes).values
        self.assert_close(values["fuel-energy"], 2 * values["heat-energy"], 1e-3)
