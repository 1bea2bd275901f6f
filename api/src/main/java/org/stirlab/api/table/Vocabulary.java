package org.stirlab.api.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The other words by which people, loggers and weather services head Stirlab's columns. */
final class Vocabulary {
  /**
   * A word that stands for several names means the first that the table at hand can have and whose
   * dimension its unit fits. A leading ? marks a guess, of which the user is told.
   */
  private static final String WORDS =
      """
      hot: t-hot th t-high hot-temperature hot-temp temp-hot temperature-hot hot-end hot-side
      hot: hot-wall t-hot-end heater-temperature heater-temp t-heater hot-side-temperature
      cold: t-cold tk tc t-low cold-temperature cold-temp temp-cold temperature-cold cold-end
      cold: cold-side cold-wall t-cold-end cooler-temperature cooler-temp t-cooler
      cold: cold-side-temperature
      mean-pressure: pressure p pm p-mean p-avg pressure-mean average-pressure ?charge-pressure
      speed: n f rpm engine-speed shaft-speed rotational-speed rotation-speed freq omega ω
      gas-mass: m mass
      brake-power: shaft-power bp pb p-brake p-shaft mechanical-power ?power ?p ?p-out
      brake-power: ?power-output ?output-power ?output
      indicated-power: ip pi p-ind p-indicated
      brake-efficiency: ?efficiency ?eff ?eta ?η ?thermal-efficiency eta-b
      heat-in: q-in q-h q-hot heat-input heater-power
      heat-out: q-out q-c q-k q-cold heat-rejected
      work: w indicated-work w-ind cycle-work work-per-cycle
      torque: t m tau τ tq brake-torque shaft-torque moment
      pressure: p pres press p-abs absolute-pressure gas-pressure cylinder-pressure p-cyl
      volume: v vol gas-volume total-volume
      angle: crank-angle crank-position shaft-angle phi theta φ ϕ θ alpha ca cad encoder
      crank: pulse pulses trigger tdc mark marker tacho hall crank-signal crank-pulse sync
      expansion: ve v-exp expansion-volume expansion-space
      compression: vc v-comp compression-volume compression-space
      voltage: u v volt volts supply-voltage
      head: h tdh lift total-head total-dynamic-head vertical-lift total-lift height
      flow: q flow-rate discharge capacity demand water
      power: p watts input-power power-input electric-power motor-power p-in
      kc-initial: kc-ini kc-init kc1
      kc-mid: kc-middle kc2
      kc-end: kc-late kc3
      initial-stage: l-ini l-init initial ini init
      development-stage: l-dev development dev
      mid-stage: l-mid mid mid-season
      late-stage: l-late l-end late late-season
      global-horizontal: ghi gh g(h) global global-radiation global-irradiance rs solar-radiation
      global-horizontal: global-horizontal-irradiance global-horizontal-radiation srad
      global-horizontal: shortwave-radiation shortwave-radiation-sum allsky-sfc-sw-dwn
      global-horizontal: shortwave-radiation-instant ?irradiance ?irradiation ?radiation ?solar
      global-horizontal: ?insolation
      direct-normal: dni dn bni gb(n) beam direct-normal-irradiance direct-normal-radiation
      direct-normal: direct-normal-irradiance-instant allsky-sfc-sw-dni ?direct
      diffuse-horizontal: dhi df dif gd(h) diffuse diffuse-radiation diffuse-irradiance
      diffuse-horizontal: diffuse-horizontal-irradiance diffuse-radiation-instant allsky-sfc-sw-diff
      air-pressure: pressure p pres ps sp surface-pressure station-pressure atmospheric-pressure
      sunshine: sunshine-hours sunshine-duration sun-hours sun n
      air-temperature: temperature temp t ta t-air temp-air air-temp t-amb ambient-temperature t2m
      air-temperature: temperature-2m temperature-2m-mean t-dry dry-bulb dry-bulb-temperature
      air-temperature: t-mean t-avg mean-temperature temp-mean temp-avg
      highest-temperature: t-max tx max-temp temp-max max-temperature temperature-max t2m-max
      highest-temperature: maximum-temperature temperature-2m-max air-temperature-max
      lowest-temperature: t-min tn min-temp temp-min min-temperature temperature-min t2m-min
      lowest-temperature: minimum-temperature temperature-2m-min air-temperature-min
      temperature-range: t-range dtr t2m-range
      dew-point: td t-dew temp-dew dew dew-point-temperature t2m-dew dew-point-2m dew-point-2m-mean
      relative-humidity: humidity rh rhum rel-hum rh-mean rh-avg rh2m relative-humidity-2m
      relative-humidity: relative-humidity-2m-mean
      highest-humidity: rh-max max-rh humidity-max max-humidity relative-humidity-max
      highest-humidity: relative-humidity-2m-max
      lowest-humidity: rh-min min-rh humidity-min min-humidity relative-humidity-min
      lowest-humidity: relative-humidity-2m-min
      vapour-pressure: vapor-pressure ea vp actual-vapour-pressure actual-vapor-pressure
      vapour-pressure-deficit: vapor-pressure-deficit vpd
      specific-humidity: qv2m
      wet-bulb: t-wet tw wet-bulb-temperature t2m-wet wet-bulb-temperature-2m
      wind-speed: wind ws wspd u wind-velocity
      wind-speed-2m: u2 ws2m wind-2m
      wind-speed-10m: u10 ws10m wind-10m wind-speed-10m-mean
      wind-speed: wind-speed-10m u10 ws10m wind-10m
      rain: precipitation precip prcp rainfall rr p rain-sum precipitation-sum prectot prectotcorr
      time: t timestamp date-time date/time time-of-day elapsed elapsed-time local-time
      time: time-utc period-start x-value
      date: sowing-date planting-date plant-date
      year: yr yyyy
      month: mo mon
      day: dy day-of-month
      day-of-year: doy julian-day
      hour: hr
      minute: min
      latitude: lat
      longitude: lon long lng
      elevation: altitude alt elev el
      utc-offset: time-zone tz
      wind-height: anemometer-height
      """;

  /** Columns that number or name the rows, and so are no data left unused. */
  private static final Set<String> LABELS =
      Set.of(
          "#",
          "no",
          "nr",
          "number",
          "id",
          "index",
          "row",
          "run",
          "runno",
          "test",
          "testno",
          "point",
          "case",
          "sample",
          "trial",
          "label",
          "name",
          "note",
          "notes",
          "comment",
          "source",
          "title",
          "site",
          "station",
          "location");

  record Meaning(String name, boolean guess) {}

  private static final Map<String, List<Meaning>> MEANINGS = new HashMap<>();

  static {
    for (String line : WORDS.lines().toList()) {
      String[] words = line.split(" ");
      for (int i = 1; i < words.length; i++) {
        MEANINGS
            .computeIfAbsent(squashed(words[i].replace("?", "")), word -> new ArrayList<>())
            .add(new Meaning(words[0].replace(":", ""), words[i].startsWith("?")));
      }
    }
  }

  private Vocabulary() {}

  /** Words without their case or what stands between them, so that T_hot is "T hot". */
  static String squashed(String words) {
    StringBuilder letters = new StringBuilder();
    for (char letter : words.toLowerCase(Locale.ROOT).toCharArray()) {
      if (" _-.".indexOf(letter) < 0) {
        letters.append(letter);
      }
    }
    return letters.toString();
  }

  static List<Meaning> meanings(String words) {
    return MEANINGS.getOrDefault(squashed(words), List.of());
  }

  static boolean isLabel(Heading heading) {
    return heading.unit().isEmpty() && LABELS.contains(squashed(heading.text()));
  }
}
