"""Each function against its command, or against a law."""

import importlib.util
import math
import pathlib
import pickle
import unittest
import warnings

import stirlab
from support import ALPHA, InFolder, command


def schmidt_power(hot=900, cold=300, swept=1e-4, pressure=2e5, speed=25):
    """Schmidt's closed form for equal pistons 90 degrees apart, with no dead volume."""
    ratio = cold / hot
    delta = math.hypot(ratio, 1) / (ratio + 1)
    sine = 1 / math.hypot(ratio, 1)
    work = math.pi * pressure * swept * (1 - ratio) * delta * sine / (1 + math.sqrt(1 - delta**2))
    return work * speed


class RunTest(InFolder):
    def test_gives_the_digits_of_the_command(self):
        result = stirlab.run("gpu-3", model="losses", set={"operating.speed": "1500 rpm"})
        printed = command("run", "gpu-3", "--set", "speed=1500 rpm")["results"][0]
        self.assertEqual({key: result.values[key] for key in printed["values"]}, printed["values"])
        self.assertEqual(result.units["heater-gas-temperature"], "K")
        self.assertEqual(result.units["shuttle-heat-loss"], "W")

    def test_a_bare_number_is_si(self):
        bare = {"speed": 25, "hot": 873.15, "heater.count": 30, "porosity": 0.7, "name": 7}
        typed = {"speed": "1500 rpm", "hot": "600 °C", "heater.count": "30", "porosity": "70 %"}
        result = stirlab.run("gpu-3", set=bare)
        self.assert_close(result.values["work"], stirlab.run("gpu-3", set=typed).values["work"])
        self.assertEqual(result.name, "7")

    def test_a_dict_is_a_file(self):
        result = stirlab.run(ALPHA, "schmidt")
        self.assert_close(result.values["indicated-power"], schmidt_power(), 1e-4)
        self.assertEqual(result.name, ALPHA["name"])

    def test_a_path_starts_at_the_present_folder_and_is_read_each_time(self):
        file = pathlib.Path("my engines/é.yaml")
        file.parent.mkdir()
        for speed in (20, 30):
            found = stirlab.optimize(
                ALPHA, {"speed": (10, speed)}, "schmidt", maximize="indicated-power"
            )
            found.save(file)
            self.assertNotIn(" SI", file.read_text(encoding="utf-8"))
            self.assert_close(stirlab.run(file, "schmidt").values["frequency"], speed, 1e-4)

    def test_a_loop_sees_each_change_to_a_table_that_the_engine_names(self):
        engine = {**ALPHA, "drive": {"type": "table", "volumes": "volumes.csv"}}
        for swept in (1e-4, 2e-4):
            rows = [
                f"{angle},{swept / 2 * (1 - math.sin(math.radians(angle)))}"
                f",{swept / 2 * (1 + math.cos(math.radians(angle)))}"
                for angle in range(0, 360, 5)
            ]
            heading = "angle [deg],expansion [m3],compression [m3]"
            pathlib.Path("volumes.csv").write_text("\n".join([heading, *rows]))
            for hot in (800, 900):
                power = stirlab.run(engine, "schmidt", set={"hot": hot}).values["indicated-power"]
                self.assert_close(power, schmidt_power(hot=hot, swept=swept), 1e-3)

    def test_a_loop_over_operating_points_forgets_each_one(self):
        for changes, expected in [
            ({"hot": 800}, schmidt_power(hot=800)),
            ({"speed": 10}, schmidt_power(speed=10)),
            ({"expansion.swept": 2e-4, "compression.swept": 2e-4}, schmidt_power(swept=2e-4)),
            ({"mean-pressure": 1e5}, schmidt_power(pressure=1e5)),
            ({}, schmidt_power()),
        ]:
            result = stirlab.run(ALPHA, "schmidt", set=changes)
            self.assert_close(result.values["indicated-power"], expected, 1e-4)
            with self.assertRaisesRegex(stirlab.InputError, "not above the cold"):
                stirlab.run(ALPHA, "schmidt", set={**changes, "hot": 200})

    def test_a_loop_warns_of_each_points_own_keys(self):
        for changes in ({}, {"charge-temperature": 300}, {}):
            warned = " ".join(stirlab.run("gpu-3", set=changes).warnings)
            self.assertEqual("charge-temperature: is not used" in warned, bool(changes))

    def test_the_loop_encloses_the_work(self):
        result = stirlab.run("gpu-3", "adiabatic")
        volume, pressure = (list(result.traces["cycle"][key]) for key in ("volume", "pressure"))
        area = sum(
            (pressure[i] + pressure[i - 1]) / 2 * (volume[i] - volume[i - 1])
            for i in range(len(volume))
        )
        self.assert_close(area, result.values["work"], 1e-3)

    def test_a_plant_has_its_hours(self):
        result = stirlab.run("farm", set={"tank": {"type": "open", "volume": 80, "depth": 2}})
        self.assertEqual((result.hours.size, result.sizes["tank.volume"]), (8760, 80))
        self.assert_close(3600 * sum(result.hours["pumped"]), result.values["water-pumped"])

    def test_shows_its_table_and_plots(self):
        result = stirlab.run("gpu-3", set={"name": "<b>mine</b>", "speed": 25})
        self.assertRegex(repr(result), r"frequency \[Hz] +25.00")
        page = result._repr_html_()
        self.assertIn("<td>25.00</td>", page)
        self.assertIn("echarts", page)
        self.assertNotIn("<b>", page)

    def test_numbers_outlive_the_process(self):
        result = pickle.loads(pickle.dumps(stirlab.run("gpu-3")))
        stirlab.close()
        stirlab.run("ross-d90")
        self.assertIn("compute this one again", result._repr_html_())
        self.assertEqual(result.traces["cycle"].units["pressure"], "Pa")


class FaultsTest(InFolder):
    def refused(self, key, remedy, function, *arguments, **options):
        with self.assertRaisesRegex(stirlab.InputError, remedy) as caught:
            function(*arguments, **options)
        self.assertEqual(pickle.loads(pickle.dumps(caught.exception)).key, key)

    def test_bad_input_names_the_key_and_the_remedy(self):
        for key, remedy, changes in [
            ("operating.speed", "such as 3000 rpm", {"speed": "25 K"}),
            ("operating.speed", "must be", {"speed": -1}),
            ("operating.speed", "such as 3000 rpm", {"speed": math.nan}),
            ("operating.sped", "speed", {"operating.sped": 25}),
            ("regenerator.porosity", "write 70 %", {"porosity": 70}),
            ("heater.count", "whole number", {"heater.count": 2.5}),
            ("speed", "give a number in SI", {"speed": 1j}),
            ("set", "must be a dict", "speed=25"),
        ]:
            with self.subTest(changes):
                self.refused(key, remedy, stirlab.run, "gpu-3", set=changes)
        self.refused("gpu3", "gpu-3", stirlab.run, "gpu3")
        self.refused("file", "give a path", stirlab.run, 3)
        self.refused("vary", "operating.speed", stirlab.sweep, "gpu-3", {"operating.sped": [1]})
        self.refused("speed", "two bounds", stirlab.optimize, "gpu-3", {"speed": [1, 2, 3]})
        self.refused("regenerator", "nodal does not apply", stirlab.run, ALPHA, "nodal")
        self.refused("regenerator", "nodal skipped", stirlab.compare, ALPHA, models="nodal")

    def test_a_warning_is_the_callers(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", stirlab.StirlabWarning)
            stirlab.run("gpu-3", "schmidt")
        self.assertIn("ideal cycle", str(caught[0].message))
        self.assertEqual(caught[0].filename, __file__)

    def test_a_key_that_is_missing_suggests_another(self):
        with self.assertRaisesRegex(KeyError, "did you mean brake-power"):
            stirlab.run("gpu-3").values["brake_power"]


class StudiesTest(InFolder):
    def test_compare_gives_the_commands_results_and_verdict(self):
        found = stirlab.compare("farm-pv", "farm-diesel")
        printed = command("compare", "farm-pv", "farm-diesel")
        self.assertEqual(found.verdict, printed["verdict"]["text"])
        self.assertEqual(
            [result.values["water-cost"] for result in found],
            [result["values"]["water-cost"] for result in printed["results"]],
        )

    def test_a_sweep_follows_schmidts_law(self):
        for speeds in ([25.0, "1800 rpm", 35], (25, 30, 35), range(25, 36, 5), "25:35:3"):
            found = stirlab.sweep(ALPHA, {"speed": speeds, "hot": [800, 900]}, "schmidt")
            self.assertEqual([round(each) for each in found["speed"]], [25, 25, 30, 30, 35, 35])
            for speed, hot, power in zip(found["speed"], found["hot"], found["indicated-power"]):
                self.assert_close(power, schmidt_power(hot=hot, speed=speed), 1e-4)

    def test_a_sweep_takes_samples_text_and_tolerances(self):
        sampled = stirlab.sweep(ALPHA, {"speed": (10, 20)}, "schmidt", samples=100)
        self.assertEqual(len({each for each in sampled["speed"] if 10 <= each <= 20}), 100)
        self.assertIn("… 100 rows", repr(sampled))
        gases = stirlab.sweep(ALPHA, {"gas": ["air", "helium"]}, "schmidt")
        self.assertEqual(gases["gas"], ["air", "helium"])
        spread = stirlab.sweep(ALPHA, model="schmidt", tolerance={"hot": 10, "speed": "5 %"})
        self.assertEqual(list(spread.tables), ["percentiles", "ranking"])

    def test_optimize_stops_at_a_requirement(self):
        found = stirlab.optimize(
            ALPHA,
            {"speed": (5, 100)},
            "schmidt",
            minimize="frequency",
            require="indicated-power>=500",
        )
        self.assert_close(found["speed"][0], 500 / schmidt_power(speed=1), 1e-2)

    def test_a_design_saves_plants_that_run(self):
        found = stirlab.design("farm", candidates="pv", require="demand-met>=0.9")
        found.save("designs")
        again = stirlab.run("designs/pv.yaml")
        self.assertGreaterEqual(again.values["demand-met"], 0.9)
        self.assert_close(again.values["water-cost"], found["pv"].values["water-cost"])
        with self.assertRaisesRegex(stirlab.InputError, "ends in .html"):
            found.save("designs.txt")

    def test_validate_and_fit_take_columns(self):
        speeds = [10, 15, 20, 25, 30, 35]
        powers = [schmidt_power(pressure=3e5, speed=speed) for speed in speeds]
        for table in (
            {"speed": speeds, "indicated-power": powers},
            {"rpm": [60 * speed for speed in speeds], "indicated_power_W": powers},
            {"speed [Hz]": speeds, "indicated-power": [*powers[:-1], None]},
        ):
            with self.subTest(list(table)):
                points = stirlab.validate(ALPHA, table, "schmidt").tables["indicated-power"]
                self.assert_close(points["schmidt"][0], powers[0] * 2 / 3, 1e-4)
                stirlab.fit(ALPHA, table, "mean-pressure", "schmidt").save("fitted.yaml")
                fitted = stirlab.run("fitted.yaml", "schmidt")
                self.assert_close(fitted.values["pressure-mean"], 3e5, 1e-3)

    def test_validate_runs_the_bench(self):
        bench = stirlab.validate(models=["schmidt", "losses"])
        # An ideal cycle has its column, but is no rival to a model of a real engine.
        self.assertEqual((bench.ranking, "schmidt" in bench), (["losses"], True))
        self.assertIn("GPU-3", " ".join(bench["engine"]))

    def test_weather_gives_its_hours_in_si(self):
        rows = [
            f"2023-03-21 {hour:02}:00,{500 if 9 <= hour < 15 else 0},20" for hour in range(24)
        ]
        head = ["# latitude: 0 deg", "# longitude: 0 deg", "# utc-offset: 0 h"]
        columns = "time,global-horizontal [W/m2],air-temperature [degC]"
        pathlib.Path("day.csv").write_text("\n".join([*head, columns, *rows]))
        found = stirlab.weather("day.csv")
        self.assertEqual(sum(found.hours["global-horizontal"]), 3000)
        self.assert_close(found.hours["air-temperature"][0], 293.15)


@unittest.skipUnless(importlib.util.find_spec("pandas"), "pandas is not installed")
class PandasTest(InFolder):
    def test_tables_go_to_pandas_and_come_from_it(self):
        import numpy

        speeds = numpy.linspace(25, 35, 3)
        frame = stirlab.sweep(ALPHA, {"speed": speeds}, "schmidt").to_pandas()
        self.assertEqual(list(frame["operating.speed"]), [25, 30, 35])
        self.assertEqual(frame.attrs["units"]["heat-in"], "W")
        errors = stirlab.validate(ALPHA, frame[["operating.speed", "heat-in"]], "schmidt")
        self.assert_close(errors.to_pandas("heat-in")["schmidt"][2], frame["heat-in"][2])
        compared = stirlab.compare(ALPHA, set={"speed": numpy.float32(30)}).to_pandas()
        self.assert_close(compared.loc["schmidt", "heat-in"], frame["heat-in"][1])
