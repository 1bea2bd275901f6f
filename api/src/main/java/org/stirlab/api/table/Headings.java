package org.stirlab.api.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Heading.Match;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** Reads headings, as people write them, against the columns that a table may have. */
final class Headings {
  private static final int LONGEST_HEADING = 100;

  /** How a program marks its numbers. A unit in the heading itself, as in p_kPa, comes first. */
  private static final String IN_SI = " [" + Units.SI + "]";

  private static final Pattern COMMENT_MARK = Pattern.compile("^(#+|%+|//) ?(?=[^\\[( ])");
  private static final Pattern PER_ROW = Pattern.compile("/(month|step)$");
  private static final Pattern WHITE_SPACE = Pattern.compile("[\\s\\h]+");

  /** The second is for a name with brackets of its own, as in {@code G(h) (W/m2)}. */
  private static final List<Pattern> BRACKETS =
      List.of(
          Pattern.compile("([^\\[(/]*)(?:\\[(.*)]|\\((.*)\\))"),
          Pattern.compile("(.*)(?:\\[(.*)]|\\((.*)\\))"));

  /** The word for a column that is headed by a unit alone. */
  private static final List<Map.Entry<Dimension, String>> UNITS_ALONE =
      List.of(
          Map.entry(Dimension.SPEED, "speed"),
          Map.entry(Dimension.POWER, "power"),
          Map.entry(Dimension.PRESSURE, "pressure"),
          Map.entry(Dimension.TIME, "time"),
          Map.entry(Dimension.ANGLE, "angle"),
          Map.entry(Dimension.VOLUME, "volume"),
          Map.entry(Dimension.VOLUME_FLOW, "flow"),
          Map.entry(Dimension.LENGTH, "head"),
          Map.entry(Dimension.AREA, "area"),
          Map.entry(Dimension.TEMPERATURE, "temperature"),
          Map.entry(Dimension.of("voltage", "V", "V"), "voltage"));

  /**
   * One way to cut a heading into words and a unit.
   *
   * @param marked whether brackets or a slash show the unit to be one, though it may be unknown
   */
  private record Cut(String words, String unit, boolean marked) {}

  private final List<Parameter> columns;
  private final Map<String, List<Parameter>> byWord = new LinkedHashMap<>();

  Headings(List<Parameter> columns) {
    this.columns = columns;
    for (Parameter column : columns) {
      byWord
          .computeIfAbsent(Vocabulary.squashed(column.name()), word -> new ArrayList<>())
          .add(column);
    }
  }

  List<String> names() {
    return columns.stream().map(Parameter::name).distinct().toList();
  }

  private List<Parameter> named(String words) {
    return byWord.getOrDefault(Vocabulary.squashed(words), List.of());
  }

  /** Whether the column of this name holds numbers. */
  boolean isNumeric(String name) {
    return named(name).stream()
        .anyMatch(
            column ->
                column.shape() == Parameter.Shape.QUANTITY
                    || column.shape() == Parameter.Shape.COUNT);
  }

  /**
   * @param below the cell under the heading, if there is a row of units
   */
  Heading read(String cell, String below) {
    if (!cell.endsWith(IN_SI)) {
      return readAsTyped(cell, below);
    }
    Heading own = readAsTyped(cell.substring(0, cell.length() - IN_SI.length()), below);
    return own.isKnown() && own.unit().isEmpty() ? own.withUnit(Units.SI) : own;
  }

  private Heading readAsTyped(String cell, String below) {
    String text =
        WHITE_SPACE
            .matcher(cell)
            .replaceAll(" ")
            .replace('（', '(')
            .replace('）', ')')
            .replace('［', '[')
            .replace('］', ']');
    String bare = COMMENT_MARK.matcher(text).replaceFirst("");
    if (bare.length() > LONGEST_HEADING) {
      return new Heading(text, "", "", Match.NONE);
    }
    String unit = unitIn(below);
    List<Cut> cuts = cuts(bare, unit);
    return cuts.stream()
        .flatMap(cut -> resolve(text, cut).stream())
        .findFirst()
        .or(() -> unitAlone(text, bare.isEmpty() ? unit : unitIn(bare)))
        .orElseGet(() -> unknown(text, cuts));
  }

  /** A heading that loses its column to another, or that names none. */
  static Heading unknown(Heading heading) {
    return unknown(heading.text(), cuts(heading.text(), "")).withUnit(heading.unit());
  }

  private static Heading unknown(String text, List<Cut> cuts) {
    Cut cut =
        cuts.stream()
            .filter(each -> !each.unit.isEmpty() && (each.marked || isUnitSuffix(each)))
            .findFirst()
            .orElse(cuts.get(0));
    String name = cut.words.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    return new Heading(text, name, cut.unit, Match.NONE);
  }

  private static boolean isUnitSuffix(Cut cut) {
    return Units.isUnit(cut.unit) && !cut.unit.matches("\\p{Ll}|min|in|[-1]");
  }

  /** The unit in a cell of a row of units: {@code [hPa]}, {@code hPa} or {@code p/hPa}. */
  static String unitIn(String cell) {
    String unit =
        cell.replaceFirst("^[#%] *(?=.)", "").replaceAll("^\\[(.*)]$|^\\((.*)\\)$", "$1$2");
    String[] sides = unit.split(" ?/ ?", 2);
    // A symbol such as t, V or m is a unit too, so a quotient must also be of a usual kind.
    boolean symbolFirst =
        sides.length == 2
            && Units.isUnit(sides[1])
            && (!Units.isUnit(unit) || sides[0].matches("[tTVhHAF]|P|n"));
    return symbolFirst ? sides[1] : unit;
  }

  /** The likeliest first: the whole heading, then ever shorter names. */
  private static List<Cut> cuts(String heading, String below) {
    List<Cut> cuts = new ArrayList<>(List.of(new Cut(heading, below, true)));
    for (Pattern brackets : BRACKETS) {
      Matcher parts = brackets.matcher(heading);
      if (parts.matches()) {
        String inside = (parts.group(2) == null ? parts.group(3) : parts.group(2)).strip();
        String unit = below.isEmpty() || Units.isUnit(inside) ? inside : below;
        cuts.add(new Cut(parts.group(1), PER_ROW.matcher(unit).replaceFirst(""), true));
      }
    }
    for (int at = heading.length() - 2; at > 0; at--) {
      char mark = heading.charAt(at);
      if ("/,_ -".indexOf(mark) >= 0) {
        String words = heading.substring(0, at);
        String rest = heading.substring(at + 1).strip().replaceFirst("^in ", "");
        boolean marked = mark == ',' || (mark == '/' && words.indexOf('/') < 0);
        // Names in programs can hold no slash or space: flow_L_min, torque_N_m.
        String spelled =
            PER_ROW
                .matcher(rest)
                .replaceFirst("")
                .replace("_per_", "_")
                .replaceFirst("^(pct|percent)$", "%");
        Stream.of(spelled.replace('_', '/'), spelled.replace('_', ' '), spelled.replace("_", ""))
            .distinct()
            .forEach(unit -> cuts.add(new Cut(words, unit, marked)));
      }
    }
    return cuts;
  }

  private Optional<Heading> resolve(String text, Cut cut) {
    List<Parameter> own = named(cut.words);
    if (!own.isEmpty() && (cut.marked || fits(own, cut.unit))) {
      return Optional.of(new Heading(text, own.get(0).name(), cut.unit, Match.NAME));
    }
    // A known unit of another kind shows that the word means something else here.
    boolean undecided = cut.marked && (cut.unit.isEmpty() || !Units.isUnit(cut.unit));
    if (cut.unit.isEmpty() && cut.words.length() > 1 && unitAlone(text, cut.words).isPresent()) {
      return Optional.empty();
    }
    return Vocabulary.meanings(cut.words).stream()
        .filter(meaning -> !named(meaning.name()).isEmpty())
        .filter(meaning -> undecided || fits(named(meaning.name()), cut.unit))
        .findFirst()
        .map(
            meaning ->
                new Heading(
                    text, meaning.name(), cut.unit, meaning.guess() ? Match.GUESS : Match.SYNONYM));
  }

  private Optional<Heading> unitAlone(String text, String unit) {
    if (!Units.isUnit(unit) || text.matches("(?i)hr|min|yr|days?|t|[a-z]")) {
      return Optional.empty();
    }
    Stream<String> words =
        unit.matches("(?i)N ?m")
            ? Stream.of("torque")
            : UNITS_ALONE.stream()
                .filter(entry -> Units.measures(unit, entry.getKey()))
                .map(Map.Entry::getValue);
    return words
        .flatMap(word -> resolve(text, new Cut(word, unit, false)).stream())
        .findFirst()
        .map(
            heading ->
                new Heading(
                    text,
                    heading.name(),
                    unit,
                    heading.match() == Match.GUESS ? Match.GUESS : Match.UNIT_ALONE));
  }

  private static boolean fits(List<Parameter> columns, String unit) {
    return columns.stream().anyMatch(column -> Units.measures(unit, column.dimension()));
  }

  /** The column that a heading comes closest to: by its spelling, its unit, or a shared word. */
  Optional<String> nearest(Heading heading, List<String> among) {
    Comparator<String> closest = Comparator.comparingInt(n -> Slips.distance(heading.name(), n));
    List<String> fitting =
        among.stream()
            .filter(name -> !heading.unit().isEmpty() && fits(named(name), heading.unit()))
            .toList();
    List<String> words = List.of(heading.name().split("[-.]"));
    return Slips.nearest(heading.name(), fitting)
        .or(() -> Slips.nearest(heading.name(), among))
        .or(
            () ->
                words.stream()
                    .flatMap(word -> Vocabulary.meanings(word).stream())
                    .map(Vocabulary.Meaning::name)
                    .filter(name -> (heading.unit().isEmpty() ? among : fitting).contains(name))
                    .findFirst())
        .or(() -> fitting.stream().min(closest));
  }

  /** A heading that would be understood, with a unit. */
  String example(String name, String unit) {
    String shown = fits(named(name), unit) ? unit : named(name).get(0).dimension().displayUnit();
    return shown.isEmpty() ? name : name + " [" + shown + "]";
  }
}
