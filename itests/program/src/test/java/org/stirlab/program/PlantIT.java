package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.lab.output.Json;
import org.stirlab.testing.Program;

/** The main job and its neighbours, in a heap of 256 MB. */
class PlantIT {
  @TempDir Path folder;

  @Test
  void comparesEveryModelOverAYearAndWritesItsReportAndHours() throws Exception {
    String json =
        Program.in(folder)
            .run("compare", "farm", "--format", "json", "--report", "r.html", "--series", "h.csv")
            .successfulOut();
    assertThat(Printed.result(json, "cfd")).containsEntry("status", "skipped");
    List<Map<String, Object>> results =
        Printed.results(json).stream().filter(each -> !each.get("model").equals("cfd")).toList();
    assertThat(results).hasSizeGreaterThanOrEqualTo(9);
    for (Map<String, Object> result : results) {
      assertThat(Printed.value(result, "design-power")).isPositive();
      assertThat(Printed.value(result, "demand-met")).isBetween(0.5, 1.0);
    }
    assertThat(Files.size(folder.resolve("r.html"))).isBetween(1_000_000L, 5_000_000L);
    List<String> hours = Files.readAllLines(folder.resolve("h.csv"));
    assertThat(hours).hasSize(1 + 8760 * results.size());
    assertThat(hours.get(0)).contains("pumped [m3/s]");
  }

  @Test
  void designsFromASiteAloneAndWritesFilesThatRunToTheSameNumbers() throws Exception {
    Files.writeString(
        folder.resolve("site.yaml"),
        """
        weather: {latitude: 8.98 deg, longitude: 38.8 deg, months: addis-ababa.csv}
        well: {rest-level: 30 m}
        demand: {type: schedule, rows: need.csv}
        """);
    Files.writeString(folder.resolve("need.csv"), "month,flow [m3/d]\n1,20\n3,0\n");
    Program program = Program.in(folder);
    String json =
        program
            .run("design site.yaml --out a/b --effort 0.1 --format json --report r.html".split(" "))
            .successfulOut();
    assertThat(json).contains("\"verdict\"", "\"tie-engine-price\"", "\"tank.volume\"");
    String alone =
        program
            .run(
                "compare a/b/dish-stirling.yaml a/b/pv.yaml a/b/diesel.yaml --format json"
                    .split(" "))
            .successfulOut();
    for (String model : List.of("losses", "pv", "diesel")) {
      assertThat(Printed.result(alone, model).get("values"))
          .isEqualTo(Printed.result(json, model).get("values"));
    }
    assertThat(Files.readString(folder.resolve("r.html"))).contains("our uncertainty");
  }

  @Test
  void setsTenYearsOfEachPlantSideBySide() throws Exception {
    String json =
        Program.in(folder)
            .run(
                "compare",
                "farm",
                "farm-pv",
                "farm-diesel",
                "--set",
                "weather.years=10",
                "--format",
                "json")
            .successfulOut();
    for (String model : List.of("losses", "pv", "diesel")) {
      assertThat(Printed.value(Printed.result(json, model), "water-demand")).isBetween(4e4, 8e4);
      assertThat(Printed.value(Printed.result(json, model), "water-cost")).isBetween(0.05, 1.0);
    }
  }

  /** A year of minutes is the most that a weather file may hold. */
  @Test
  @Tag("slow")
  void summarisesAndRunsTheLargestWeatherFile() throws Exception {
    try (Writer file = Files.newBufferedWriter(folder.resolve("site.csv"))) {
      file.write("# latitude: 0\n# longitude: 0\n# utc-offset: 0\n");
      file.write("time,ghi [W/m2],temperature [C],humidity [%],wind [m/s]\n");
      for (int minute = 0; minute < 365 * 1440; minute++) {
        LocalDateTime time = LocalDateTime.of(2019, 1, 1, 0, 0).plusMinutes(minute);
        long light = Math.round(Math.max(0, -900 * Math.cos(minute * Math.PI / 720)));
        file.write(time + "," + light + ",20.5,55.5,2.5\n");
      }
    }
    Program program = Program.in(folder);
    Program.Outcome summary =
        program.run("weather", "site.csv", "--format", "json", "--months", "m.csv");
    Map<String, Object> json = Json.parse(summary.successfulOut());
    assertThat(Printed.value(json, "rows")).isEqualTo(525_600);
    assertThat(Printed.value(json, "global-horizontal"))
        .isCloseTo(900 / Math.PI * 365 * 86_400, withinPercentage(0.01));
    assertThat(summary.err()).contains("Erbs", "no rain");
    Program.Outcome run = program.run("run", "farm", "--weather", "site.csv", "--format", "json");
    assertThat(Printed.value(run.successfulOut(), "water-pumped")).isPositive();
    assertThat(run.err()).contains("another site");
    program.run("run", "farm-pv", "--set", "weather.months=m.csv").successfulOut();
  }

  @Test
  void namesTheFileAndLineOfEveryFault() throws Exception {
    Files.writeString(
        folder.resolve("plant.yaml"),
        """
        weather: {file: site.csv}
        source: {type: dish, area: 10}
        engine: {file: gpu-3, operating: {speed: 3 bar}}
        pump: {type: pistn}
        """);
    Program.Outcome outcome = Program.in(folder).run("run", "plant.yaml");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err())
        .contains(
            "plant.yaml:1: weather.file",
            "plant.yaml:2: source.area",
            "plant.yaml:3: operating.speed",
            "did you mean piston",
            "pipe.diameter: is missing");
  }
}
