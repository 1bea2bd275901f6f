package org.stirlab.api.units;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads products and quotients such as {@code W/(m2 K)}, {@code W/m2K} and {@code kg m^-3}. */
final class UnitParser {
  private static final int LONGEST_UNIT = 40;
  private static final Pattern FACTOR = Pattern.compile("([\\p{L}°%$]+|1|-)(?:\\^?(-?[1-9]))?");

  /** Each reading of a file asks for the same few units again. Text from outside may be endless. */
  private static final Map<String, Measure> PARSED = new ConcurrentHashMap<>();

  private static final int MOST_PARSED = 500;

  private UnitParser() {}

  /** Replaces the look-alike characters that keyboards and word processors produce. */
  static String normalise(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      plain.append(
          switch (character) {
            case '²' -> "2";
            case '³' -> "3";
            case '¹' -> "1";
            case '⁻', '−', '–' -> "-";
            case 'º', '˚' -> "°";
            case '℃' -> "°C";
            case '℉' -> "°F";
            case 'µ', 'μ' -> "u";
            case '\u00a0', '\u2009', '\u202f', '\t', '·', '⋅' -> " ";
            default -> String.valueOf(character);
          });
    }
    return plain.toString().strip();
  }

  /** Everything after a slash divides, as engineers mean it in {@code J/kg K}. */
  static Optional<Measure> parse(String unit) {
    Measure known = PARSED.get(unit);
    if (known != null) {
      return Optional.of(known);
    }
    Optional<Measure> measure = read(unit);
    if (measure.isPresent() && PARSED.size() < MOST_PARSED) {
      PARSED.put(unit, measure.get());
    }
    return measure;
  }

  private static Optional<Measure> read(String unit) {
    if (unit.length() > LONGEST_UNIT || unit.endsWith("/")) {
      return Optional.empty();
    }
    Measure measure = Measure.ONE;
    Matcher factor = FACTOR.matcher(unit);
    int sign = 1;
    int position = 0;
    while (position < unit.length()) {
      char next = unit.charAt(position);
      if ("/() *.".indexOf(next) >= 0) {
        sign = next == '/' ? -1 : sign;
        position++;
        continue;
      }
      Measure symbol =
          factor.region(position, unit.length()).lookingAt()
              ? UnitTable.find(factor.group(1))
              : null;
      // A bare 1 or - is a whole numerator; elsewhere it is the remains of a mistyped number.
      if (symbol == null || (symbol == Measure.ONE && !standsAlone(unit, position))) {
        return Optional.empty();
      }
      measure =
          measure.times(
              symbol, sign * (factor.group(2) == null ? 1 : Integer.parseInt(factor.group(2))));
      position = factor.end();
    }
    return Optional.of(measure);
  }

  private static boolean standsAlone(String unit, int position) {
    return position == 0 && (unit.length() == 1 || unit.charAt(1) == '/');
  }
}
