package org.stirlab.api.units;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.units.Measure.Base;

/** The unit symbols. Prefixes are listed one by one, so that a slip is an error, not a factor. */
final class UnitTable {
  private static final Map<String, Measure> SYMBOLS = new HashMap<>();

  /** By lower-case spelling; two symbols that differ only in case have no entry. */
  private static final Map<String, Measure> FOLDED = new HashMap<>();

  static {
    Measure metre = define(Measure.of(Base.METRE), "m metre metres meter meters");
    Measure kilogram = define(Measure.of(Base.KILOGRAM), "kg");
    Measure second = define(Measure.of(Base.SECOND), "s sec secs second seconds");
    Measure kelvin = define(Measure.of(Base.KELVIN), "K kelvin °K °C C degC");
    Measure ampere = define(Measure.of(Base.AMPERE), "A amp amps");
    Measure radian = define(Measure.of(Base.RADIAN), "rad radian radians");
    define(Measure.of(Base.MONEY), "USD $");
    define(Measure.ONE, "1 -");
    scale(Measure.ONE, "% 0.01, percent 0.01");
    scale(
        metre, "km 1e3, cm 1e-2, mm 1e-3, um 1e-6, micron 1e-6, in 0.0254, inch 0.0254, ft 0.3048");
    scale(metre, "inches 0.0254, foot 0.3048, feet 0.3048");
    scale(metre.times(metre, 1), "ha 1e4, acre 4046.8564224, acres 4046.8564224");
    scale(
        metre.times(metre, 2),
        "L 1e-3, litre 1e-3, litres 1e-3, mL 1e-6, cc 1e-6, gal 3.785411784e-3");
    scale(metre.times(metre, 2), "liter 1e-3, liters 1e-3, gallons 3.785411784e-3");
    scale(metre.times(second, -1), "mph 0.44704, kph 0.2777777777777778, kmh 0.2777777777777778");
    define(metre.times(second, -1).scaled(1852.0 / 3600), "kt knot knots");
    Measure litrePerSecond = metre.times(metre, 2).times(second, -1).scaled(1e-3);
    define(litrePerSecond, "lps");
    define(litrePerSecond.scaled(1.0 / 60), "lpm");
    define(litrePerSecond.scaled(1.0 / 3600), "lph");
    define(litrePerSecond.scaled(3.785411784 / 60), "gpm");
    define(litrePerSecond.scaled(3.785411784 / 3600), "gph");
    define(litrePerSecond.scaled(3.785411784 / 86_400), "gpd");
    scale(kilogram, "g 1e-3, mg 1e-6, t 1e3, lb 0.45359237");
    scale(second, "ms 1e-3, us 1e-6, ns 1e-9, min 60, h 3600, hr 3600, hour 3600, hours 3600");
    scale(second, "d 86400, day 86400, days 86400, yr 31536000, year 31536000, years 31536000");
    define(kelvin.scaled(5.0 / 9), "°F degF");
    define(radian.scaled(Math.PI / 180), "deg ° degree degrees");
    define(radian.scaled(2 * Math.PI), "rev");
    Measure hertz = define(Measure.ONE.times(second, -1), "Hz rps");
    define(hertz.scaled(1.0 / 60), "rpm");
    Measure newton = define(kilogram.times(metre, 1).times(second, -2), "N");
    scale(newton, "kN 1e3, lbf 4.4482216152605, kgf 9.80665, ozf 0.278013850953781");
    define(newton.times(second, 1), "Ns");
    Measure pascal = define(newton.times(metre, -2), "Pa");
    scale(pascal, "uPa 1e-6, mPa 1e-3, hPa 100, kPa 1e3, MPa 1e6, GPa 1e9, mbar 100, bar 1e5");
    scale(pascal, "bara 1e5, atm 101325, psi 6894.757293168, psia 6894.757293168");
    Measure joule = define(newton.times(metre, 1), "J Nm");
    scale(joule, "mNm 1e-3, Nmm 1e-3, Ncm 1e-2");
    scale(joule, "mJ 1e-3, kJ 1e3, MJ 1e6, GJ 1e9, Wh 3600, kWh 3.6e6, MWh 3.6e9");
    Measure watt = define(joule.times(second, -1), "W Wp watt watts");
    scale(watt, "mW 1e-3, kW 1e3, kWp 1e3, MW 1e6, hp 745.69987158227");
    Measure volt = define(watt.times(ampere, -1), "V VDC volt volts");
    scale(volt, "mV 1e-3");
    Measure ohm = define(volt.times(ampere, -1), "ohm ohms Ω");
    scale(ohm.times(second, 1), "H 1, mH 1e-3");
    scale(second.times(ohm, -1), "F 1, mF 1e-3, uF 1e-6, nF 1e-9");

    Set<String> ambiguous = new HashSet<>();
    for (Map.Entry<String, Measure> symbol : SYMBOLS.entrySet()) {
      String folded = symbol.getKey().toLowerCase(Locale.ROOT);
      if (FOLDED.put(folded, symbol.getValue()) != null) {
        ambiguous.add(folded);
      }
    }
    FOLDED.keySet().removeAll(ambiguous);
    // No engine is charged in millipascals.
    FOLDED.put("mpa", pascal.scaled(1e6));
  }

  private UnitTable() {}

  static @Nullable Measure find(String symbol) {
    Measure exact = SYMBOLS.get(symbol);
    return exact != null ? exact : FOLDED.get(symbol.toLowerCase(Locale.ROOT));
  }

  private static Measure define(Measure measure, String symbols) {
    for (String symbol : symbols.split(" ")) {
      SYMBOLS.put(symbol, measure);
    }
    return measure;
  }

  private static void scale(Measure base, String symbolsAndFactors) {
    for (String entry : symbolsAndFactors.split(",")) {
      String[] words = entry.strip().split(" ");
      SYMBOLS.put(words[0], base.scaled(Double.parseDouble(words[1])));
    }
  }
}
